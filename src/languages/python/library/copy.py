from _prelude import hash_table, hasattr, is_instance_of_class, make_ordered, refuse

__all__ = ["copy", "deepcopy"]


def _is_unchanging(value):
    """As are the library's dates, decimals and the like."""
    if not is_instance_of_class(value):
        return not isinstance(value, (list, dict, set, bytearray, tuple))
    return hasattr(value, "_as_variable") and not hasattr(value, "copy") and not isinstance(value, tuple)


def _copied(value, of_part, note):
    """`note` hears of the copy before its parts are made, since they may lead back to it."""
    if isinstance(value, tuple):
        parts = [of_part(item) for item in value]
        return value._make(parts) if hasattr(value, "_make") else tuple(parts)
    if isinstance(value, bytearray):
        return bytearray(value)
    if isinstance(value, (list, dict, set)) or (hasattr(value, "_as_variable") and not isinstance(value, tuple)):
        result = note(value.copy())
        if type(result) is not type(value):
            refuse("A subclass of %s cannot be copied" % type(result).__name__)
        result.clear()
        if isinstance(value, dict):
            result.update({key: of_part(item) for key, item in value.items()})
        else:
            (result.update if isinstance(value, set) else result.extend)([of_part(item) for item in value])
        return result
    result = note(make_ordered(object.__new__(type(value))))
    for name, part in value.__dict__.items():
        object.__setattr__(result, name, of_part(part))
    return result


def copy(x):
    if hasattr(x, "__copy__"):
        return x.__copy__()
    return x if _is_unchanging(x) else _copied(x, lambda part: part, lambda result: result)


def deepcopy(x, memo=None):
    if _is_unchanging(x):
        return x
    memo = hash_table() if memo is None else memo
    if hasattr(x, "__deepcopy__"):
        return x.__deepcopy__(memo)
    return (
        memo[id(x)]
        if id(x) in memo
        else _copied(x, lambda part: deepcopy(part, memo), lambda result: memo.setdefault(id(x), result))
    )
