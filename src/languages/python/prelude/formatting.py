# format(), which f-strings call too.
RADIXES = {"b": "{:#b}", "o": "{:#o}", "x": "{:#x}", "X": "{:#x}"}
CONVERSIONS = {"s": str, "r": repr, "a": ascii}
specs = {}


def split_digits(text):
    rest = text.lstrip("0123456789")
    digits = text[: len(text) - len(rest)]
    return int(digits) if digits else None, rest


class Spec:
    """[[fill]align][sign][z][#][0][width][grouping][.precision][kind]"""

    def __init__(self, text):
        self.rest = text
        self.fill = self.take(text[:1]) if text[1:2] and text[1] in "<>=^" else ""
        self.align = self.take("<>=^")
        self.sign = self.take("+- ")
        self.drops_minus_zero = self.take("z")
        self.is_alternate = self.take("#")
        self.has_zeros = self.take("0")
        width, self.rest = split_digits(self.rest)
        self.width = width or 0
        self.grouping = self.take(",_")
        self.precision = None
        if self.take("."):
            self.precision, self.rest = split_digits(self.rest)
            if self.precision is None:
                raise ValueError("Format specifier missing precision")
        self.kind, self.lower_kind = self.rest, self.rest.lower()

    def take(self, signs):
        if not self.rest or self.rest[0] not in signs:
            return ""
        sign, self.rest = self.rest[0], self.rest[1:]
        return sign

    def pad(self, text, align, prefix=""):
        fill = self.fill or self.has_zeros or " "
        room = max(self.width - len(text) - len(prefix), 0)
        if align == "=":
            return prefix + fill * room + text
        before = room if align == ">" else room // 2 if align == "^" else 0
        return fill * before + prefix + text + fill * (room - before)

    def number(self, is_negative, whole, rest="", radix="", groups_fill=True):
        """Lays out the digits of a number's whole part, and what follows them."""
        if self.drops_minus_zero and whole and not (whole + rest.partition("e")[0]).strip("0.%"):
            is_negative = False
        if not (self.width or self.grouping or self.sign or radix):
            return "-" + whole + rest if is_negative else whole + rest
        prefix = ("-" if is_negative else self.sign.strip("-")) + radix
        align = self.align or ("=" if self.has_zeros else ">")
        if self.grouping and whole:
            fills_with_digits = align == "=" and (self.fill or self.has_zeros) == "0" and (groups_fill or not self.fill)
            least = self.width - len(prefix) - len(rest) if fills_with_digits else 0
            size = 4 if self.kind in RADIXES else 3
            whole = "0" * (least - (least - 1) // (size + 1) - len(whole)) + whole
            ends = range(len(whole) % size or size, len(whole) + 1, size)
            whole = stock_join(self.grouping, [whole[max(end - size, 0) : end] for end in ends])
        return self.pad(whole + rest, align, prefix)


def spec_of(text):
    if text not in specs:
        specs[text] = Spec(text)
    return specs[text]


def significant(number, count):
    """That many digits of a float, and the power of ten of the first."""
    if number == 0:
        return "0" * count, 0
    exponent = math.floor(math.log10(number)) - 1
    while True:
        digits = str(scaled(number, count - 1 - exponent))
        if len(digits) <= count:
            return digits, exponent
        exponent += 1


def fixed_parts(digits, places):
    point = len(digits) - places
    return (digits[:point], digits[point:]) if point > 0 else ("0", "0" * -point + digits)


def exponent_text(exponent):
    return ("e-" if exponent < 0 else "e+") + zfill(str(abs(exponent)), 2)


def float_parts(number, kind, precision, is_alternate):
    """The whole part, the fraction and the exponent of a float that is not negative."""
    if precision is None and not kind:
        mantissa, mark, exponent = repr(number).partition("e")
        whole, _, fraction = mantissa.partition(".")
        return whole, fraction, mark + exponent
    precision = 6 if precision is None else precision
    if kind == "f" or kind == "%":
        return fixed_parts(str(scaled(number, precision)), precision) + ("",)
    digits, exponent = significant(number, precision + 1 if kind == "e" else precision or 1)
    is_fixed = kind != "e" and -4 <= exponent < len(digits) - (not kind)
    whole, fraction = fixed_parts(digits, len(digits) - 1 - (exponent if is_fixed else 0))
    if kind != "e" and not is_alternate:
        fraction = fraction.rstrip("0")
    return (whole, fraction or ("" if kind else "0"), "") if is_fixed else (whole, fraction, exponent_text(exponent))


def format_float(number, spec):
    kind = spec.lower_kind
    size = abs(number * 100 if kind == "%" else number)
    if math.isfinite(size):
        whole, fraction, exponent = float_parts(size, kind, spec.precision, spec.is_alternate)
        rest = ("." if fraction or spec.is_alternate else "") + fraction + exponent
    else:
        whole, rest = "", repr(size)
    is_negative = number < 0 or (number == 0 and math.copysign(1, number) < 0)
    return spec.number(is_negative, whole, (rest if kind == spec.kind else rest.upper()) + ("%" if kind == "%" else ""))


def format_int(number, spec, least_digits=0):
    if spec.kind == "c":
        return spec.number(False, "", chr(number))
    text = stock_format(RADIXES[spec.kind], abs(number)) if spec.kind in RADIXES else "0d" + str(abs(number))
    text = text.upper() if spec.kind == "X" else text
    radix = text[:2] if spec.is_alternate and spec.kind in RADIXES else ""
    return spec.number(number < 0, zfill(text[2:], least_digits), "", radix)


def format_text(text, spec):
    if spec.grouping:
        raise ValueError("Cannot specify '%s' with 's'." % spec.grouping)
    for is_wrong, what in (
        (spec.sign, "Sign"),
        (spec.is_alternate, "Alternate form (#)"),
        (spec.align == "=", "'=' alignment"),
    ):
        if is_wrong:
            raise ValueError(what + " not allowed in string format specifier")
    return spec.pad(text[: spec.precision], spec.align or "<")


def format_value(value, text=""):
    if hasattr(value, "__format__"):
        return value.__format__(text)
    if not text:
        return value if type(value) is str else str(value)
    if type(value) is float and text[-1] == "f" and len(spec_of(text).kind) == 1:
        return format_float(value, specs[text])
    if not isinstance(value, str) and not is_number(value):
        raise TypeError("unsupported format string passed to %s.__format__" % name_of(value))
    spec = spec_of(text)
    kind = spec.kind
    if len(kind) > 1:
        raise ValueError("Invalid format specifier '%s' for object of type '%s'" % (text, name_of(value)))
    if isinstance(value, str):
        if kind in "s":
            return format_text(value, spec)
    elif spec.grouping and kind and kind in ("bcnoxX" if spec.grouping == "," else "cn"):
        raise ValueError("Cannot specify '%s' with '%s'." % (spec.grouping, kind))
    elif is_int(value) and kind in "bcdnoxX":
        if spec.precision is not None:
            raise ValueError("Precision not allowed in integer format specifier")
        return format_int(value + 0, spec)
    elif kind in "eEfFgGn%":
        return format_float(float(value), spec)
    raise ValueError("Unknown format code '%s' for object of type '%s'" % (kind, name_of(value)))


def shown(conversion, value):
    if conversion not in CONVERSIONS:
        raise ValueError("Unknown conversion specifier " + conversion)
    return CONVERSIONS[conversion](value)


builtins.format = format_value
builtins._format_ = format_value
builtins._shown_ = shown
