# Writes the sign, digits and exponent of a finite decimal.
from _decimal_context import contexts, drop_digits
from _prelude import spec_of


def parts_around(text, point):
    """The whole part and the fraction, with the point after that many digits."""
    if point <= 0:
        return "0", "0" * -point + text
    return text[:point] + "0" * (point - len(text)), text[point:]


def write(digits, exponent, is_engineering=False):
    text = str(digits)
    left = len(text) + exponent
    point = left if exponent <= 0 and left > -6 else 1
    if is_engineering and point != left or is_engineering and exponent > 0:
        point = (left - 1) % 3 + 1 if digits else (left + 1) % 3 - 1
    whole, fraction = parts_around(text, point)
    return whole + ("." + fraction if fraction else "") + ("E%+d" % (left - point) if point != left else "")


def write_by_spec(is_negative, digits, exponent, spec_text):
    spec = spec_of(spec_text)
    kind, precision = spec.kind.lower().replace("n", "g") or "g", spec.precision
    if (
        len(kind) > 1
        or kind not in "efg%"
        or spec.grouping == "_"
        or spec.is_alternate
        or (spec.has_zeros and spec.align)
    ):
        raise ValueError("invalid format string")
    exponent += 2 if kind == "%" else 0
    if precision is not None:
        count = precision + 1 if kind == "e" else precision or 1
        dropped = -precision - exponent if kind in "f%" else len(str(digits)) - count
        if kind in "f%" or dropped > 0 or (kind == "e" and digits):
            digits, exponent = drop_digits(is_negative, digits, dropped, contexts[-1].rounding), exponent + dropped
        if kind in "eg" and len(str(digits)) > count:
            digits, exponent = digits // 10, exponent + 1
    if digits == 0 and kind in "f%":
        exponent = min(exponent, 0)
    text = "0" * (precision + 1) if digits == 0 and kind == "e" and precision is not None else str(digits)
    left = len(text) + exponent
    point = left if kind in "f%" or (kind == "g" and exponent <= 0 and left > -6) else 1
    whole, fraction = parts_around(text, point)
    rest = "." + fraction if fraction else ""
    if point != left or kind == "e":
        rest += ("E" if spec.kind in "EG" else "e") + "%+d" % (left - point)
    return spec.number(is_negative, whole, rest + ("%" if kind == "%" else ""), groups_fill=False)
