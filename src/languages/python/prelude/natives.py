# Reaches into MicroPython's C structs, to correct built-in types that take no new attributes.

# Where a type's struct has the number of each of its slots, and where the slots begin.
NEW, PRINT, OPERATOR, SUBSCRIPT, ITERATE, METHODS, SLOTS = 8, 9, 12, 14, 15, 19, 20
# MicroPython's numbers for its operators. Those that work in place come first.
LESS, MORE, EQUAL, LESS_EQUAL, MORE_EQUAL = range(5)
IN_PLACE = 13
OR, XOR, AND, ADD, SUBTRACT, MULTIPLY, FLOOR_DIVIDE, DIVIDE, MODULO, POWER = 22, 23, 24, 27, 28, 29, 31, 32, 33, 34
CONTAINS = 36
AS_STR, AS_REPR, OF_SUBCLASS = 0, 1, 128

hooks = []
bypass = bytearray(4)


def words_of(subject):
    """Where the fields of an object begin in WORDS, after its type."""
    return id(subject) // 4 + 1


def slot_of(kind, slot):
    return (id(kind) + SLOTS) // 4 + uctypes.bytes_at(id(kind) + slot, 1)[0] - 1


def hook(how, kind, slot, handler, cases=()):
    """Has the host call the handler before a C function, which runs if that gives NotImplemented. See hooks.ts."""
    hooks.append((how, WORDS[slot_of(kind, slot)], handler, cases))


def hook_method(how, method, handler, cases):
    """For a method in C that takes a varying number of arguments."""
    hooks.append((how, WORDS[words_of(method) + 1], handler, cases))


def install_hooks():
    listed = [
        {"kind": how, "index": index, "handler": id(handler), "cases": cases} for how, index, handler, cases in hooks
    ]
    exchange("hooks", {"list": listed, "notImplemented": id(NotImplemented), "bypass": uctypes.addressof(bypass)})


def unhooked(function, argument):
    bypass[0] = 1
    return function(argument)


def copy_map(source, target):
    uctypes.bytearray_at(id(target) + 4, 12)[:] = uctypes.bytes_at(id(source) + 4, 12)


def make_roomy(table):
    """MicroPython fills a hash table to the brim, so that the search for an absent name passes most of it."""
    roomy, size = {}, 3 * len(table) + 1
    room = bytearray(8 * size)
    WORDS[words_of(roomy) + 1], WORDS[words_of(roomy) + 2] = size, uctypes.addressof(room)
    roomy.update(table)
    copy_map(roomy, table)


method_tables = []


def add_methods(kind, **methods):
    table = dict(kind.__dict__)
    table.update(methods)
    make_roomy(table)
    # The collector does not look into the type.
    method_tables.append(table)
    own = kind.__dict__
    copy_map(table, own)
    # A type gives only a copy of a table that is not marked as fixed.
    WORDS[words_of(own)] |= 2


def borrow_slot(kind, slot, lender):
    """A type's struct cannot grow, but its number for a slot can reach into a type that lies soon after it."""
    uctypes.bytearray_at(id(kind) + slot, 1)[0] = slot_of(lender, slot) - (id(kind) + SLOTS) // 4 + 1


def is_instance_of_class(value):
    """Whether its class is written in Python."""
    return WORDS[words_of(type(value))] & 0x200 != 0


def add_base(kind, base):
    """Replaces a class's first base. MicroPython would not take two that are both built on its own types."""
    WORDS[words_of(kind.__bases__) + 1] = id(base)


def name_of(value):
    return type(value).__name__


def make_ordered(subject):
    """A dict or an object that is still empty will keep the order of its keys."""
    if WORDS[words_of(subject) + 1] == 0:
        WORDS[words_of(subject)] |= 4
    return subject


def hash_table():
    """A dict with no order, which is not searched from its start."""
    return {}


def dict_around(flat):
    """Makes a new list of distinct keys, each with its value after it, the table of an ordered dict."""
    result = {}
    fields, size = words_of(result), len(flat) // 2
    WORDS[fields] = size << 3 | 4
    if size:
        WORDS[fields + 1] = size
        WORDS[fields + 2] = WORDS[words_of(flat) + 2]
    return result
