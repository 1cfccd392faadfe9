from _prelude import stock_module as _stock_module

heapify, heappush = _stock_module("heapq").heapify, _stock_module("heapq").heappush


def heappop(heap):
    if not heap:
        raise IndexError("index out of range")
    return _stock_module("heapq").heappop(heap)


def nlargest(n, iterable, key=None):
    return sorted(iterable, key=key, reverse=True)[: max(n, 0)]


def nsmallest(n, iterable, key=None):
    return sorted(iterable, key=key)[: max(n, 0)]


def merge(*iterables, key=None, reverse=False):
    return iter(sorted([item for iterable in iterables for item in iterable], key=key, reverse=reverse))
