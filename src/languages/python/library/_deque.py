class deque:
    __module__ = "collections"

    def __init__(self, iterable=(), maxlen=None):
        if maxlen is not None and maxlen < 0:
            raise ValueError("maxlen must be non-negative")
        self._items, self.maxlen = [], maxlen
        self.extend(iterable)

    def _is_over(self):
        return self.maxlen is not None and len(self._items) > self.maxlen

    def append(self, item):
        self._items.append(item)
        if self._is_over():
            del self._items[0]

    def appendleft(self, item):
        self._items.insert(0, item)
        if self._is_over():
            del self._items[-1]

    def extend(self, items):
        for item in list(items):
            self.append(item)

    def extendleft(self, items):
        for item in list(items):
            self.appendleft(item)

    def _take(self, place):
        if not self._items:
            raise IndexError("pop from an empty deque")
        return self._items.pop(place)

    def pop(self):
        return self._take(-1)

    def popleft(self):
        return self._take(0)

    def insert(self, place, item):
        if len(self._items) == self.maxlen:
            raise IndexError("deque already at its maximum size")
        self._items.insert(place, item)

    def rotate(self, steps=1):
        cut = -steps % (len(self._items) or 1)
        self._items = self._items[cut:] + self._items[:cut]

    def index(self, item):
        if item not in self._items:
            raise ValueError("%r is not in deque" % (item,))
        return self._items.index(item)

    def remove(self, item):
        del self._items[self.index(item)]

    def count(self, item):
        return self._items.count(item)

    def clear(self):
        self._items.clear()

    def reverse(self):
        self._items.reverse()

    def copy(self):
        return deque(self._items, self.maxlen)

    def _checked(self, place):
        if not isinstance(place, int):
            raise TypeError("sequence index must be integer, not '%s'" % type(place).__name__)
        if not -len(self._items) <= place < len(self._items):
            raise IndexError("deque index out of range")
        return place

    def __getitem__(self, place):
        return self._items[self._checked(place)]

    def __setitem__(self, place, item):
        self._items[self._checked(place)] = item

    def __delitem__(self, place):
        del self._items[self._checked(place)]

    def __len__(self):
        return len(self._items)

    def __iter__(self):
        return iter(self._items)

    def __contains__(self, item):
        return item in self._items

    def __eq__(self, other):
        return isinstance(other, deque) and self._items == other._items

    def __add__(self, other):
        return deque(self._items + other._items, self.maxlen) if isinstance(other, deque) else NotImplemented

    def __iadd__(self, items):
        self.extend(items)
        return self

    def __repr__(self):
        return "deque(%r%s)" % (self._items, "" if self.maxlen is None else ", maxlen=%d" % self.maxlen)

    def _as_variable(self, keeps_types):
        from _prelude import to_data

        return to_data(self._items, keeps_types)
