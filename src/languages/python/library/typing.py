# MicroPython does not evaluate annotations, so most of these need only exist.
from _prelude import refuse as _refuse

TYPE_CHECKING = False


class _Hint:
    def __getitem__(self, _parameters):
        return self

    def __call__(self, *_):
        _refuse("The names of typing are supported only in annotations")

    __repr__ = __call__


Any = Callable = ClassVar = Dict = Final = Iterable = Iterator = List = Literal = _Hint()
Mapping = Optional = Sequence = Set = Tuple = Type = Union = Any


def cast(_kind, value):
    return value


class NamedTuple:
    def __init__(self, *_):
        _refuse("A NamedTuple must be written as a class")

    @staticmethod
    def _finish_subclass(kind, _assigned, annotated):
        from collections import namedtuple

        members = kind.__dict__
        made = namedtuple(kind.__name__, annotated, defaults=[members[name] for name in annotated if name in members])
        for name in members:
            if name not in annotated:
                setattr(made, name, members[name])
        return made


class TypedDict:
    @staticmethod
    def _finish_subclass(_kind, _assigned, _annotated):
        return dict
