from _ordering import Ordered as _Ordered
from _prelude import ask as _ask


class UUID(_Ordered):
    def __init__(self, hex):
        self.hex = hex.replace("urn:", "").replace("uuid:", "").strip("{}").replace("-", "").lower()
        if len(self.hex) != 32:
            raise ValueError("badly formed hexadecimal UUID string")
        self.int = int(self.hex, 16)

    bytes = property(lambda self: self.int.to_bytes(16, "big"))
    urn = property(lambda self: "urn:uuid:" + str(self))
    version = property(lambda self: int(self.hex[12], 16) if self.hex[16] in "89ab" else None)

    def _keys(self, other, _is_equality):
        return (self.int, other.int) if isinstance(other, UUID) else None

    def __hash__(self):
        return hash(self.hex)

    def _as_int(self):
        return self.int

    def __str__(self):
        return "-".join([self.hex[start:end] for start, end in ((0, 8), (8, 12), (12, 16), (16, 20), (20, 32))])

    def __repr__(self):
        return "UUID('%s')" % self

    def _as_variable(self, _keeps_types):
        return str(self)


def uuid4():
    digits = "".join(["0123456789abcdef"[int(_ask("random") * 16)] for _ in range(30)])
    return UUID(digits[:12] + "4" + digits[12:15] + "8" + digits[15:])
