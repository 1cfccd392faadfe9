from _prelude import ask as _ask


class _Hash:
    def __init__(self, name, data):
        self.name, self._data = name, b""
        self.update(data)

    digest_size = property(lambda self: len(self.digest()))

    def update(self, data):
        if isinstance(data, str):
            raise TypeError("Strings must be encoded before hashing")
        self._data += data

    def copy(self):
        return _Hash(self.name, self._data)

    def digest(self):
        return bytes.fromhex(self.hexdigest())

    def hexdigest(self):
        return _ask("digest", self.name, self._data.hex())

    def _as_variable(self, _keeps_types):
        return self.hexdigest()


def _maker(name):
    return lambda data=b"", usedforsecurity=True: _Hash(name, data)


md5, sha1, sha256, sha512 = map(_maker, ("md5", "sha1", "sha256", "sha512"))
