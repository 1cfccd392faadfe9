from _prelude import bit_length, hasattr, is_int, is_number, name_of, nearest_float, stock_module

_stock = stock_module("math")
e, pi, tau, inf, nan = _stock.e, _stock.pi, _stock.tau, _stock.inf, _stock.nan
_LOG10_OF_2 = (0.30102999566361177, 3.694239077158931e-13)
_LOG10_OF_E = 0.4342944819032518


def _real(value):
    if type(value) is float:
        return value
    if not is_number(value) and not hasattr(value, "_as_float") and not hasattr(value, "__float__"):
        raise TypeError("must be real number, not " + name_of(value))
    return float(value)


def _whole(value):
    if not is_int(value):
        raise TypeError("'%s' object cannot be interpreted as an integer" % name_of(value))
    return value + 0


def _on_floats(name):
    function = getattr(_stock, name)
    return lambda *args: function(*[_real(arg) for arg in args])


def _rounding(name):
    function, special = getattr(_stock, name), "__" + name + "__"
    return lambda x: x + 0 if is_int(x) else getattr(x, special)() if hasattr(x, special) else function(_real(x))


def _in_range(function, *args):
    try:
        result = function(*args)
    except ValueError:
        result = inf
    if _stock.isinf(result) and all(_stock.isfinite(arg) for arg in args):
        raise OverflowError("math range error")
    return result


for (
    _name
) in "acos asin atan atan2 copysign cos degrees fabs fmod frexp isfinite isinf isnan modf radians sin sqrt tan".split():
    globals()[_name] = _on_floats(_name)
ceil, floor, trunc = _rounding("ceil"), _rounding("floor"), _rounding("trunc")


def exp(x):
    return _in_range(_stock.exp, _real(x))


def ldexp(x, i):
    return _in_range(_stock.ldexp, _real(x), _whole(i))


def pow(x, y):
    x, y = _real(x), _real(y)
    if (x < 0 and y % 1) or (x == 0 and y < 0):
        raise ValueError("math domain error")
    return _in_range(_stock.pow, x, y)


def _positive(x):
    if _real(x) <= 0:
        raise ValueError("math domain error")
    return _real(x)


def log(x, base=None):
    return _stock.log(_positive(x)) if base is None else log(x) / log(base)


def log2(x):
    return _stock.log2(_positive(x))


def log10(x):
    """In the steps of the GNU C library, since MicroPython's last digit often differs from that."""
    fraction, exponent = _stock.frexp(_positive(x))
    if exponent > 0:
        fraction, exponent = fraction * 2, exponent - 1
    return exponent * _LOG10_OF_2[1] + _LOG10_OF_E * _stock.log(fraction) + exponent * _LOG10_OF_2[0]


def isclose(a, b, *, rel_tol=1e-9, abs_tol=0.0):
    a, b = _real(a), _real(b)
    return a == b or (_stock.isfinite(a - b) and abs(a - b) <= max(rel_tol * max(abs(a), abs(b)), abs_tol))


def _exact_sum(ratios):
    """Of fractions whose denominators are powers of two."""
    common = max([denominator for _, denominator in ratios], default=1)
    return sum([numerator * (common // denominator) for numerator, denominator in ratios]), common


def fsum(numbers):
    return nearest_float(*_exact_sum([_real(number).as_integer_ratio() for number in numbers]))


def _root_of(numerator, denominator):
    """The float nearest to the square root of a fraction."""
    shift = max(0, 60 - (bit_length(numerator) - bit_length(denominator)) // 2)
    root = isqrt((numerator << 2 * shift) // denominator)
    return nearest_float(2 * root + (root * root * denominator != numerator << 2 * shift), 2 << shift)


def hypot(*sides):
    return _root_of(*_exact_sum([(a * a, b * b) for a, b in [_real(side).as_integer_ratio() for side in sides]]))


def dist(p, q):
    if len(p) != len(q):
        raise ValueError("both points must have the same number of dimensions")
    return hypot(*[_real(a) - _real(b) for a, b in zip(p, q)])


def prod(factors, *, start=1):
    for factor in factors:
        start = start * factor
    return start


def factorial(n):
    if _whole(n) < 0:
        raise ValueError("factorial() not defined for negative values")
    return prod(range(2, n + 1))


def perm(n, k=None):
    for name, value in (("n", n), ("k", k or 0)):
        if _whole(value) < 0:
            raise ValueError(name + " must be a non-negative integer")
    return factorial(n) if k is None else prod(range(n - k + 1, n + 1))


def comb(n, k):
    return perm(n, k) // factorial(k)


def gcd(*numbers):
    result = 0
    for number in map(_whole, numbers):
        while number:
            result, number = number, result % number
    return abs(result)


def lcm(*numbers):
    result = 1
    for number in numbers:
        result = abs(result * number) // (gcd(result, number) or 1)
    return result


def isqrt(n):
    if _whole(n) < 0:
        raise ValueError("isqrt() argument must be nonnegative")
    root = 1 << (bit_length(n) + 1) // 2
    while root * root > n:
        root = (root + n // root) // 2
    return root
