# Between Python's values and those that variables hold.
MAX_DEPTH = 100
# An iterator may never end.
MAX_ITERATED = 10000


def revive(value):
    """Reads what encoding.ts writes."""
    if type(value) is list:
        return [revive(item) for item in value]
    if type(value) is not dict:
        return value
    if "entries" in value:
        flat = revive(value["entries"])
        return ordered_dict(zip(flat[::2], flat[1::2])) if "repeats" in value else dict_around(flat)
    if "float" in value:
        return struct.unpack("<d", bytes.fromhex(value["float"]))[0]
    if "iso" in value:
        return import_module("datetime")._from_variable(value["$type"], value["iso"])
    if "names" in value:
        name, *fields = value["names"]
        return import_module("_namedtuple").namedtuple(name, fields)._make(revive(value["items"]))
    if "zone" in value:
        return import_module("zoneinfo").ZoneInfo(value["zone"])
    return import_module("decimal").Decimal(value["decimal"]) if "decimal" in value else int(value["int"])


def is_data(value):
    return not (isinstance(value, (type(sys), HostObject)) or callable(value))


def key_text(key):
    if isinstance(key, str):
        return key
    return json.dumps(key) if key is None or is_number(key) else str(key)


def contents_of(value):
    """An object's attributes, or the items that are left in an iterator such as a generator."""
    if hasattr(value, "__dict__"):
        return value.__dict__
    try:
        iterator = iter(value)
    except TypeError:
        return None
    items = [item for _, item in zip(range(MAX_ITERATED + 1), iterator)]
    if len(items) > MAX_ITERATED:
        raise ValueError("A variable cannot hold an iterator of more than %d items. Remove it with del" % MAX_ITERATED)
    return items


def number_data(java_class, number, keeps_types):
    """What JSON would lose of a number goes into a tag, as for the scripts of Java's engines."""
    nearest = float(number)
    if not math.isfinite(nearest):
        refuse("A variable cannot hold %s. Remove it with del" % number)
    if not keeps_types:
        return nearest
    return {"$type": "java", "class": java_class, "value": nearest, "digits": str(number)}


def to_data(value, keeps_types=False, depth=0):
    kind = type(value)
    if kind is str or kind is bool or value is None:
        return value
    if kind is int:
        return value if abs(value) < MAX_EXACT_INT else number_data("java.math.BigInteger", value, keeps_types)
    if kind is float:
        return value if 0 < value % 1 else number_data("java.lang.Double", value, keeps_types)
    if depth > MAX_DEPTH:
        raise TooNested()
    if kind is not dict and kind is not list and hasattr(value, "_as_variable") and is_data(value):
        return value._as_variable(keeps_types)
    if isinstance(value, dict):
        flat = []
        for key, entry in value.items():
            flat += (key if type(key) is str else key_text(key), to_data(entry, keeps_types, depth + 1))
        return dict_around(flat)
    if isinstance(value, (list, tuple, set, frozenset, range, VIEW)):
        return [to_data(item, keeps_types, depth + 1) for item in value]
    if isinstance(value, (str, bytes, bytearray)):
        return value[:] if isinstance(value, str) else decode(bytes(value))
    if isinstance(value, complex):
        refuse("A variable cannot hold a complex number. Remove it with del")
    return to_data(contents_of(value), keeps_types, depth + 1) if is_data(value) else None
