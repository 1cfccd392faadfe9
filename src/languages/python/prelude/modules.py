# Imports. A module comes from the project or from our library, and what neither has is a refusal.
stock_import = builtins.__import__
# The host imports gc while it boots.
modules = {"gc": stock_import("gc")}
implied_names = []


def new_module(name):
    """Python code cannot make a module, so a small stock one is loaded afresh and emptied."""
    module = stock_import("abc")
    del sys.modules["abc"]
    module.__dict__.clear()
    module.__name__ = name
    modules[name] = module
    return module


def load_module(name, source):
    def refuse_attribute(attribute):
        if attribute.startswith("_"):
            raise AttributeError("module '%s' has no attribute '%s'" % (name, attribute))
        refuse('"%s.%s" is not supported' % (name, attribute))

    members = new_module(name).__dict__
    stock_exec(stock_compile(source, "<library>", "exec"), members)
    members["__getattr__"] = refuse_attribute
    make_roomy(members)


def import_module(name, _globals=None, _locals=None, names=None, _level=0):
    package, _, last = name.rpartition(".")
    if name not in modules:
        source = ask("module", name)
        if source is None:
            refuse('The Python module "%s" is not available' % name)
        load_module(name, source)
        if package:
            setattr(import_module(package, names=True), last, modules[name])
    return modules[name if names else name.partition(".")[0]]


def give_implied_names(names, wants_datetime_module):
    implied_names.extend(names)
    for name in names:
        is_class = name == "timedelta" or (name == "datetime" and not wants_datetime_module)
        setattr(builtins, name, getattr(import_module("datetime"), name) if is_class else import_module(name))


def stock_module(name):
    if name not in ("heapq", "math", "random"):
        refuse('The Python module "%s" is not available' % name)
    return stock_import(name)


def offer_to_library(*names):
    new_module("_prelude").__dict__.update({name: globals()[name] for name in names})


builtins.__import__ = import_module
builtins._implied_ = give_implied_names
