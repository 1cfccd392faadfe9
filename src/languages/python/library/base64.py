from _prelude import name_of as _name_of
from _prelude import refuse as _refuse
from string import ascii_lowercase, ascii_uppercase, digits

__all__ = "b64encode b64decode standard_b64encode standard_b64decode urlsafe_b64encode urlsafe_b64decode".split()
_ALPHABET = ascii_uppercase + ascii_lowercase + digits + "+/"


def b64encode(s):
    if not isinstance(s, (bytes, bytearray)):
        raise TypeError("a bytes-like object is required, not '%s'" % _name_of(s))
    characters = []
    for start in range(0, len(s), 3):
        part = bytes(s[start : start + 3])
        bits = int.from_bytes(part, "big") << 8 * (3 - len(part))
        characters += [_ALPHABET[bits >> 18 - 6 * place & 63] if place <= len(part) else "=" for place in range(4)]
    return "".join(characters).encode()


def b64decode(s):
    text = "".join([one for one in (s if isinstance(s, str) else s.decode()) if one in _ALPHABET or one == "="])
    body = text.rstrip("=")
    if "=" in body or len(body) % 4 == 1 or len(text) - len(body) < -len(body) % 4:
        _refuse("Base64 with wrong padding is not supported")
    data, bits = bytearray(), 0
    for place, character in enumerate(body):
        bits = (bits & 255) << 6 | _ALPHABET.index(character)
        if place % 4:
            data.append(bits >> 6 - 2 * (place % 4) & 255)
    return bytes(data)


def urlsafe_b64encode(s):
    return b64encode(s).replace(b"+", b"-").replace(b"/", b"_")


def urlsafe_b64decode(s):
    return b64decode((s if isinstance(s, str) else s.decode()).replace("-", "+").replace("_", "/"))


standard_b64encode, standard_b64decode = b64encode, b64decode
