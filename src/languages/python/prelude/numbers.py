# Exact reading, rounding and dividing of floats and large ints.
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


def plain_digits(text):
    """The text of a number with no spaces or underscores, or "" if those stand in the wrong place."""
    text = (text if is_ascii(text) else ask("unicode", "asciiDigits", text)).strip().lower()
    if "_" not in text:
        return text
    parts = text.split("_")
    is_between_digits = all(left[-1:].isalnum() and right[:1].isalnum() for left, right in zip(parts, parts[1:]))
    return "".join(parts) if is_between_digits else ""


def split_sign(text):
    return text[:1] == "-", text[1:] if text[:1] in ("+", "-") else text


def decimal_parts(text):
    """The digits and the exponent of an unsigned number, or None."""
    mantissa, mark, exponent = text.partition("e")
    whole, _, fraction = mantissa.partition(".")
    if not (whole + fraction).isdigit() or (mark and not split_sign(exponent)[1].isdigit()):
        return None
    return unhooked(int, whole + fraction), unhooked(int, exponent or "0") - len(fraction)


def float_of_parts(digits, exponent):
    if digits < MAX_EXACT_INT and -15 < exponent <= 0:
        return digits * 1.0 / 10**-exponent
    magnitude = len(str(digits)) + exponent
    if digits == 0 or not -400 < magnitude < 400:
        return INFINITY if digits and magnitude > 0 else 0.0
    return nearest_float(digits * 10 ** max(exponent, 0), 10 ** max(-exponent, 0))


def float_of_text(text):
    is_negative, digits = split_sign(plain_digits(text))
    parts = decimal_parts(digits)
    if not parts and digits not in ("inf", "infinity", "nan"):
        raise ValueError("could not convert string to float: %r" % text)
    number = float_of_parts(*parts) if parts else unhooked(float, digits)
    return -number if is_negative else number


def is_short_decimal(text):
    return len(text) < 16 and stock_isdigit(stock_replace(text, ".", "", 1))


def new_float(_kind, value=0.0):
    if type(value) is str and is_short_decimal(value):
        return NotImplemented
    if isinstance(value, (str, bytes)):
        return float_of_text(value if isinstance(value, str) else value.decode())
    if isinstance(value, int) and abs(value) > MAX_EXACT_INT:
        if math.isinf(nearest_float(value)):
            raise OverflowError("int too large to convert to float")
        return nearest_float(value)
    # With a __float__, MicroPython would let a Decimal into any sum with floats.
    if hasattr(value, "_as_float"):
        return value._as_float()
    if not is_number(value) and not hasattr(value, "__float__"):
        raise TypeError("float() argument must be a string or a real number, not '%s'" % name_of(value))
    return NotImplemented


def int_of_text(text, base):
    if base and not 2 <= base <= 36:
        raise ValueError("int() base must be >= 2 and <= 36, or 0")
    is_negative, digits = split_sign(plain_digits(text))
    radix = {"0b": 2, "0o": 8, "0x": 16}.get(digits[:2])
    if radix and base in (0, radix):
        digits = digits[2:]
    else:
        radix = base or (1 if digits[:1] == "0" else 10)
    if not digits or digits.strip("0123456789abcdefghijklmnopqrstuvwxyz"[:radix]):
        raise ValueError("invalid literal for int() with base %d: %r" % (base, text))
    bypass[0] = 1
    number = int(digits, max(radix, 2))
    return -number if is_negative else number


def new_int(_kind, value=0, base=None):
    if base is None and type(value) is str and stock_isdigit(value):
        return NotImplemented
    if isinstance(value, (str, bytes)):
        return int_of_text(value if isinstance(value, str) else value.decode(), 10 if base is None else base)
    if base is not None:
        raise TypeError("int() can't convert non-string with explicit base")
    if hasattr(value, "_as_int"):
        return value._as_int()
    if not is_number(value) and not hasattr(value, "__int__"):
        raise TypeError("int() argument must be a string, a bytes-like object or a real number, not '%s'" % name_of(value))
    return NotImplemented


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
hook("new", int, NEW, new_int, (0, id(float)))
hook("new", float, NEW, new_float, (0, id(float)))
hook("printFloat", float, PRINT, None)
hook("operator", float, OPERATOR, check_power, (POWER, POWER - IN_PLACE))
hook("operator", bool, OPERATOR, operate_on_bools, (OR, XOR, AND, OR - IN_PLACE, XOR - IN_PLACE, AND - IN_PLACE))
for kind in (int, float):
    hook("wideInt", kind, OPERATOR, operate_on_wide_int, (id(int), id(float)))
for kind in (int, float, Division):
    hook("reflection", kind, OPERATOR, reflect, tuple(REFLECTED))

builtins.round = exact_round
builtins.pow = power
builtins._float_ = float_of_text
builtins._over_ = Division(DIVIDE, ("division by zero", "float division by zero"))
builtins._floor_over_ = Division(FLOOR_DIVIDE, ("integer division or modulo by zero", "float floor division by zero"))
builtins._modulo_ = Division(MODULO, ("integer modulo by zero", "float modulo"))
