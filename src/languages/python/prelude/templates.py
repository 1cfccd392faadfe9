# str.format and the % operator.


class Fields:
    """Fills the fields of a template of str.format."""

    def __init__(self, args, named):
        self.args, self.named, self.count, self.is_manual = args, named, 0, False

    def argument(self, name):
        if name and not name.isdigit():
            return self.named[name]
        self.is_manual = self.is_manual or name != ""
        self.count += name == ""
        if self.is_manual and self.count:
            ways = ("automatic field numbering", "manual field specification")
            raise ValueError("cannot switch from %s to %s" % (ways if name else ways[::-1]))
        place = int(name) if name else self.count - 1
        if place >= len(self.args):
            raise IndexError("Replacement index %d out of range for positional args tuple" % place)
        return self.args[place]

    def field(self, text):
        path, _, spec = text.partition(":")
        path, _, conversion = path.partition("!")
        first, *steps = stock_split(stock_replace(stock_replace(path, "[", "\0["), ".", "\0."), "\0")
        value = self.argument(first)
        for step in steps:
            key = step[1:-1]
            value = getattr(value, step[1:]) if step[0] == "." else value[int(key) if key.isdigit() else key]
        return format_value(shown(conversion, value) if conversion else value, self.fill(spec) if "{" in spec else spec)

    def fill(self, rest):
        parts = []
        while rest:
            text, brace, rest = rest.partition("{")
            if "}" in text and "}" in stock_replace(text, "}}", ""):
                raise ValueError("Single '}' encountered in format string")
            parts.append(stock_replace(text, "}}", "}"))
            if rest.startswith("{"):
                parts.append("{")
                rest = rest[1:]
            elif brace:
                end = rest.find("}")
                while end >= 0 and rest.count("{", 0, end) > rest.count("}", 0, end):
                    end = rest.find("}", end + 1)
                if end < 0:
                    raise ValueError(
                        "expected '}' before end of string" if rest else "Single '{' encountered in format string"
                    )
                parts.append(self.field(rest[:end]))
                rest = rest[end + 1 :]
        return stock_join("", parts)


def format_template(_template, *args, **named):
    is_simple = stock_count(_template, "{") == stock_count(_template, "}") == stock_count(_template, "{}") == len(args)
    if is_simple and not any([hasattr(arg, "__format__") for arg in args]):
        return stock_format(_template, *map(str, args))
    return Fields(args, named).fill(_template)


def percent_field(value, flags, width, precision, kind):
    align = "<" if "-" in flags else ""
    if kind in "srac":
        text = CONVERSIONS[kind](value)[:precision] if kind != "c" else value if isinstance(value, str) else chr(value)
        return spec_of((align or ">") + str(width)).pad(text, align or ">") if width else text
    if not (is_int(value) if kind in "oxX" else is_number(value) or hasattr(value, "_as_float")):
        needed = "an integer" if kind in "oxX" else "a real number"
        start = "must be real number" if kind in "eEfFgG" else "%" + kind + " format: " + needed + " is required"
        raise TypeError(start + ", not " + name_of(value))
    layout = align + ("+" if "+" in flags else " " if " " in flags else "") + "#" * ("#" in flags)
    layout += "0" * ("0" in flags and not align) + str(width or "")
    if kind in "eEfFgG":
        return format_float(float(value), spec_of(layout + "." + str(6 if precision is None else precision) + kind))
    return format_int(int(value), spec_of(layout + kind), precision or 0)


def percent_format(_operator, template, given):
    if not isinstance(template, str):
        return NotImplemented
    args = list(given) if isinstance(given, tuple) else [given]
    if type(given) is not dict and stock_count(template, "%") == stock_count(template, "%s") == len(args):
        return NotImplemented if type(given) is tuple or not isinstance(given, tuple) else template % tuple(args)
    args.reverse()

    def next_argument():
        if not args:
            raise TypeError("not enough arguments for format string")
        return stock_pop(args)

    def number_in(text):
        return (next_argument(), text[1:]) if text.startswith("*") else split_digits(text)

    text, sign, rest = template.partition("%")
    while sign:
        key = None
        if rest.startswith("("):
            if not isinstance(given, dict):
                raise TypeError("format requires a mapping")
            key, _, rest = rest[1:].partition(")")
        flags = rest[: len(rest) - len(rest.lstrip("-+ #0"))]
        width, rest = number_in(rest[len(flags) :])
        precision = None
        if rest.startswith("."):
            precision, rest = number_in(rest[1:])
            precision = precision or 0
        kind = rest[1:2] if rest[:1] in "hlL" else rest[:1]
        rest = rest[rest.find(kind) + 1 :]
        if not kind:
            raise ValueError("incomplete format")
        value = None if kind == "%" else next_argument() if key is None else given[key]
        if kind not in "%sracdiuoxXeEfFgG":
            place = len(template) - len(rest) - 1
            raise ValueError("unsupported format character '%s' (%s) at index %d" % (kind, hex(ord(kind)), place))
        text += (
            "%"
            if kind == "%"
            else percent_field(value, flags + "-" * ((width or 0) < 0), abs(width or 0), precision, kind)
        )
        plain, sign, rest = rest.partition("%")
        text += plain
    if args and not isinstance(given, (dict, list)):
        raise TypeError("not all arguments converted during string formatting")
    return text


add_methods(
    str,
    format=format_template,
    format_map=lambda template, named: Fields((), named).fill(template),
)
hook("operator", str, OPERATOR, percent_format, (MODULO, MODULO - IN_PLACE))
