# Dicts that keep their order, however they are made.
VIEW = type({}.keys())
DOUBTFUL_KEYS = (id(list), id(dict), id(set), id(tuple))
EMPTY_DICT = make_ordered({})
stock_update = dict.update
# The keywords of the latest call that had several, and the keys of the dicts that calls are unpacking.
keyword_order = []
spread_keys = []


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


def order_keywords(named, is_generator=False):
    """Puts a function's **kwargs in the order of its call. A generator starts too late for that."""
    names = [name for name in keyword_order if name in named] if len(named) > 1 else list(named)
    if len(names) != len(named) or (is_generator and len(named) > 1):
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


def check_key(_dict, key, *_):
    """An ordered dict hashes nothing, so it would take a list for a key."""
    hash(key)
    return NotImplemented


def reject_change():
    raise RuntimeError("dictionary changed size during iteration")


def check_sought_key(operator, entries, key):
    return check_key(entries, key) if operator == CONTAINS else NotImplemented


add_methods(dict, update=update_dict, fromkeys=classmethod(dict_of_keys))
hook("new", dict, NEW, new_dict)
hook("operator", dict, OPERATOR, merge_dicts, (OR, OR - IN_PLACE))
hook("subscript", dict, SUBSCRIPT, check_key, DOUBTFUL_KEYS)
for name in ("get", "pop", "setdefault"):
    hook_method("keyed", dict.__dict__[name], check_key, DOUBTFUL_KEYS)
for kind in (dict, VIEW):
    hook("startDict", kind, ITERATE, reject_change)
hook("operands", dict, OPERATOR, check_sought_key, (id(list), id(set), id(tuple)))
builtins._dict_ = ordered_dict
builtins._record_ = record
builtins._entries_ = mapping_entries
builtins._spread_ = spread
builtins._named_ = note_keywords
builtins._keywords_ = order_keywords
