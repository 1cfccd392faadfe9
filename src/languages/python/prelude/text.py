# The methods of str. MicroPython's own know only ASCII, and some work on bytes.
SPACES = " \t\n\r\x0b\x0c\x1c\x1d\x1e\x1f\x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000"
ASCII_SPACES = SPACES[:10]
LINE_ENDS = "\n\r\x0b\x0c\x1c\x1d\x1e\x85\u2028\u2029"
# By the name of an encoding: CPython's name for it, and the first character that it lacks.
ENCODINGS = {
    "utf8": None,
    "ascii": ("ascii", 128),
    "usascii": ("ascii", 128),
    "latin1": ("latin-1", 256),
    "iso88591": ("latin-1", 256),
}
encode_utf8, decode_utf8 = str.encode, bytes.decode
stock_isdigit, stock_replace = str.isdigit, str.replace
stock_count, stock_format = str.count, str.format
stock_split, stock_rsplit, stock_join = str.split, str.rsplit, str.join


def is_ascii(text):
    return len(memoryview(text)) == len(text)


def is_ascii_alnum(text):
    return text != "" and not text.lower().strip("abcdefghijklmnopqrstuvwxyz0123456789")


def by_host(name, for_ascii=None):
    return lambda text: for_ascii(text) if for_ascii and is_ascii(text) else ask("unicode", name, text)


def stripper(stock, from_left, from_right):
    def strip(text, chars=None):
        if chars is None:
            chars = ASCII_SPACES if is_ascii(text) else SPACES
        if not isinstance(chars, str):
            raise TypeError("strip arg must be None or str")
        if is_ascii(chars):
            return stock(text, chars)
        while from_left and text and text[0] in chars:
            text = text[1:]
        while from_right and text and text[-1] in chars:
            text = text[:-1]
        return text

    return strip


def split_at_spaces(text, count):
    if count < 0:
        for space in SPACES[4:] if not is_ascii(text) else ASCII_SPACES[6:]:
            text = stock_replace(text, space, " ")
        return stock_split(text)
    words = []
    for word in split_at_spaces(text, -1)[:count]:
        words.append(word)
        text = text.lstrip()[len(word) :]
    return words + [text.lstrip()] if text.strip() else words


def split(text, sep=None, maxsplit=-1):
    return split_at_spaces(text, maxsplit) if sep is None else stock_split(text, sep, maxsplit)


def split_from_right(text, sep=None, maxsplit=-1):
    if sep is None:
        return [word[::-1] for word in split_at_spaces(text[::-1], maxsplit)][::-1]
    return stock_rsplit(text, sep, len(text) if maxsplit < 0 else maxsplit)


def split_lines(text, keepends=False):
    lines = []
    mark = "\U0010ffff"
    for end in LINE_ENDS:
        text = stock_replace(text, end, end + mark)
    for line in stock_split(stock_replace(text, "\r" + mark + "\n", "\r\n"), mark):
        if line:
            lines.append(line if keepends else line.rstrip(LINE_ENDS))
    return lines


def replace(text, old, new, count=-1):
    if not isinstance(old, str) or not isinstance(new, str):
        place, wrong = (2, new) if isinstance(old, str) else (1, old)
        raise TypeError(
            "replace() argument %d must be str, not %s" % (place, "None" if wrong is None else name_of(wrong))
        )
    if old:
        return stock_replace(text, old, new, count)
    count = len(text) + 1 if count < 0 else count
    return stock_join("", [new + one for one in text[:count]]) + (new if count > len(text) else text[count:])


def join(separator, items):
    items = list(items)
    try:
        return stock_join(separator, items)
    except TypeError:
        for place, item in enumerate(items):
            if not isinstance(item, str):
                raise TypeError("sequence item %d: expected str instance, %s found" % (place, name_of(item)))
        return stock_join(separator, [item[:] for item in items])


def searcher(stock, not_found):
    """MicroPython finds the empty text even past the end."""

    def search(text, part, start=None, end=None):
        if part == "" and (start or 0) > len(text[:end]):
            return not_found
        return stock(text, part, start, end)

    return search


def padded(text, width, fill, share_before):
    if len(fill) != 1:
        raise TypeError("The fill character must be exactly one character long")
    room = max(width - len(text), 0)
    before = share_before(room)
    return fill * before + text + fill * (room - before)


def zfill(text, width):
    sign = text[:1] if text[:1] in ("+", "-") else ""
    return sign + "0" * (width - len(text)) + text[len(sign) :]


def expand_tabs(text, tabsize=8):
    parts, column = [], 0
    for one in text:
        parts.append(one if one != "\t" else " " * (tabsize - column % tabsize) if tabsize > 0 else "")
        column = 0 if one in "\r\n" else column + len(parts[-1])
    return stock_join("", parts)


def translation_table(old, new=None, dropped=""):
    if new is None:
        return ordered_dict([(ord(key) if isinstance(key, str) else key, value) for key, value in old.items()])
    if len(old) != len(new):
        raise ValueError("the first two maketrans arguments must have equal length")
    return ordered_dict(list(zip(map(ord, old), map(ord, new))) + [(ord(one), None) for one in dropped])


def translate(text, table):
    parts = [table.get(ord(one), one) for one in text]
    return stock_join("", [chr(part) if isinstance(part, int) else part or "" for part in parts])


def narrow_encoding(encoding, errors):
    name = encoding.lower().replace("-", "").replace("_", "")
    if name not in ENCODINGS or errors not in ("strict", "ignore", "replace"):
        refuse('The encoding "%s" with errors="%s" is not supported' % (encoding, errors))
    return ENCODINGS[name]


def encode(text, encoding="utf-8", errors="strict"):
    narrow = narrow_encoding(encoding, errors)
    if not narrow:
        return encode_utf8(text)
    name, limit = narrow
    codes = [ord(one) for one in text]
    for start, code in enumerate(codes if errors == "strict" else ()):
        if code >= limit:
            end = start
            while end + 1 < len(codes) and codes[end + 1] >= limit:
                end += 1
            what = (
                "characters in position %d-%d" % (start, end)
                if end > start
                else "character %a in position %d" % (chr(code), start)
            )
            raise UnicodeEncodeError("'%s' codec can't encode %s: ordinal not in range(%d)" % (name, what, limit))
    return bytes([code if code < limit else ord("?") for code in codes if code < limit or errors == "replace"])


def decode(data, encoding="utf-8", errors="strict"):
    narrow = narrow_encoding(encoding, errors)
    if narrow and max(data, default=0) < narrow[1]:
        return stock_join("", [chr(code) for code in data])
    try:
        if not narrow:
            return decode_utf8(data)
    except UnicodeError:
        pass
    refuse("Bytes that are not valid %s cannot be decoded" % encoding)


def print_text(text, _how):
    return NotImplemented if is_ascii(text) else encode_utf8(ask("unicode", "repr", text))


def new_str(_kind, *args, **named):
    return decode(*args, **named)


def new_bytes(_kind, *args, **named):
    return encode(*args, **named)


add_methods(bytes, decode=decode)
add_methods(
    str,
    capitalize=by_host("capitalize"),
    casefold=by_host("casefold", str.lower),
    center=lambda text, width, fill=" ": padded(text, width, fill, lambda room: room // 2 + (room & width & 1)),
    count=searcher(str.count, 0),
    encode=encode,
    endswith=searcher(str.endswith, False),
    expandtabs=expand_tabs,
    find=searcher(str.find, -1),
    isalnum=by_host("isalnum", is_ascii_alnum),
    isalpha=by_host("isalpha", str.isalpha),
    isascii=is_ascii,
    isdecimal=by_host("isdecimal", str.isdigit),
    isdigit=by_host("isdigit", str.isdigit),
    isidentifier=by_host("isidentifier", lambda text: is_ascii_alnum(text.replace("_", "a")) and not text[0].isdigit()),
    islower=by_host("islower", str.islower),
    isnumeric=by_host("isnumeric", str.isdigit),
    isprintable=by_host("isprintable"),
    isspace=lambda text: text != "" and not text.strip(),
    istitle=by_host("istitle"),
    isupper=by_host("isupper", str.isupper),
    join=join,
    ljust=lambda text, width, fill=" ": padded(text, width, fill, lambda _: 0),
    lower=by_host("lower", str.lower),
    lstrip=stripper(str.lstrip, True, False),
    maketrans=staticmethod(translation_table),
    removeprefix=lambda text, prefix: text[len(prefix) :] if text.startswith(prefix) else text,
    removesuffix=lambda text, suffix: text[: len(text) - len(suffix)] if text.endswith(suffix) else text,
    replace=replace,
    rfind=searcher(str.rfind, -1),
    rjust=lambda text, width, fill=" ": padded(text, width, fill, lambda room: room),
    rsplit=split_from_right,
    rstrip=stripper(str.rstrip, False, True),
    split=split,
    splitlines=split_lines,
    startswith=searcher(str.startswith, False),
    strip=stripper(str.strip, True, True),
    swapcase=by_host("swapcase"),
    title=by_host("title"),
    translate=translate,
    upper=by_host("upper", str.upper),
    zfill=zfill,
)
hook("new", str, NEW, new_str, (1,))
hook("new", bytes, NEW, new_bytes, (1,))
hook("print", str, PRINT, print_text, (AS_REPR,))
builtins.ascii = lambda value: ask("unicode", "ascii", repr(value))
