# Runs inside MicroPython, once, before any script. The other .py files here share its globals.
import builtins
import io
import json
import sys
import uctypes

MAX_DEPTH = 100
# An ordered dict is searched from its start, so a large one is left unordered.
MAX_ORDERED_KEYS = 500
# An iterator may never end.
MAX_ITERATED = 10000
INFINITY = float("inf")
CLOSED_MODULES = ("js", "jsffi", "uctypes", "os", "vfs", "select", "asyncio", "_asyncio", "__main__")

requests = sys.stderr
answers = sys.stdin.buffer
stock_import = builtins.__import__
host_numbers = {}
# By name, what makes a module that stands in for a stock one.
module_makers = {}
own_modules = {}
# What the project's files define.
defined = {}
scope = None


def map_of(dictionary):
    """The C struct behind a dict: its flags, its size and its table."""
    return uctypes.bytearray_at(id(dictionary) + 4, 12)


# OrderedDict neither prints nor compares like a dict. A plain dict with its is_ordered flag set does.
ORDERED = {}
map_of(ORDERED)[0] |= 4


def ordered_dict(entries):
    result = ORDERED.copy() if len(entries) <= MAX_ORDERED_KEYS else {}
    result.update(entries)
    return result


def new_dict(_entries=(), **named):
    """Stands for a script's call of `dict`."""
    result = ordered_dict(list(_entries.items() if isinstance(_entries, dict) else _entries))
    result.update(named)
    return result


def dict_of_keys(keys, value=None):
    return ordered_dict([(key, value) for key in keys])


class BpmnError(Exception):
    def __init__(self, code, message=""):
        super().__init__(message)
        self.code = str(code)
        self.message = str(message)


class TooNested(Exception):
    pass


class Return(BaseException):
    pass


class Returner:
    """A top-level `return x` is rewritten as `_return_.value = x`."""

    def __setattr__(self, name, value):
        raise Return(value)


def define_module(name, members):
    """Python code cannot make a module, so a small stock one is loaded afresh and refilled."""
    sys.modules.pop("abc", None)
    module = stock_import("abc")
    del sys.modules["abc"]
    module.__dict__.clear()
    module.__dict__.update(members, __name__=name)
    own_modules[name] = module


class HostObject:
    def __init__(self, number):
        host_numbers[id(self)] = number

    def __getattr__(self, name):
        number = host_numbers[id(self)]
        reply = exchange("property", number, name)
        if reply:
            return unpack(reply)
        return lambda *args: ask("method", number, name, [pack(arg) for arg in args])

    def __setattr__(self, name, value):
        ask("method", host_numbers[id(self)], "set" + name[0].upper() + name[1:], [pack(value)])


def exchange(*request):
    requests.write(json.dumps(request) + "\n")
    reply = json.loads(answers.read(int(answers.read(10))))
    if "code" in reply:
        raise BpmnError(reply["code"], reply["error"])
    if "error" in reply:
        raise RuntimeError(reply["error"])
    return reply


def ask(*request):
    return unpack(exchange(*request))


def revive(value):
    if isinstance(value, list):
        return [revive(item) for item in value]
    if not isinstance(value, dict):
        return value
    if "iso" in value:
        return temporal_from(value["$type"], value["iso"])
    return ordered_dict([(key, revive(entry)) for key, entry in value["entries"]])


def unpack(parcel):
    if "items" in parcel:
        return [unpack(item) for item in parcel["items"]]
    return HostObject(parcel["host"]) if "host" in parcel else revive(parcel.get("value"))


def pack(value):
    return {"host": host_numbers[id(value)]} if isinstance(value, HostObject) else {"value": to_data(value)}


def is_data(value):
    is_module = isinstance(value, type(sys))
    return not (is_module or isinstance(value, HostObject) or callable(value))


def key_text(key):
    return key if isinstance(key, str) else json.dumps(key)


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


def to_data(value, depth=0):
    if isinstance(value, float) and not -INFINITY < value < INFINITY:
        raise ValueError("A variable cannot hold %s" % value)
    if value is None or isinstance(value, (str, bool, int, float)):
        return value
    if depth > MAX_DEPTH:
        raise TooNested()
    if isinstance(value, dict):
        return ordered_dict([(key_text(key), to_data(entry, depth + 1)) for key, entry in value.items()])
    if isinstance(value, (list, tuple, set, frozenset, range, type({}.keys()))):
        return [to_data(item, depth + 1) for item in value]
    if isinstance(value, (bytes, bytearray)):
        return value.decode()
    if not is_data(value):
        return None
    return temporal_to_data(value) or to_data(contents_of(value), depth + 1)


def import_module(name, *rest):
    if name.split(".")[0] in CLOSED_MODULES:
        raise ImportError("no module named '%s'" % name)
    if name in module_makers:
        define_module(name, module_makers.pop(name)())
    return own_modules[name] if name in own_modules else stock_import(name, *rest)


def kind_of(error):
    message = str(error)
    if isinstance(error, NameError) and message.startswith("name '"):
        return "unknownVariable", 'There is no variable "%s"' % message.split("'")[1]
    if isinstance(error, ImportError) and message.startswith("no module"):
        return "unsupported", 'The Python module "%s" is not available' % message.split("'")[1]
    if isinstance(error, RuntimeError) and ("recursion" in message or "pystack" in message):
        return "recursion", ""
    if isinstance(error, BpmnError):
        return "bpmn", error.message
    for kind, named in (("memory", MemoryError), ("nesting", TooNested), ("syntax", SyntaxError)):
        if isinstance(error, named):
            return kind, message
    return "runtime", type(error).__name__ + (": " + message if message else "")


def fault_of(error):
    kind, message = kind_of(error)
    trace = io.StringIO()
    sys.print_exception(error, trace)
    line = None
    place = ""
    for entry in trace.getvalue().split("\n"):
        if not entry.startswith('  File "') or '", line ' not in entry:
            continue
        file, rest = entry[8:].split('", line ', 1)
        number = int(rest.split(",")[0])
        if file == "script":
            line, place = number, ""
        elif file in [known["name"] for known in job.get("files", ())]:
            place = " (%s, line %d)" % (file, number)
    if kind == "bpmn":
        return {"kind": kind, "message": message, "code": error.code}
    return {"kind": kind, "message": message + place, "line": line}


def foreign_function(name):
    return lambda *args: ask("function", name, [pack(arg) for arg in args])


def load_library():
    for name, parcel in job["shared"]:
        setattr(builtins, name, unpack(parcel))
    for name in job["functions"]:
        setattr(builtins, name, foreign_function(name))
    for file in job["files"]:
        module_name = file["name"].split("/")[-1].rsplit(".", 1)[0]
        members = {"__name__": module_name}
        exec(compile(file["source"], file["name"], "exec"), members)
        define_module(module_name, members)
        for name in file["names"]:
            if name in members:
                defined[name] = members[name]
                setattr(builtins, name, members[name])


def access():
    if job["path"][0] not in defined:
        return {}
    member = defined[job["path"][0]]
    for name in job["path"][1:]:
        if not hasattr(member, name):
            return {}
        member = getattr(member, name)
    if job["args"] is not None:
        return {"value": to_data(member(*[unpack(arg) for arg in job["args"]]))} if callable(member) else {}
    if isinstance(member, type) or (is_data(member) and hasattr(member, "__dict__") and not temporal_to_data(member)):
        return {"isBean": True}
    return {"value": to_data(member)} if is_data(member) else {}


def changes(given):
    if not job["stores"]:
        return {}
    assigned = ORDERED.copy()
    # Storing a generator runs it, which may change the scope.
    for name, value in list(scope.items()):
        if is_data(value) and not name.startswith("__"):
            assigned[name] = to_data(value)
    return {"assigned": assigned, "deleted": [name for name in given if name not in scope]}


def run():
    global scope
    script = job["script"]
    scope = ORDERED.copy()
    for name, parcel in job["variables"]:
        if "host" in parcel:
            setattr(builtins, name, unpack(parcel))
        else:
            scope[name] = unpack(parcel)
    given = list(scope)
    if script["wantsDatetimeModule"]:
        builtins.datetime = sys.modules["datetime"]
    value = None
    try:
        if script["statements"]:
            exec(compile(script["statements"], "script", "exec"), scope)
        if script["expression"]:
            value = eval(compile(script["expression"], "script", "eval"), scope)
    except (Return, SystemExit) as leaving:
        value = leaving.value if isinstance(leaving, Return) else None
    except BpmnError:
        exchange("done", changes(given))
        raise
    return dict(changes(given), value=to_data(value))


def work():
    global job
    job = exchange("job")
    try:
        if job["kind"] == "check":
            compile(job["source"], "script", "eval" if job["isExpression"] else "exec")
            return
        load_library()
        exchange("done", access() if job["kind"] == "access" else run())
    except BaseException as error:
        exchange("fault", fault_of(error))


def no_input(*_):
    raise RuntimeError("A script cannot wait for input. Use a user task")


builtins.__import__ = import_module
builtins.__name__ = "__main__"
builtins._dict_ = ordered_dict
builtins._new_dict_ = new_dict
builtins._fromkeys_ = dict_of_keys
builtins._merged_ = lambda *maps: ordered_dict([entry for one in maps for entry in one.items()])
builtins._listed_ = lambda *items: list(items)
builtins._return_ = Returner()
builtins.BpmnError = BpmnError
builtins.input = no_input
builtins.vars = lambda *subject: subject[0].__dict__ if subject else scope
