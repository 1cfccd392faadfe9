class Ordered:
    """Compares by the pair of keys that `_keys` gives, or None for a value of another kind."""

    def __eq__(self, other):
        keys = self._keys(other, True)
        return keys is not None and keys[0] == keys[1]

    def __lt__(self, other):
        keys = self._keys(other, False)
        return keys[0] < keys[1] if keys else NotImplemented

    def __le__(self, other):
        keys = self._keys(other, False)
        return keys[0] <= keys[1] if keys else NotImplemented

    def __gt__(self, other):
        keys = self._keys(other, False)
        return keys[0] > keys[1] if keys else NotImplemented

    def __ge__(self, other):
        keys = self._keys(other, False)
        return keys[0] >= keys[1] if keys else NotImplemented
