from _prelude import ask, is_number, isinstance, name_of, revive
from _prelude import json as _stock

__all__ = ["dump", "dumps", "load", "loads", "JSONDecodeError"]
_SPECIAL_FLOATS = {"inf": "Infinity", "-inf": "-Infinity", "nan": "NaN"}


class JSONDecodeError(ValueError):
    __module__ = "json.decoder"

    def __init__(self, msg, doc, pos):
        self.msg, self.doc, self.pos = msg, doc, pos
        self.lineno, self.colno = doc.count("\n", 0, pos) + 1, pos - doc.rfind("\n", 0, pos)
        super().__init__("%s: line %d column %d (char %d)" % (msg, self.lineno, self.colno, pos))


class decoder:
    JSONDecodeError = JSONDecodeError


class _Writer:
    def __init__(self, skipkeys, ensure_ascii, allow_nan, indent, separators, default, sort_keys):
        self.skipkeys, self.ensure_ascii, self.allow_nan = skipkeys, ensure_ascii, allow_nan
        self.default, self.sort_keys = default, sort_keys
        self.step = " " * indent if isinstance(indent, int) else indent or ""
        self.comma, self.colon = separators or (", " if indent is None else ",", ": ")
        self.open = []

    def text(self, value):
        written = _stock.dumps(value)
        is_plain = written.isascii() and "\\u" not in written and "\x7f" not in written
        return written if is_plain else ask("unicode", "asciiJson" if self.ensure_ascii else "json", value)

    def simple(self, value):
        written = _stock.dumps(value)
        if written in _SPECIAL_FLOATS and not self.allow_nan:
            raise ValueError("Out of range float values are not JSON compliant")
        return _SPECIAL_FLOATS.get(written, written)

    def entries(self, value, margin):
        for key in sorted(value) if self.sort_keys else value:
            if isinstance(key, str) or key is None or is_number(key):
                yield (
                    self.text(key if isinstance(key, str) else self.simple(key))
                    + self.colon
                    + self.write(value[key], margin)
                )
            elif not self.skipkeys:
                raise TypeError("keys must be str, int, float, bool or None, not " + name_of(key))

    def write(self, value, margin):
        if isinstance(value, str):
            return self.text(value)
        if value is None or is_number(value):
            return self.simple(value)
        if id(value) in self.open:
            raise ValueError("Circular reference detected")
        self.open.append(id(value))
        written = self.composed(value, margin)
        self.open.pop()
        return written

    def composed(self, value, margin):
        inner = margin + self.step
        if isinstance(value, dict):
            brackets, parts = "{}", list(self.entries(value, inner))
        elif isinstance(value, (list, tuple)):
            brackets, parts = "[]", [self.write(item, inner) for item in value]
        elif self.default:
            return self.write(self.default(value), margin)
        else:
            raise TypeError("Object of type %s is not JSON serializable" % name_of(value))
        return brackets[0] + inner + (self.comma + inner).join(parts) + margin + brackets[1] if value else brackets


def dumps(
    obj,
    *,
    skipkeys=False,
    ensure_ascii=True,
    allow_nan=True,
    indent=None,
    separators=None,
    default=None,
    sort_keys=False,
):
    writer = _Writer(skipkeys, ensure_ascii, allow_nan, indent, separators, default, sort_keys)
    return writer.write(obj, "" if indent is None else "\n")


def _revived(value, parse_float, parse_int, of_pairs):
    if isinstance(value, list):
        return [_revived(item, parse_float, parse_int, of_pairs) for item in value]
    if not isinstance(value, dict):
        return parse_int(str(value)) if type(value) is int else value
    if "digits" in value:
        return parse_float(value["digits"])
    flat = _revived(value["entries"], parse_float, parse_int, of_pairs)
    return of_pairs([(flat[place], flat[place + 1]) for place in range(0, len(flat), 2)])


def loads(s, *, object_hook=None, parse_float=None, parse_int=None, object_pairs_hook=None):
    if not isinstance(s, (str, bytes, bytearray)):
        raise TypeError("the JSON object must be str, bytes or bytearray, not " + name_of(s))
    text = s if isinstance(s, str) else bytes(s).decode()
    answer = ask("readJson", text)
    if isinstance(answer, list):
        raise JSONDecodeError(answer[0], text, answer[1])
    if not (object_hook or parse_float or parse_int or object_pairs_hook):
        return revive(_stock.loads(answer))
    of_pairs = object_pairs_hook or (lambda pairs: object_hook(dict(pairs)) if object_hook else dict(pairs))
    return _revived(_stock.loads(answer), parse_float or float, parse_int or int, of_pairs)


def dump(obj, fp, **options):
    fp.write(dumps(obj, **options))


def load(fp, **options):
    return loads(fp.read(), **options)
