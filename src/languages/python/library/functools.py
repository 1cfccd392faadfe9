from _ordering import Ordered as _Ordered
from _prelude import refuse as _refuse

_MISSING = object()


def reduce(function, iterable, initial=_MISSING):
    for item in iterable:
        initial = item if initial is _MISSING else function(initial, item)
    if initial is _MISSING:
        raise TypeError("reduce() of empty iterable with no initial value")
    return initial


class partial:
    def __init__(self, _function, *args, **keywords):
        self.func, self.args, self.keywords = _function, args, keywords

    def __call__(self, *args, **keywords):
        return self.func(*self.args, *args, **(self.keywords | keywords))


def cmp_to_key(mycmp):
    class Key(_Ordered):
        def __init__(self, obj):
            self.obj = obj

        def _keys(self, other, _is_equality):
            return mycmp(self.obj, other.obj), 0

    return Key


class _Wrapper:
    """MicroPython's functions take no attributes. In a class, this binds as a function does."""

    def __init__(self, function, wrapped):
        self._function, self.__wrapped__, self.__name__ = function, wrapped, getattr(wrapped, "__name__")

    def __call__(self, *args, **named):
        return self._function(*args, **named)

    def __get__(self, instance, _owner):
        return self if instance is None else partial(self, instance)


def wraps(wrapped):
    return lambda function: _Wrapper(function, wrapped)


def lru_cache(maxsize=128, typed=False):
    if callable(maxsize):
        return lru_cache()(maxsize)

    def decorate(function):
        results = {}

        def remembering(*args, **named):
            # A lone int is a key apart from the float that equals it.
            kinds = tuple(map(type, args)) if typed or len(args) == 1 else ()
            key = (args, kinds, tuple(named.items()))
            results[key] = result = results.pop(key) if key in results else function(*args, **named)
            if maxsize is not None and len(results) > maxsize:
                del results[next(iter(results))]
            return result

        wrapper = _Wrapper(remembering, function)
        wrapper.cache_clear = results.clear
        wrapper.cache_info = lambda: _refuse("cache_info() is not supported")
        return wrapper

    return decorate


cache = lru_cache(None)


def total_ordering(kind):
    if "__lt__" not in kind.__dict__:
        _refuse("total_ordering is supported only for a class with __lt__")
    derived = {
        "__le__": lambda self, other: self < other or self == other,
        "__gt__": lambda self, other: not self < other and self != other,
        "__ge__": lambda self, other: not self < other,
    }
    for name, method in derived.items():
        if name not in kind.__dict__:
            setattr(kind, name, method)
    return kind
