def bind(function, names, defaults, args, named):
    """The value for each of a function's parameters."""
    if len(args) > len(names):
        takes = "from %d to " % (len(names) - len(defaults) + 1) if defaults else ""
        raise TypeError(
            "%s() takes %s%d positional arguments but %d were given" % (function, takes, len(names) + 1, len(args) + 1)
        )
    for name in named:
        if name not in names[len(args) :]:
            problem = "multiple values for" if name in names else "an unexpected keyword"
            raise TypeError("%s() got %s argument '%s'" % (function, problem, name))
    missing = [repr(name) for name in names[len(args) :] if name not in named and name not in defaults]
    if missing:
        listed = " and ".join(missing) if len(missing) < 3 else ", ".join(missing[:-1]) + ", and " + missing[-1]
        raise TypeError(
            "%s() missing %d required positional argument%s: %s"
            % (function, len(missing), "s" * (len(missing) > 1), listed)
        )
    return list(args) + [named[name] if name in named else defaults[name] for name in names[len(args) :]]


class NamedTuple(tuple):
    def __init__(self, *args, **named):
        super().__init__(bind(self._name + ".__new__", self._fields, self._field_defaults, args, named))

    @classmethod
    def _make(cls, values):
        return cls(*values)

    def _asdict(self):
        return dict(zip(self._fields, self))

    def _replace(self, **changes):
        unknown = [name for name in changes if name not in self._fields]
        if unknown:
            raise ValueError("Got unexpected field names: %r" % unknown)
        return type(self)(*[changes.get(name, value) for name, value in zip(self._fields, self)])

    def __hash__(self):
        return hash(tuple(self))

    def __repr__(self):
        return "%s(%s)" % (type(self).__name__, ", ".join(["%s=%r" % pair for pair in zip(self._fields, self)]))

    __str__ = __repr__

    def _as_variable(self, keeps_types):
        from _prelude import to_data

        items = to_data(list(self), keeps_types)
        names = [type(self).__name__] + list(self._fields)
        return {"$type": "java", "class": "collections.namedtuple", "value": items, "names": names} if keeps_types else items


def field_at(place):
    return property(lambda self: self[place])


def namedtuple(typename, field_names, *, defaults=None):
    names = tuple(field_names.replace(",", " ").split() if isinstance(field_names, str) else field_names)
    for place, name in enumerate(names):
        if not name.isidentifier():
            raise ValueError("Type names and field names must be valid identifiers: %r" % name)
        if name.startswith("_"):
            raise ValueError("Field names cannot start with an underscore: %r" % name)
        if name in names[:place]:
            raise ValueError("Encountered duplicate field name: %r" % name)
    defaults = list(defaults or ())
    members = {name: field_at(place) for place, name in enumerate(names)}
    members.update(
        _name=typename, _fields=names, _field_defaults=dict(zip(names[len(names) - len(defaults) :], defaults))
    )
    return type(typename, (NamedTuple,), members)
