# Dicts that keep their order, sets in CPython's, slices with a step, and a stable sort.
VIEW = type({}.keys())
UNHASHABLE = (id(list), id(dict), id(set))
EMPTY_DICT = make_ordered({})
stock_update = dict.update
stock_index = list.index
stock_pop = list.pop
# The keywords of the latest call that had several, and the keys of the dicts that calls are unpacking.
keyword_order = []
spread_keys = []
# By a set's id, its items in the order in which they were given.
set_sources = {}


def ordered_dict(entries):
    places = {}
    flat = []
    for key, value in entries:
        place = places.setdefault(key, len(flat))
        if place == len(flat):
            flat += (key, value)
        else:
            flat[place + 1] = value
    return dict_around(flat)


def record(entries):
    """Quicker, for a few keys that are known to be text."""
    result = EMPTY_DICT.copy()
    stock_update(result, entries)
    return result


def entries_of(source):
    if type(source) is dict:
        return source.items()
    return [(key, source[key]) for key in source.keys()] if hasattr(source, "keys") else source


def mapping_entries(source):
    if not hasattr(source, "keys"):
        raise TypeError("'%s' object is not a mapping" % name_of(source))
    return entries_of(source)


def spread(source):
    entries = ordered_dict(mapping_entries(source))
    spread_keys.append(list(entries))
    return entries


def note_keywords(*names):
    """None stands for the keys of a dict that is unpacked."""
    keyword_order.clear()
    unpacked = [spread_keys.pop() for name in names if name is None]
    for name in names:
        keyword_order.extend(unpacked.pop() if name is None else (name,))
    return {}


def order_keywords(named):
    """Puts a function's **kwargs in the order of its call."""
    names = [name for name in keyword_order if name in named] if len(named) > 1 else list(named)
    if len(names) != len(named):
        refuse("The order of these keyword arguments is not known")
    copy_map(ordered_dict([(name, named[name]) for name in names]), named)
    return True


def update_dict(_target, _source=(), **named):
    order_keywords(named)
    stock_update(_target, entries_of(_source))
    stock_update(_target, named)


def new_dict(_kind, _source=(), **named):
    order_keywords(named)
    result = ordered_dict(entries_of(_source))
    stock_update(result, named)
    return result


def dict_of_keys(kind, keys, value=None):
    result = ordered_dict([(key, value) for key in keys])
    return result if kind is dict else kind(result)


def merge_dicts(operator, left, right):
    if operator != OR:
        update_dict(left, right)
        return left
    if is_instance_of_class(right) and hasattr(right, "__ror__"):
        return right.__ror__(left)
    return ordered_dict(list(left.items()) + list(right.items())) if isinstance(right, dict) else NotImplemented


def reject_key(_dict, key, *_):
    raise TypeError("unhashable type: '%s'" % name_of(key))


def reject_change():
    raise RuntimeError("dictionary changed size during iteration")


def operate_on_views(operator, left, right):
    """A dict's keys and items work as sets."""
    if operator <= MORE_EQUAL:
        if not isinstance(right, (VIEW, set, frozenset)):
            return None
        left, right = list(left), list(right)
        shared = len([1 for item in left if item in right])
        return OPERATIONS[operator](shared == len(right), shared == len(left)) and shared in (len(left), len(right))
    if operator in (OR - IN_PLACE, XOR - IN_PLACE, AND - IN_PLACE, SUBTRACT - IN_PLACE):
        return None
    return OPERATIONS[operator](set(left), set(right)) if operator in (OR, XOR, AND, SUBTRACT) else NotImplemented


def operate_on_range(operator, left, right):
    """None says that the operator is not supported."""
    if type(left) is not range:
        return NotImplemented
    if operator == CONTAINS:
        steps, rest = divmod(right - left.start, left.step) if is_number(right) else (-1, 0)
        return any(item == right for item in left) if is_instance_of_class(right) else 0 <= steps < len(left) and rest == 0
    return len(left) == len(right) and list(left[:2]) == list(right[:2]) if operator == EQUAL else None


def check_key(operator, entries, key):
    return reject_key(entries, key) if operator == CONTAINS else NotImplemented


def new_set(kind, items=()):
    items = list(items)
    result = unhooked(kind, items)
    set_sources[id(result)] = items
    return result


def in_hash_table(numbers):
    """The order in which CPython's table holds ints that were added in this order."""
    table = [None] * 8
    for count, number in enumerate(numbers):
        place_in_table(table, number)
        if (count + 1) * 5 >= (len(table) - 1) * 3:
            earlier, size = table, 8
            while size <= (count + 1) * 4:
                size *= 2
            table = [None] * size
            for other in earlier:
                if other is not None:
                    place_in_table(table, other)
    return [number for number in table if number is not None]


def place_in_table(table, number):
    mask = len(table) - 1
    perturbation = number if number >= 0 else (-2 if number == -1 else number) + (1 << 64)
    start = perturbation & mask
    while True:
        for place in range(start, start + (10 if start + 9 <= mask else 1)):
            if table[place] is None:
                table[place] = number
                return
        perturbation >>= 5
        start = (start * 5 + 1 + perturbation) & mask


def iterate_set(members):
    """CPython's order of texts differs from one process to the next, but that of ints does not."""
    items = list(unhooked(iter, members))
    if len(items) < 2 or not all(type(item) is int for item in items):
        return iter(items)
    given = [item for item in set_sources.get(id(members), ()) if type(item) is int and item in members]
    known = unhooked(set, given)
    added = stable_sorted([item for item in items if item not in known])
    return iter(in_hash_table(list(dict_of_keys(dict, given)) + added))


def print_set(members, _how):
    text = "{%s}" % repr(list(members))[1:-1]
    return encode_utf8(text if type(members) is set else "frozenset(%s)" % text) if members else NotImplemented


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
        raise ValueError("attempt to assign sequence of size %d to extended slice of size %d" % (len(values), len(places)))
    else:
        for place, value in zip(places, values):
            items[place] = value


def join_tuples(_operator, left, right):
    """MicroPython would read the fields of a named tuple's object as its items."""
    return left + tuple(right) if type(right) is not tuple and isinstance(right, tuple) else NotImplemented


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


def over_several(method):
    def apply(members, *others):
        result = members.copy()
        for other in others:
            result = method(result, other)
        return result

    return apply


add_methods(dict, update=update_dict, fromkeys=classmethod(dict_of_keys))
add_methods(list, sort=sort_in_place, index=index_in_list, remove=remove_from_list, pop=pop_from_list)
add_methods(set, union=over_several(set.union), intersection=over_several(set.intersection))
hook("new", dict, NEW, new_dict)
hook("new", set, NEW, new_set)
hook("operator", dict, OPERATOR, merge_dicts, (OR, OR - IN_PLACE))
hook("operator", list, OPERATOR, repeat_in_place, (MULTIPLY - IN_PLACE,))
hook("operator", tuple, OPERATOR, join_tuples, (ADD, ADD - IN_PLACE))
hook("assignment", list, SUBSCRIPT, reject_assignment)
hook("subscript", dict, SUBSCRIPT, reject_key, UNHASHABLE)
for name in ("get", "pop", "setdefault"):
    hook_method("keyed", dict.__dict__[name], reject_key, UNHASHABLE)
hook("iterate", set, ITERATE, iterate_set)
hook("print", set, PRINT, print_set, (AS_STR, AS_REPR))
hook("stepDict", type(iter({})), ITERATE, reject_change)
for kind in (dict, VIEW):
    hook("startDict", kind, ITERATE, reject_change)
for kind in (set, VIEW):
    hook("operands", kind, OPERATOR, operate_on_views, (id(VIEW),))
# This flag lets a view equal what is of another type.
WORDS[words_of(VIEW)] |= 8
borrow_slot(range, OPERATOR, set)
hook("operands", range, OPERATOR, operate_on_range, (id(range),))
hook("operands", dict, OPERATOR, check_key, (id(list), id(set)))
for kind in (str, bytes, list, tuple):
    hook("subscript", kind, SUBSCRIPT, slice_sequence, (id(slice),))

builtins.sorted = stable_sorted
builtins._dict_ = ordered_dict
builtins._record_ = record
builtins._entries_ = mapping_entries
builtins._set_ = set
builtins._tuple_ = lambda *items: items
builtins._list_ = lambda *items: list(items)
builtins._spread_ = spread
builtins._named_ = note_keywords
builtins._keywords_ = order_keywords
builtins._ordered_ = lambda subject: is_instance_of_class(subject) and make_ordered(subject)
