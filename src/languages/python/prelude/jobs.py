# Does what the host wants: checks code, runs a script, or looks into a file of the project.
# What the project's files define.
defined = {}
# The script's own names, and the variables among them as the engine has them.
scope = None
given = []
already_stored = {}


class Returner:
    """A top-level `return x` is rewritten as `_return_.value = x`."""

    def __setattr__(self, name, value):
        raise Return(value)


def foreign_function(name):
    return lambda *args: ask("function", name, [pack(arg) for arg in args])


def load_project_files():
    for name, parcel in job["shared"]:
        setattr(builtins, name, unpack(parcel))
    for name in job["functions"]:
        setattr(builtins, name, foreign_function(name))
    for file in job["files"]:
        members = new_module(file["name"].split("/")[-1].rsplit(".", 1)[0]).__dict__
        stock_exec(stock_compile(file["source"], file["name"], "exec"), members)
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
    if isinstance(member, type) or (
        is_data(member) and hasattr(member, "__dict__") and not hasattr(member, "_as_variable")
    ):
        return {"isBean": True}
    return {"value": to_data(member)} if is_data(member) else {}


def reread_variables(names):
    """A name gives what execution.setVariable has made of its variable."""
    for name in names if scope is not None else ():
        reply = exchange("variable", name)
        if reply:
            scope[name] = unpack(reply)
            already_stored[name] = json.dumps(to_data(scope[name], True)) if job["stores"] else None
        elif name in scope:
            del scope[name]
            if name in given:
                given.remove(name)


def is_constant_of_math(name, value):
    """`from math import *` brings two that no variable can hold."""
    return name in ("inf", "nan") and value is getattr(math, name)


def changes():
    if not job["stores"]:
        return {}
    assigned = []
    # Storing a generator runs it, which may change the scope.
    for name, value in list(scope.items()):
        if is_data(value) and not name.startswith("__") and not is_constant_of_math(name, value):
            data = to_data(value, True)
            if name not in already_stored or already_stored[name] != json.dumps(data):
                assigned += (name, data)
    return {"assigned": dict_around(assigned), "deleted": [name for name in given if name not in scope]}


def run():
    global scope
    script = job["script"]
    scope = make_ordered({})
    for name, parcel in job["variables"]:
        if "host" in parcel:
            setattr(builtins, name, unpack(parcel))
        else:
            scope[name] = unpack(parcel)
            given.append(name)
    value = None
    try:
        if script["statements"]:
            stock_exec(stock_compile(script["statements"], "script", "exec"), scope)
        if script["expression"]:
            value = stock_eval(stock_compile(script["expression"], "expression", "eval"), scope)
    except (Return, SystemExit) as leaving:
        value = leaving.value if isinstance(leaving, Return) else None
    except BpmnError:
        exchange("done", changes())
        raise
    outcome = changes()
    outcome["value"] = to_data(value, True)
    return outcome


def sources_of_job():
    sources = {file["name"]: file["source"] for file in job.get("files", ())}
    script = job.get("script", {})
    sources["script"] = script.get("statements") or job.get("source", "")
    sources["expression"] = script.get("expression", "")
    return sources


def work():
    global job
    del modules["gc"]
    job = exchange("job")
    try:
        if job["kind"] == "check":
            stock_compile(job["source"], "script", "eval" if job["isExpression"] else "exec")
            return
        load_project_files()
        outcome = access() if job["kind"] == "access" else run()
        if refusals:
            raise refusals[0]
        exchange("done", outcome)
    except BaseException as error:
        try:
            fault = fault_of(refusals[0] if refusals else error)
        except BaseException:
            # The exception's own __str__ has failed.
            fault = {"kind": "runtime", "message": name_of(error)}
        exchange("fault", fault)


builtins._return_ = Returner()
offer_to_library(
    "add_base",
    "ask",
    "bit_length",
    "decimal_parts",
    "divide_to_even",
    "exchange",
    "float_of_parts",
    "hasattr",
    "hash_table",
    "is_instance_of_class",
    "is_int",
    "is_number",
    "is_short_decimal",
    "isinstance",
    "json",
    "make_ordered",
    "name_of",
    "nearest_float",
    "number_data",
    "plain_digits",
    "refuse",
    "revive",
    "spec_of",
    "split_sign",
    "stock_module",
    "to_data",
)
# Names that have been replaced are searched first and by their hash, and the rest one by one.
for name in dir(builtins):
    if not name.startswith("__"):
        setattr(builtins, name, stock_eval(name, {}))
make_roomy(globals())
install_hooks()
