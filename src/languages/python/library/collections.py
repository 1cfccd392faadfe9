from _deque import deque
from _namedtuple import namedtuple
from _prelude import hasattr, isinstance

__all__ = ["Counter", "OrderedDict", "defaultdict", "deque", "namedtuple"]


class _Dict(dict):
    """MicroPython's own methods would make a plain dict of a subclass, or pass its methods by."""

    def __or__(self, other):
        if not isinstance(other, dict):
            return NotImplemented
        result = self.copy()
        result.update(other)
        return result

    def __ror__(self, other):
        result = self.copy()
        result.clear()
        return result | other | self

    def __ior__(self, other):
        self.update(other)
        return self

    @classmethod
    def fromkeys(cls, keys, value=None):
        result = cls()
        result.update(dict.fromkeys(keys, value))
        return result


class OrderedDict(_Dict):
    def move_to_end(self, key, last=True):
        entries = [(key, self.pop(key))]
        if not last:
            entries += self.items()
            self.clear()
        self.update(entries)

    def popitem(self, last=True):
        if not self:
            raise KeyError("dictionary is empty")
        key = list(self)[-1] if last else next(iter(self))
        return key, self.pop(key)

    def copy(self):
        return type(self)(self)

    def __eq__(self, other):
        is_equal = isinstance(other, dict) and dict(self) == dict(other)
        return is_equal and (not isinstance(other, OrderedDict) or list(self) == list(other))

    def __repr__(self):
        return "OrderedDict(%r)" % list(self.items()) if self else "OrderedDict()"

    __str__ = __repr__


class defaultdict(_Dict):
    def __init__(self, default_factory=None, _entries=(), **named):
        if default_factory is not None and not callable(default_factory):
            raise TypeError("first argument must be callable or None")
        super().__init__(_entries)
        self.update(named)
        self.default_factory = default_factory

    def __getitem__(self, key):
        value = self.get(key, _Dict)
        if value is not _Dict:
            return value
        if self.default_factory is None:
            raise KeyError(key)
        self[key] = value = self.default_factory()
        return value

    def copy(self):
        return defaultdict(self.default_factory, self)

    def __repr__(self):
        return "defaultdict(%r, %r)" % (self.default_factory, dict(self))

    __str__ = __repr__


class Counter(dict):
    def __init__(self, _items=None, **named):
        super().__init__()
        self.update(_items, **named)

    def __getitem__(self, key):
        return self.get(key, 0)

    def __delitem__(self, key):
        self.pop(key, None)

    def _count(self, items, named, sign):
        for source in (() if items is None else items, named):
            for key, count in source.items() if hasattr(source, "items") else [(item, 1) for item in source]:
                self[key] = self.get(key, 0) + sign * count

    def update(self, _items=None, **named):
        self._count(_items, named, 1)

    def subtract(self, _items=None, **named):
        self._count(_items, named, -1)

    def most_common(self, n=None):
        return sorted(self.items(), key=lambda entry: entry[1], reverse=True)[: None if n is None else max(n, 0)]

    def elements(self):
        return iter([key for key, count in self.items() for _ in range(count)])

    def total(self):
        return sum(self.values())

    def copy(self):
        return Counter(self)

    def _pairs(self, other):
        return [(key, self[key], other[key]) for key in list(self) + [key for key in other if key not in self]]

    def _combined(self, other, combine):
        if not isinstance(other, Counter):
            return NotImplemented
        counts = [(key, combine(own, others)) for key, own, others in self._pairs(other)]
        return Counter({key: count for key, count in counts if count > 0})

    def _become(self, other):
        self.clear()
        self.update(other)
        return self

    __add__ = lambda self, other: self._combined(other, lambda a, b: a + b)
    __sub__ = lambda self, other: self._combined(other, lambda a, b: a - b)
    __or__ = lambda self, other: self._combined(other, max)
    __and__ = lambda self, other: self._combined(other, min)
    __iadd__ = lambda self, other: self._become(self + Counter(other))
    __isub__ = lambda self, other: self._become(self - Counter(other))
    __ior__ = lambda self, other: self._become(self | Counter(other))
    __iand__ = lambda self, other: self._become(self & Counter(other))
    __pos__ = lambda self: self + Counter()
    __neg__ = lambda self: Counter() - self
    __le__ = lambda self, other: all(own <= others for _, own, others in self._pairs(other))
    __ge__ = lambda self, other: other <= self
    __lt__ = lambda self, other: self <= other and self != other
    __gt__ = lambda self, other: other < self

    def __eq__(self, other):
        if isinstance(other, Counter):
            return all(own == others for _, own, others in self._pairs(other))
        return isinstance(other, dict) and dict(self) == dict(other)

    def __repr__(self):
        return "Counter(%r)" % dict(self.most_common()) if self else "Counter()"

    __str__ = __repr__
