# int() and float(), which in MicroPython take too much and round too early.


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
        raise TypeError(
            "int() argument must be a string, a bytes-like object or a real number, not '%s'" % name_of(value)
        )
    return NotImplemented


hook("new", int, NEW, new_int, (0, id(float)))
hook("new", float, NEW, new_float, (0, id(float)))
builtins._float_ = float_of_text
