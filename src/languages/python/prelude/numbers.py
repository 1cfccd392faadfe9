# Exact rounding and dividing of floats and large ints.
INFINITY = float("inf")
MAX_EXACT_INT = 1 << 53
OPERATIONS = {
    LESS: lambda left, right: left < right,
    MORE: lambda left, right: left > right,
    EQUAL: lambda left, right: left == right,
    LESS_EQUAL: lambda left, right: left <= right,
    MORE_EQUAL: lambda left, right: left >= right,
    OR: lambda left, right: left | right,
    XOR: lambda left, right: left ^ right,
    AND: lambda left, right: left & right,
    ADD: lambda left, right: left + right,
    SUBTRACT: lambda left, right: left - right,
    MULTIPLY: lambda left, right: left * right,
    FLOOR_DIVIDE: lambda left, right: left // right,
    DIVIDE: lambda left, right: left / right,
    MODULO: lambda left, right: left % right,
    POWER: lambda left, right: left**right,
}
# Of the methods that int and float share here, the type that really has each.
owners = {}
REFLECTED = {LESS: "__gt__", MORE: "__lt__", LESS_EQUAL: "__ge__", MORE_EQUAL: "__le__"}


def is_int(value):
    return isinstance(value, (int, bool))


def is_number(value):
    return isinstance(value, (int, float, bool))


def bit_length(number):
    return len(bin(abs(number))) - 2 if number else 0


def divide_to_even(dividend, divisor):
    quotient, rest = divmod(dividend, divisor)
    return quotient + 1 if 2 * rest > divisor or (2 * rest == divisor and quotient % 2) else quotient


def nearest_float(dividend, divisor=1):
    """Infinite if the quotient is too large."""
    sign = -1.0 if (dividend < 0) != (divisor < 0) else 1.0
    dividend, divisor = abs(dividend), abs(divisor)
    exponent = bit_length(dividend) - bit_length(divisor)
    is_below = dividend << max(-exponent, 0) < divisor << max(exponent, 0)
    exponent = max(exponent - is_below - 52, -1074)
    return sign * math.ldexp(divide_to_even(dividend << max(-exponent, 0), divisor << max(exponent, 0)), exponent)


def ratio_of(number):
    """Not in its lowest terms."""
    if not isinstance(number, float):
        return number + 0, 1
    fraction, exponent = math.frexp(number)
    whole = math.trunc(math.ldexp(fraction, 53))
    return (whole << exponent - 53, 1) if exponent > 53 else (whole, 1 << 53 - exponent)


def lowest_ratio(number):
    numerator, denominator = ratio_of(number)
    common = min(numerator & -numerator, denominator) or denominator
    return numerator // common, denominator // common


def scaled(number, places):
    """The int nearest to number * 10 ** places. A float must not be negative."""
    if type(number) is float and 0 <= places < 10:
        product = number * 10**places
        # The product's own rounding can matter only near a tie.
        if product < 1e12 and not 0.499 < product % 1 < 0.501:
            return round(product)
    numerator, denominator = ratio_of(number)
    return divide_to_even(numerator * 10 ** max(places, 0), denominator * 10 ** max(-places, 0))


def operate_on_wide_int(operator, left, right):
    """For an int that a float cannot hold, beside a float or in a division."""
    operator += IN_PLACE if MORE_EQUAL < operator < OR else 0
    if operator not in OPERATIONS or not is_number(left) or not is_number(right):
        return NotImplemented
    if is_int(left) and is_int(right):
        return nearest_float(left, right) if right else NotImplemented
    if operator > MORE_EQUAL:
        return OPERATIONS[operator](float(left), float(right))
    if not math.isfinite(left if isinstance(left, float) else right):
        return OPERATIONS[operator](*[side if isinstance(side, float) else 0.0 for side in (left, right)])
    (a, b), (c, d) = ratio_of(left), ratio_of(right)
    return OPERATIONS[operator](a * d, c * b)


def check_power(_operator, base, exponent):
    if is_number(exponent) and 0 < abs(base) < INFINITY and 1024 <= exponent * math.log2(abs(base)) < INFINITY:
        raise OverflowError(34, "Numerical result out of range")
    return NotImplemented


def operate_on_bools(operator, left, right):
    if type(right) is not bool:
        return NotImplemented
    return OPERATIONS[operator + IN_PLACE if operator < OR else operator](left + 0, right + 0) == 1


def reflect(operator, left, right):
    """MicroPython never asks the right side of a comparison."""
    method = getattr(right, REFLECTED[operator], None) if is_instance_of_class(right) else None
    return method(left) if method else NotImplemented


def exact_round(number, ndigits=None):
    if type(number) is float and type(ndigits) is int and 0 <= ndigits < 10 and 0 < number < 1e6:
        return scaled(number, ndigits) / 10**ndigits
    if hasattr(number, "__round__"):
        return number.__round__() if ndigits is None else number.__round__(ndigits)
    if not is_number(number):
        raise TypeError("type %s doesn't define __round__ method" % name_of(number))
    if ndigits is None:
        return round(number + 0)
    if not is_int(ndigits):
        raise TypeError("'%s' object cannot be interpreted as an integer" % name_of(ndigits))
    if is_int(number):
        return number + 0 if ndigits >= 0 else scaled(number, ndigits) * 10**-ndigits
    if not math.isfinite(number) or ndigits > 323:
        return number
    return math.copysign(float_of_parts(scaled(abs(number), max(ndigits, -400)), -ndigits), number)


def power(base, exp, mod=None):
    if mod is None:
        return base**exp
    if mod == 0:
        raise ValueError("pow() 3rd argument cannot be 0")
    if exp < 0:
        refuse("pow() with a negative exponent and a modulus is not supported")
    return pow(base, exp, mod) % mod


def divide_with_rest(left, right):
    is_reflected = is_number(left) and hasattr(right, "__rdivmod__")
    return right.__rdivmod__(left) if is_reflected else divmod(left, right)


class Division:
    """`a / b` is rewritten as `a @ _over_ @ b` where the text of a ZeroDivisionError may be read."""

    def __init__(self, operator, messages, left=None):
        self.operator, self.messages, self.left = operator, messages, left

    def __rmatmul__(self, left):
        return Division(self.operator, self.messages, left)

    def __matmul__(self, right):
        if is_number(right) and right == 0 and is_number(self.left):
            raise ZeroDivisionError(self.messages[not (is_int(self.left) and is_int(right))])
        return OPERATIONS[self.operator](self.left, right)


def only_for(kind, name, method):
    owners[name] = kind

    def checked(number, *args, **named):
        if not isinstance(number, kind):
            raise AttributeError("'%s' object has no attribute '%s'" % (name_of(number), name))
        return method(number, *args, **named)

    return checked


# A float has no table of methods, so it shares that of int.
add_methods(
    int,
    as_integer_ratio=lowest_ratio,
    bit_count=only_for(int, "bit_count", lambda number: bin(number).count("1")),
    bit_length=only_for(int, "bit_length", bit_length),
    hex=only_for(float, "hex", lambda _: refuse("float.hex() is not supported")),
    is_integer=only_for(float, "is_integer", lambda number: math.isfinite(number) and number % 1 == 0),
)
borrow_slot(float, METHODS, int)
hook("printFloat", float, PRINT, None)
hook("operator", float, OPERATOR, check_power, (POWER, POWER - IN_PLACE))
hook("operator", bool, OPERATOR, operate_on_bools, (OR, XOR, AND, OR - IN_PLACE, XOR - IN_PLACE, AND - IN_PLACE))
for kind in (int, float):
    hook("wideInt", kind, OPERATOR, operate_on_wide_int, (id(int), id(float)))
for kind in (int, float, Division):
    hook("reflection", kind, OPERATOR, reflect, tuple(REFLECTED))

builtins.round = exact_round
builtins.divmod = divide_with_rest
builtins.pow = power
builtins._over_ = Division(DIVIDE, ("division by zero", "float division by zero"))
builtins._floor_over_ = Division(FLOOR_DIVIDE, ("integer division or modulo by zero", "float floor division by zero"))
builtins._modulo_ = Division(MODULO, ("integer modulo by zero", "float modulo"))
