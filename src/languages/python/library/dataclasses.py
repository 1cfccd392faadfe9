from _namedtuple import bind
from _ordering import Ordered
from _prelude import refuse
from copy import deepcopy

__all__ = ["FrozenInstanceError", "asdict", "astuple", "dataclass", "field", "fields", "is_dataclass", "replace"]
MISSING = object()


class FrozenInstanceError(AttributeError):
    __module__ = "dataclasses"


class Field:
    def __init__(self, default, default_factory, init, repr, compare):
        self.default, self.default_factory, self.init, self.repr, self.compare = (
            default,
            default_factory,
            init,
            repr,
            compare,
        )

    def _has_default(self):
        return self.default is not MISSING or self.default_factory is not MISSING


def field(*, default=MISSING, default_factory=MISSING, init=True, repr=True, compare=True):
    return Field(default, default_factory, init, repr, compare)


def _fields_of(kind):
    found = dict(getattr(kind, "_dataclass_fields", {}))
    for name in kind.__dict__.get("_annotated_", ()):
        given = getattr(kind, name, MISSING)
        found[name] = one = given if isinstance(given, Field) else field(default=given)
        one.name = name
        if isinstance(one.default, (list, dict, set)):
            raise ValueError(
                "mutable default %r for field %s is not allowed: use default_factory" % (type(one.default), name)
            )
        if one.default is not MISSING:
            setattr(kind, name, one.default)
    given = [one for one in found.values() if one.init]
    for earlier, later in zip(given, given[1:]):
        if earlier._has_default() and not later._has_default():
            raise TypeError("non-default argument %r follows default argument" % later.name)
    return found


def _initialize(self, *args, **named):
    names = [one.name for one in fields(self) if one.init]
    defaults = {one.name: one.default for one in fields(self) if one.init and one._has_default()}
    values = dict(zip(names, bind(type(self).__name__ + ".__init__", names, defaults, args, named)))
    for one in fields(self):
        value = values.get(one.name, one.default)
        if value is not MISSING or one.default_factory is not MISSING:
            object.__setattr__(self, one.name, one.default_factory() if value is MISSING else value)
    if hasattr(self, "__post_init__"):
        self.__post_init__()


def _represent(self):
    return "%s(%s)" % (
        type(self).__name__,
        ", ".join(["%s=%r" % (one.name, getattr(self, one.name)) for one in fields(self) if one.repr]),
    )


def _compared(self):
    return tuple([getattr(self, one.name) for one in fields(self) if one.compare])


def _reject_assignment(self, name, _value):
    raise FrozenInstanceError("cannot assign to field %r" % name)


def _reject_hash(self):
    raise TypeError("unhashable type: '%s'" % type(self).__name__)


def dataclass(cls=None, *, repr=True, eq=True, order=False, frozen=False):
    if cls is None:
        return lambda cls: dataclass(cls, repr=repr, eq=eq, order=order, frozen=frozen)
    cls._dataclass_fields = _fields_of(cls)
    methods = {"__init__": _initialize}
    if repr:
        methods["__repr__"] = _represent
    if eq:
        methods["_keys"] = lambda self, other, _: (
            (_compared(self), _compared(other)) if type(other) is type(self) else None
        )
        methods["__hash__"] = (lambda self: hash(_compared(self))) if frozen else _reject_hash
        methods["__eq__"] = Ordered.__eq__
    if order:
        methods.update({name: getattr(Ordered, name) for name in ("__lt__", "__le__", "__gt__", "__ge__")})
    if frozen:
        methods["__setattr__"] = _reject_assignment
    for name, method in methods.items():
        if name not in cls.__dict__:
            setattr(cls, name, method)
    return cls


def is_dataclass(obj):
    return hasattr(obj, "_dataclass_fields")


def fields(class_or_instance):
    return tuple(class_or_instance._dataclass_fields.values())


def _plain(value, of_pairs):
    if is_dataclass(value):
        return of_pairs([(one.name, _plain(getattr(value, one.name), of_pairs)) for one in fields(value)])
    if type(value) in (list, tuple):
        return type(value)([_plain(item, of_pairs) for item in value])
    return {key: _plain(item, of_pairs) for key, item in value.items()} if type(value) is dict else deepcopy(value)


def asdict(obj):
    return _plain(obj, dict) if is_dataclass(obj) else refuse("asdict() needs a dataclass")


def astuple(obj):
    return (
        _plain(obj, lambda pairs: tuple([value for _, value in pairs]))
        if is_dataclass(obj)
        else refuse("astuple() needs a dataclass")
    )


def replace(_obj, **changes):
    return type(_obj)(**({one.name: getattr(_obj, one.name) for one in fields(_obj) if one.init} | changes))
