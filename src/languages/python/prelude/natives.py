# Reaches into MicroPython's C structs, to correct built-in types that take no new attributes.
import uctypes

WORDS = uctypes.struct(0, (uctypes.ARRAY, uctypes.INT32 | 0x4000000))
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


def install_hooks():
    listed = [{"kind": how, "index": index, "handler": id(handler), "cases": cases} for how, index, handler, cases in hooks]
    exchange("hooks", {"list": listed, "notImplemented": id(NotImplemented), "bypass": uctypes.addressof(bypass)})


def unhooked(function, argument):
    bypass[0] = 1
    return function(argument)


def copy_map(source, target):
    for field in range(3):
        WORDS[words_of(target) + field] = WORDS[words_of(source) + field]


method_tables = []


def add_methods(kind, **methods):
    table = dict(kind.__dict__)
    table.update(methods)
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
    fields = words_of(result)
    WORDS[fields] = len(flat) // 2 << 3 | 4
    if flat:
        WORDS[fields + 1] = len(flat) // 2
        WORDS[fields + 2] = WORDS[words_of(flat) + 2]
    return result
