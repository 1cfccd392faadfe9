# MicroPython has no metaclasses, so an object stands in for a class that has members.
from _prelude import refuse as _refuse


class auto:
    pass


class _Members:
    def __init__(self, kind, members):
        self._member_class, self.__members__, self.__name__ = kind, members, kind.__name__

    def __iter__(self):
        return iter([member for name, member in self.__members__.items() if member.name == name])

    def __len__(self):
        return len(list(iter(self)))

    def __reversed__(self):
        return reversed(list(self))

    def __contains__(self, member):
        if not isinstance(member, Enum):
            raise TypeError("unsupported operand type(s) for 'in': '%s' and 'EnumType'" % type(member).__name__)
        return type(member) is self._member_class

    def __getitem__(self, name):
        return self.__members__[name]

    def __getattr__(self, name):
        if not hasattr(self._member_class, name):
            raise AttributeError(name)
        return getattr(self._member_class, name)

    def __call__(self, value):
        for member in self:
            if member is value or member.value == value:
                return member
        raise ValueError("%r is not a valid %s" % (value, self.__name__))

    def __repr__(self):
        return "<enum '%s'>" % self.__name__


class Enum:
    def __init__(self, *_):
        _refuse("An enum must be written as a class")

    @staticmethod
    def _finish_subclass(kind, assigned, _annotated):
        if any(name in kind.__dict__ for name in ("__init__", "__new__", "_missing_", "_generate_next_value_")):
            _refuse("An enum that makes its own members is not supported")
        members, value = {}, 0
        for name in [name for name in assigned if not name.startswith("_")]:
            given = kind.__dict__[name]
            value = value + 1 if isinstance(given, auto) else given
            member = object.__new__(kind)
            member.name, member.value = name, value
            members[name] = next((other for other in members.values() if other.value == value), member)
            setattr(kind, name, members[name])
        return _Members(kind, members) if members else kind

    def __str__(self):
        return type(self).__name__ + "." + self.name

    def __format__(self, spec):
        return format(str(self), spec)

    def __repr__(self):
        return "<%s.%s: %r>" % (type(self).__name__, self.name, self.value)

    def _as_variable(self, keeps_types):
        from _prelude import to_data

        return to_data(self.value, keeps_types)


def unique(enumeration):
    aliases = [
        "%s -> %s" % (name, member.name) for name, member in enumeration.__members__.items() if name != member.name
    ]
    if aliases:
        raise ValueError("duplicate values found in %r: %s" % (enumeration, ", ".join(aliases)))
    return enumeration
