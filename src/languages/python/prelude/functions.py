# The built-in functions that MicroPython lacks or has otherwise, and what classes need.
MISSING = object()
SLICE = slice
stock_eval, stock_exec, stock_compile = eval, exec, compile


def classes_in(kinds):
    if isinstance(kinds, tuple):
        return tuple([kind for inner in kinds for kind in classes_in(inner)])
    if not isinstance(kinds, type) and kinds is not new_slice and not hasattr(kinds, "_member_class"):
        refuse("isinstance() and issubclass() need a class, or a tuple of classes")
    return (
        (int, bool) if kinds is int else (SLICE,) if kinds is new_slice else (getattr(kinds, "_member_class", kinds),)
    )


def is_instance(value, kinds):
    return isinstance(value, kinds if type(kinds) is type and type(value) is not bool else classes_in(kinds))


def extreme(name, stock):
    def choose(*args, key=None, default=MISSING):
        items = args if len(args) > 1 else list(args[0])
        if items:
            return stock(items) if key is None else stock(items, key=key)
        if default is MISSING:
            raise ValueError(name + "() arg is an empty sequence")
        return default

    return choose


def attribute_of(subject, name, default=MISSING):
    if default is not MISSING and is_number(subject) and not isinstance(subject, owners.get(name, object)):
        return default
    if default is MISSING or hasattr(subject, name):
        return getattr(subject, name)
    is_special = name.startswith("__") and is_instance_of_class(subject)
    if not is_special and ask("lacks", subject.__name__ if isinstance(subject, type) else name_of(subject), name):
        refuse('The attribute "%s" of %s is not supported' % (name, name_of(subject)))
    return default


def has_attribute(subject, name):
    if name in ("__iter__", "__len__", "__getitem__") and not hasattr(subject, name):
        kinds = (str, bytes, list, tuple, dict, range) + (() if name == "__getitem__" else (set, frozenset, VIEW))
        return isinstance(subject, kinds) or (name == "__iter__" and hasattr(subject, "__next__"))
    if name in ("__call__", "__dict__"):
        return callable(subject) if name == "__call__" else hasattr(subject, name)
    return attribute_of(subject, name, hooks) is not hooks


def zip_strictly(iterators):
    while iterators:
        items = tuple([next(iterator, MISSING) for iterator in iterators])
        ended = [item is MISSING for item in items]
        if all(ended):
            return
        if any(ended):
            place = ended.index(not ended[0])
            others = " 1" if place == 1 else "s 1-%d" % place
            raise ValueError(
                "zip() argument %d is %s than argument%s" % (place + 1, "longer" if ended[0] else "shorter", others)
            )
        yield items


def new_zip(_kind, *sources, strict=False):
    return zip_strictly([iter(source) for source in sources]) if strict else zip(*sources)


def new_reversed(_kind, source):
    if hasattr(source, "__reversed__"):
        return source.__reversed__()
    if isinstance(source, (dict, VIEW)):
        return reversed(list(source))
    if not isinstance(source, (str, bytes, bytearray, list, tuple, range)) and not hasattr(source, "__getitem__"):
        raise TypeError("'%s' object is not reversible" % name_of(source))
    return NotImplemented


def iterate(source, sentinel=MISSING):
    return iter(source) if sentinel is MISSING else calls_until(source, sentinel)


def calls_until(function, sentinel):
    value = function()
    while value != sentinel:
        yield value
        value = function()


def rewritten(source):
    if not isinstance(source, str):
        return source
    try:
        return ask("rewrite", source.lstrip(" \t"))
    except RuntimeError as error:
        refuse("The code that was given as text cannot be run: %s" % error)


def new_instance(kind, *args, **named):
    if (args or named) and not hasattr(kind, "__init__"):
        raise TypeError(kind.__name__ + "() takes no arguments")
    return make_ordered(object.__new__(kind))


def finish_class(assigned, annotated):
    """Decorates each class of a script, with the names in its body."""

    def finish(kind):
        if hasattr(kind, "__missing__") and "__getitem__" not in kind.__dict__:
            kind.__getitem__ = lambda self, key: self.get(key) if key in self else self.__missing__(key)
        if kind.__bases__ == (object,) and "__new__" not in kind.__dict__:
            kind.__new__ = new_instance
        if len(kind.__bases__) > 1 and issubclass(kind, (BaseException, dict, list, tuple, set)):
            refuse("A class that is built on a built-in type cannot have a second base")
        if annotated:
            kind._annotated_ = annotated
        for parent in kind.__bases__:
            if hasattr(parent, "__init_subclass__") or hasattr(kind, "__slots__"):
                refuse("A class with __init_subclass__ or __slots__ is not supported")
            if parent in (str, bytes, int, float):
                refuse("A class cannot be built on " + parent.__name__)
        for parent in kind.__bases__:
            if hasattr(parent, "_finish_subclass"):
                return parent._finish_subclass(kind, assigned, annotated)
        return kind

    return finish


def check_deleted(space, names):
    """MicroPython would raise a KeyError. SpiffWorkflow's names are among the script's own, so it may delete them."""
    for name in names:
        if name in implied_names:
            space[name] = None
        if name not in space:
            raise NameError("name '%s' is not defined" % name)


def print_class(kind, _how):
    module = getattr(kind, "__module__", "builtins")
    return (
        NotImplemented
        if module in ("builtins", "__main__")
        else encode_utf8("<class '%s.%s'>" % (module, kind.__name__))
    )


def refusing(message):
    return lambda *args, **named: refuse(message)


def no_input(*_):
    raise RuntimeError("A script cannot wait for input. Use a user task")


def print_values(*values, sep=None, end=None, file=None, flush=False):
    text = (" " if sep is None else sep).join([str(value) for value in values]) + ("\n" if end is None else end)
    (file or sys.stdout).write(text)


hook("new", zip, NEW, new_zip, (255,))
hook("new", reversed, NEW, new_reversed)
hook("print", type, PRINT, print_class, (AS_STR, AS_REPR))
builtins._class_ = finish_class
hook("print", complex, PRINT, refusing("Complex numbers are not supported"), (AS_STR, AS_REPR))
builtins._deleting_ = check_deleted
builtins._refusing_ = refusing
builtins.compile = lambda source, *rest: stock_compile(rewritten(source), *rest)
builtins.eval = lambda source, *spaces: stock_eval(rewritten(source), *(spaces or (scope,)))
builtins.exec = lambda source, *spaces: stock_exec(rewritten(source), *(spaces or (scope,)))
builtins.execfile = builtins.open = refusing("A script has no files to open")
builtins.getattr = attribute_of
builtins.hasattr = has_attribute
builtins.input = no_input
builtins.isinstance = is_instance
builtins.issubclass = lambda kind, kinds: issubclass(kind, classes_in(kinds))
builtins.iter = iterate
builtins.max = extreme("max", max)
builtins.min = extreme("min", min)
builtins.print = print_values
builtins.slice = new_slice
builtins.sum = lambda items, start=0: sum(items, start)
builtins.vars = lambda *subject: subject[0].__dict__ if subject else scope
