_END = object()


def count(start=0, step=1):
    while True:
        yield start
        start = start + step


def cycle(iterable):
    seen = []
    for item in iterable:
        seen.append(item)
        yield item
    while seen:
        yield from seen


def repeat(object, times=None):
    return (object for _ in (count() if times is None else range(times)))


def accumulate(iterable, func=None, *, initial=None):
    total = _END
    for item in iterable if initial is None else chain([initial], iterable):
        total = item if total is _END else func(total, item) if func else total + item
        yield total


class _Chain:
    def __call__(self, *iterables):
        return self.from_iterable(iterables)

    def from_iterable(self, iterables):
        return (item for iterable in iterables for item in iterable)


chain = _Chain()


def compress(data, selectors):
    return (item for item, is_chosen in zip(data, selectors) if is_chosen)


def dropwhile(predicate, iterable):
    is_dropping = True
    for item in iterable:
        is_dropping = is_dropping and predicate(item)
        if not is_dropping:
            yield item


def takewhile(predicate, iterable):
    for item in iterable:
        if not predicate(item):
            return
        yield item


def filterfalse(predicate, iterable):
    return (item for item in iterable if not (predicate or bool)(item))


class _Groups:
    """Shares one place in the source among its groups, so a group ends when the next is taken."""

    def __init__(self, iterable, key):
        self.source, self.key, self.ahead, self.turn = iter(iterable), key or (lambda item: item), None, 0

    def peek(self):
        item = _END if self.ahead else next(self.source, _END)
        if item is not _END:
            self.ahead = (self.key(item), item)
        return self.ahead

    def members(self, key, turn):
        while self.turn == turn and self.peek() and self.ahead[0] == key:
            item, self.ahead = self.ahead[1], None
            yield item

    def all(self):
        while self.peek():
            key = self.ahead[0]
            yield key, self.members(key, self.turn)
            self.turn += 1
            while self.peek() and self.ahead[0] == key:
                self.ahead = None


def groupby(iterable, key=None):
    return _Groups(iterable, key).all()


def islice(iterable, *bounds):
    part = slice(*bounds)
    start, step = part.start or 0, part.step or 1
    if part.stop is not None and part.stop < 0:
        raise ValueError("Stop argument for islice() must be None or an integer: 0 <= x <= sys.maxsize.")
    places = count() if part.stop is None else range(max(start, part.stop))
    return (item for place, item in zip(places, iterable) if place >= start and (place - start) % step == 0)


def pairwise(iterable):
    earlier = _END
    for item in iterable:
        if earlier is not _END:
            yield earlier, item
        earlier = item


def starmap(function, iterable):
    return (function(*args) for args in iterable)


def tee(iterable, n=2):
    source, seen = iter(iterable), []

    def branch():
        for place in count():
            if place == len(seen):
                seen.append(next(source, _END))
            if seen[place] is _END:
                return
            yield seen[place]

    return tuple([branch() for _ in range(n)])


def zip_longest(*iterables, fillvalue=None):
    sources = [iter(iterable) for iterable in iterables]
    while True:
        items = [next(source, _END) for source in sources]
        if all(item is _END for item in items):
            return
        yield tuple([fillvalue if item is _END else item for item in items])


def _product(pools):
    return (start + (item,) for start in _product(pools[:-1]) for item in pools[-1]) if pools else iter([()])


def product(*iterables, repeat=1):
    return _product([tuple(iterable) for iterable in iterables] * repeat)


def _choices(pool, length, rest_after):
    if length <= 0:
        yield ()
        return
    for place, item in enumerate(pool):
        for others in _choices(rest_after(pool, place), length - 1, rest_after):
            yield (item,) + others


def permutations(iterable, r=None):
    pool = tuple(iterable)
    return _choices(pool, len(pool) if r is None else r, lambda pool, place: pool[:place] + pool[place + 1 :])


def combinations(iterable, r):
    return _choices(tuple(iterable), r, lambda pool, place: pool[place + 1 :])


def combinations_with_replacement(iterable, r):
    return _choices(tuple(iterable), r, lambda pool, place: pool[place:])
