# Sets in CPython's order, and the views of a dict as sets.
stock_add = set.add
# By a set's id, its items in the order in which they were given.
set_sources = {}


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


def add_to_set(members, item):
    if type(item) is int and item not in members:
        set_sources.setdefault(id(members), []).append(item)
    stock_add(members, item)


def iterate_set(members):
    size = len(members)
    for item in items_of_set(members):
        yield item
        if len(members) != size:
            raise RuntimeError("Set changed size during iteration")


def items_of_set(members):
    """CPython's order of texts differs from one process to the next, but that of ints does not."""
    items = list(unhooked(iter, members))
    if len(items) < 2 or not all(type(item) is int for item in items):
        return items
    given = [item for item in set_sources.get(id(members), ()) if type(item) is int and item in members]
    known = unhooked(set, given)
    added = stable_sorted([item for item in items if item not in known])
    return in_hash_table(list(dict_of_keys(dict, given)) + added)


def pop_from_set(members):
    for item in members:
        members.remove(item)
        return item
    raise KeyError("pop from an empty set")


def print_set(members, _how):
    text = "{%s}" % repr(list(members))[1:-1]
    return encode_utf8(text if type(members) is set else "frozenset(%s)" % text) if members else NotImplemented


def over_several(method):
    def apply(members, *others):
        result = members.copy()
        for other in others:
            result = method(result, other)
        return result

    return apply


def is_view_of_values(subject):
    return type(subject) is VIEW and WORDS[words_of(subject) + 1] == 2


def operate_on_views(operator, left, right):
    """A dict's keys and items work as sets."""
    if operator <= MORE_EQUAL:
        if not isinstance(right, (VIEW, set, frozenset)) or is_view_of_values(left) or is_view_of_values(right):
            return None
        left, right = list(left), list(right)
        shared = len([1 for item in left if item in right])
        return OPERATIONS[operator](shared == len(right), shared == len(left)) and shared in (len(left), len(right))
    if operator in (OR - IN_PLACE, XOR - IN_PLACE, AND - IN_PLACE, SUBTRACT - IN_PLACE):
        return None
    return OPERATIONS[operator](set(left), set(right)) if operator in (OR, XOR, AND, SUBTRACT) else NotImplemented


add_methods(
    set, add=add_to_set, pop=pop_from_set, union=over_several(set.union), intersection=over_several(set.intersection)
)
hook("new", set, NEW, new_set)
hook("iterate", set, ITERATE, iterate_set)
hook("print", set, PRINT, print_set, (AS_STR, AS_REPR))
for kind in (set, VIEW):
    hook("operands", kind, OPERATOR, operate_on_views, (id(VIEW),))
# This flag lets a view equal what is of another type.
WORDS[words_of(VIEW)] |= 8
builtins._set_ = set
