from _prelude import refuse as _refuse


def quote(string, safe="/"):
    def written(code):
        character = chr(code)
        return (
            character
            if code < 128 and (character.isalpha() or character in "0123456789_.-~" + safe)
            else "%%%02X" % code
        )

    if not isinstance(string, (str, bytes)):
        raise TypeError("quote_from_bytes() expected bytes")
    return "".join(map(written, string.encode() if isinstance(string, str) else string))


def quote_plus(string, safe=""):
    return quote(string, safe + " ").replace(" ", "+")


def unquote(string):
    first, *parts = string.split("%")
    data = first.encode()
    for part in parts:
        is_escape = len(part) >= 2 and not part[:2].strip("0123456789abcdefABCDEF")
        data += bytes.fromhex(part[:2]) + part[2:].encode() if is_escape else b"%" + part.encode()
    return data.decode()


def unquote_plus(string):
    return unquote(string.replace("+", " "))


def urlencode(query, doseq=False, safe="", quote_via=quote_plus):
    pairs = []
    for key, value in query.items() if hasattr(query, "items") else query:
        if isinstance(value, bytes):
            _refuse("urlencode() of bytes is not supported")
        values = value if doseq and not isinstance(value, str) and hasattr(value, "__len__") else [value]
        pairs += [quote_via(str(key), safe) + "=" + quote_via(str(one), safe) for one in values]
    return "&".join(pairs)
