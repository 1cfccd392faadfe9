# Slices with a step, a stable sort, and what else lists, tuples and ranges lack.
stock_index, stock_pop = list.index, list.pop


def slice_sequence(items, part, *change):
    """`change` is empty to read, has one item to delete, and the new value as its second to assign."""
    if part.step == 0:
        raise ValueError("slice step cannot be zero")
    if change and type(items) is not list:
        return NotImplemented
    places = range(*part.indices(len(items)))
    if not change:
        source = list(items)
        taken = [source[place] for place in places]
        return "".join(taken) if type(items) is str else type(items)(taken)
    values = list(change[1]) if len(change) > 1 else []
    if places.step == 1:
        values += items[max(places.start, places.stop) :]
        while len(items) > places.start:
            stock_pop(items)
        items.extend(values)
    elif len(change) == 1:
        for place in places[::-1] if places.step > 0 else places:
            del items[place]
    elif len(values) != len(places):
        raise ValueError(
            "attempt to assign sequence of size %d to extended slice of size %d" % (len(values), len(places))
        )
    else:
        for place, value in zip(places, values):
            items[place] = value


def join_sequences(_operator, left, right):
    """MicroPython does not look for the items inside an object of a subclass."""
    return (
        left + type(left)(right) if type(right) is not type(left) and isinstance(right, type(left)) else NotImplemented
    )


def reject_assignment():
    raise IndexError("list assignment index out of range")


def repeat_in_place(_operator, items, count):
    items[:] = items * count
    return items


def merge_sorted(places, keys):
    if len(places) < 2:
        return places
    middle = len(places) // 2
    left, right = merge_sorted(places[:middle], keys), merge_sorted(places[middle:], keys)
    if not keys[right[0]] < keys[left[-1]]:
        return left + right
    merged, taken = [], 0
    for place in right:
        key = keys[place]
        while taken < middle and not key < keys[left[taken]]:
            merged.append(left[taken])
            taken += 1
        merged.append(place)
    return merged + left[taken:]


def stable_sorted(items, *, key=None, reverse=False):
    items = list(items)
    keys = items if key is None else [key(item) for item in items]
    places = list(range(len(items)))
    if reverse:
        places.reverse()
    places = merge_sorted(places, keys)
    if reverse:
        places.reverse()
    return [items[place] for place in places]


def sort_in_place(items, *, key=None, reverse=False):
    items[:] = stable_sorted(items, key=key, reverse=reverse)


def index_in_list(items, item, *bounds):
    try:
        return stock_index(items, item, *bounds)
    except ValueError:
        raise ValueError("%r is not in list" % (item,))


def remove_from_list(items, item):
    if item not in items:
        raise ValueError("list.remove(x): x not in list")
    del items[stock_index(items, item)]


def pop_from_list(items, place=-1):
    if items and not -len(items) <= place < len(items):
        raise IndexError("pop index out of range")
    return stock_pop(items, place)


class Slicer:
    def __getitem__(self, part):
        return part


def new_slice(*bounds):
    start, stop, step = (None, bounds[0], None) if len(bounds) == 1 else (bounds + (None,))[:3]
    return Slicer()[start:stop:step]


def operate_on_range(operator, left, right):
    """None says that the operator is not supported."""
    if type(left) is not range:
        return NotImplemented
    if operator == CONTAINS:
        steps, rest = divmod(right - left.start, left.step) if is_number(right) else (-1, 0)
        return (
            any(item == right for item in left) if is_instance_of_class(right) else 0 <= steps < len(left) and rest == 0
        )
    return len(left) == len(right) and list(left[:2]) == list(right[:2]) if operator == EQUAL else None


add_methods(list, sort=sort_in_place, index=index_in_list, remove=remove_from_list, pop=pop_from_list)
hook("operator", list, OPERATOR, repeat_in_place, (MULTIPLY - IN_PLACE,))
hook("operator", tuple, OPERATOR, join_sequences, (ADD, ADD - IN_PLACE))
hook("operator", list, OPERATOR, join_sequences, (ADD,))
hook("assignment", list, SUBSCRIPT, reject_assignment)
hook("stepDict", type(iter({})), ITERATE, reject_change)
borrow_slot(range, OPERATOR, set)
hook("operands", range, OPERATOR, operate_on_range, (id(range),))
for kind in (str, bytes, list, tuple):
    hook("subscript", kind, SUBSCRIPT, slice_sequence, (id(slice),))
builtins.sorted = stable_sorted
builtins._tuple_ = lambda *items: items
builtins._list_ = lambda *items: list(items)
