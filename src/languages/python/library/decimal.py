from _decimal_arithmetic import ONE, add, aligned, divide, divide_whole, fitted, multiply, without_zeros, whole_power
from _decimal_context import ROUNDINGS, Context, ConversionSyntax, DecimalException, DivisionByZero
from _decimal_context import InvalidOperation, check_rounding, contexts, drop_digits, fail
from _decimal_context import getcontext, localcontext, setcontext
from _decimal_text import write, write_by_spec
from _prelude import bit_length, decimal_parts, float_of_parts, is_int, is_number, isinstance, name_of
from _prelude import is_short_decimal, number_data, plain_digits, refuse, split_sign
from _ordering import Ordered
from math import gcd, isqrt

globals().update({name: name for name in ROUNDINGS})
__all__ = (
    list(ROUNDINGS)
    + "Decimal Context DecimalException DivisionByZero InvalidOperation getcontext localcontext setcontext".split()
)
SPECIALS = {"inf": "Infinity", "infinity": "Infinity", "nan": "NaN"}
MAX_EXPONENT = 9999


def parts_of(value):
    """Whether it is negative, its digits and its exponent. For an infinity or NaN, the exponent is that word."""
    if isinstance(value, Decimal):
        return value._parts
    if type(value) is str and is_short_decimal(value):
        whole, _, fraction = value.partition(".")
        return False, int(whole + fraction), -len(fraction)
    if is_int(value):
        return value < 0, abs(value + 0), 0
    if isinstance(value, float) and value - value == 0:
        numerator, denominator = abs(value).as_integer_ratio()
        places = bit_length(denominator) - 1
        return str(value)[0] == "-", numerator * 5**places, -places
    if isinstance(value, (str, float)):
        is_negative, text = split_sign(plain_digits(str(value).replace("_", "")))
        return (is_negative,) + (
            (0, SPECIALS[text]) if text in SPECIALS else decimal_parts(text) or fail(ConversionSyntax)
        )
    if isinstance(value, (tuple, list)):
        return value[0] == 1, int("".join(map(str, value[1]))), value[2]
    raise TypeError("conversion from %s to Decimal is not supported" % name_of(value))


def finite_parts(value):
    parts = parts_of(value)
    if type(parts[2]) is str or abs(parts[2]) > MAX_EXPONENT:
        refuse("Computing with the Decimal %s is not supported" % value)
    return parts


def made(*parts):
    number = object.__new__(Decimal)
    number._parts = parts
    return number


def power(base, exponent):
    count = int(made(*exponent))
    if made(*exponent) != count:
        refuse("A Decimal can be raised only to a whole power")
    is_negative = base[0] and count % 2 == 1
    if base[1] == 0:
        return (is_negative, 0, 0 if count > 0 else "Infinity") if count else fail(InvalidOperation)
    return fitted(is_negative, *whole_power(base, count)[1:]) if count else ONE


def both_ways(work):
    def forward(left, right):
        if not isinstance(right, Decimal) and not is_int(right):
            return NotImplemented
        return made(*work(finite_parts(left), finite_parts(right)))

    return forward, lambda right, left: forward(Decimal(left), right) if is_int(left) else NotImplemented


class Decimal(Ordered):
    def __init__(self, value="0", context=None):
        self._parts = parts_of(value)

    @classmethod
    def from_float(cls, value):
        return cls(value)

    __add__, __radd__ = both_ways(add)
    __sub__, __rsub__ = both_ways(lambda left, right: add(left, (not right[0],) + right[1:]))
    __mul__, __rmul__ = both_ways(multiply)
    __truediv__, __rtruediv__ = both_ways(divide)
    __floordiv__, __rfloordiv__ = both_ways(lambda left, right: divide_whole(left, right)[0])
    __mod__, __rmod__ = both_ways(lambda left, right: divide_whole(left, right, InvalidOperation)[1])
    __pow__, __rpow__ = both_ways(power)

    def __divmod__(self, other):
        return self // other, self % other

    def __rdivmod__(self, other):
        return other // self, other % self

    def _fitted(self):
        return made(*fitted(*self._parts)) if self.is_finite() else self

    def __pos__(self):
        return (self.copy_abs() if self.is_zero() and contexts[-1].rounding != "ROUND_FLOOR" else self)._fitted()

    def __neg__(self):
        return +self.copy_negate()

    def __abs__(self):
        return +self.copy_abs()

    def _keys(self, other, is_equality):
        if not isinstance(other, Decimal) and not is_number(other):
            return None
        sides = (self._parts, parts_of(other))
        if "NaN" in (sides[0][2], sides[1][2]):
            return None if is_equality else fail(InvalidOperation)
        sizes = [int(side[2] == "Infinity") for side in sides]
        sizes = sizes if any(sizes) else aligned(*sides)
        return [-size if side[0] else size for side, size in zip(sides, sizes)]

    def __hash__(self):
        return hash(int(self) if self.is_finite() and self == int(self) else float(self))

    def __bool__(self):
        return not self.is_zero()

    def _rounded_to(self, exponent, rounding):
        is_negative, digits, own = finite_parts(self)
        return made(is_negative, drop_digits(is_negative, digits, exponent - own, check_rounding(rounding)), exponent)

    def _whole(self, rounding):
        is_negative, digits, _ = self._rounded_to(0, rounding)._parts
        return -digits if is_negative else digits

    def _as_int(self):
        return self._whole("ROUND_DOWN")

    __trunc__ = _as_int

    def __floor__(self):
        return self._whole("ROUND_FLOOR")

    def __ceil__(self):
        return self._whole("ROUND_CEILING")

    def __round__(self, places=None):
        return self._whole("ROUND_HALF_EVEN") if places is None else self.quantize(made(False, 1, -places))

    def _as_float(self):
        is_negative, digits, exponent = self._parts
        size = float(exponent) if type(exponent) is str else float_of_parts(digits, exponent)
        return -size if is_negative else size

    def quantize(self, exp, rounding=None, context=None):
        if not isinstance(exp, Decimal) and not is_int(exp):
            raise TypeError("conversion from %s to Decimal is not supported" % name_of(exp))
        context = context or contexts[-1]
        result = self._rounded_to(finite_parts(exp)[2], rounding or context.rounding)
        return result if len(str(result._parts[1])) <= context.prec else fail(InvalidOperation)

    def to_integral_value(self, rounding=None, context=None):
        return self._rounded_to(max(finite_parts(self)[2], 0), rounding or (context or contexts[-1]).rounding)

    to_integral = to_integral_value

    def normalize(self):
        is_negative, digits, exponent = finite_parts(self._fitted())
        return made(is_negative, *(without_zeros(digits, exponent, 2 * MAX_EXPONENT) if digits else (0, 0)))

    def sqrt(self):
        is_negative, digits, exponent = finite_parts(self)
        if is_negative and digits:
            fail(InvalidOperation)
        shift = contexts[-1].prec + 1
        square = digits * 10 ** (2 * shift + exponent % 2)
        root, ideal = isqrt(square), exponent // 2
        parts = (
            without_zeros(root, ideal - shift, ideal) if root * root == square else (root * 10 + 1, ideal - shift - 1)
        )
        return made(*fitted(is_negative, *parts, "ROUND_HALF_EVEN"))

    def scaleb(self, other):
        is_negative, digits, exponent = finite_parts(self)
        return made(*fitted(is_negative, digits, exponent + int(other)))

    def adjusted(self):
        return len(str(self._parts[1])) + finite_parts(self)[2] - 1

    def as_tuple(self):
        from collections import namedtuple

        is_negative, digits, exponent = finite_parts(self)
        return namedtuple("DecimalTuple", "sign digits exponent")(
            int(is_negative), tuple(map(int, str(digits))), exponent
        )

    def as_integer_ratio(self):
        numerator, denominator, _ = aligned(finite_parts(self), (False, 1, 0))
        common = gcd(numerator, denominator)
        return (-numerator if self._parts[0] else numerator) // common, denominator // common

    def compare(self, other):
        return Decimal((self > other) - (self < other))

    def _rank(self):
        """Of equal numbers, the one with more zeros at its end is the nearer to nothing."""
        is_negative, _, exponent = finite_parts(self)
        return self, not is_negative, -exponent if is_negative else exponent

    def max(self, other):
        return max(self, Decimal(other), key=Decimal._rank)._fitted()

    def min(self, other):
        return min(self, Decimal(other), key=Decimal._rank)._fitted()

    def same_quantum(self, other):
        return self._parts[2] == parts_of(other)[2]

    def copy_abs(self):
        return made(False, *self._parts[1:])

    def copy_negate(self):
        return made(not self._parts[0], *self._parts[1:])

    def copy_sign(self, other):
        return made(parts_of(other)[0], *self._parts[1:])

    def is_finite(self):
        return type(self._parts[2]) is not str

    def is_infinite(self):
        return self._parts[2] == "Infinity"

    def is_nan(self):
        return self._parts[2] == "NaN"

    def is_signed(self):
        return self._parts[0]

    def is_zero(self):
        return self._parts[1] == 0 and self.is_finite()

    def to_eng_string(self):
        return "-" * self._parts[0] + write(*finite_parts(self)[1:], True)

    def __str__(self):
        return "-" * self._parts[0] + (write(*self._parts[1:]) if self.is_finite() else self._parts[2])

    def __repr__(self):
        return "Decimal('" + str(self) + "')"

    def __format__(self, spec):
        return write_by_spec(*finite_parts(self), spec) if spec else str(self)

    def _as_variable(self, keeps_types):
        return number_data("java.math.BigDecimal", self, keeps_types)
