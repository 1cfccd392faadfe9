from _prelude import stock_module as _stock_module


class sha256:
    name, digest_size = "sha256", 32

    def __init__(self, data=b""):
        self._data = b""
        self.update(data)

    def update(self, data):
        if isinstance(data, str):
            raise TypeError("Strings must be encoded before hashing")
        self._data += data

    def digest(self):
        return _stock_module("hashlib").sha256(self._data).digest()

    def hexdigest(self):
        return self.digest().hex()

    def _as_variable(self, _keeps_types):
        return self.hexdigest()
