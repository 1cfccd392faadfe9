# Exceptions as CPython has them, and refusals, which no script can catch.
OVERRUNS = ("maximum recursion depth exceeded", "pystack exhausted")
ADDED = "# added by the rewriting"
# The messages that Python code has given to exceptions. Any other is MicroPython's own.
own_messages = set()
explanations = {}
refusals = []


class Refusal(BaseException):
    pass


class TooNested(BaseException):
    pass


class Return(BaseException):
    pass


def refuse(message):
    refusals.append(Refusal(message))
    raise refusals[-1]


def note_message(kind, *args, **named):
    own_messages.add(args[0] if args and type(args[0]) is str else kind)
    return NotImplemented


def native_message(error):
    if is_instance_of_class(error) or isinstance(error, (KeyError, StopIteration, GeneratorExit, SystemExit)):
        return None
    if not error.args:
        return "" if type(error) in (TypeError, NotImplementedError) and type(error) not in own_messages else None
    message = error.args[0]
    return message if type(message) is str and message not in own_messages else None


def explanation_of(error):
    message = native_message(error)
    if message is None:
        return None
    if id(error) not in explanations:
        # Only the line shows whether an operator worked in place.
        places = places_of(error) if message.startswith("unsupported types") else ()
        explanations[id(error)] = ask("explain", name_of(error), message, places[-1][2] if places else "")
    return explanations[id(error)]


def places_of(error):
    """The calls in the job's own code that it has passed through, each as a file, a line and that line's text."""
    sources = sources_of_job()
    trace = io.StringIO()
    sys.print_exception(error, trace)
    places = []
    for entry in trace.getvalue().split("\n"):
        file, _, rest = entry[8:].partition('", line ')
        if entry.startswith('  File "') and file in sources:
            lines = sources[file].split("\n")[: int(rest.split(",")[0])]
            places.append((file, 1 + len([1 for text in lines[:-1] if not text.endswith(ADDED)]), lines[-1]))
    return places


def is_overrun(error):
    return isinstance(error, RuntimeError) and native_message(error) in OVERRUNS


def caught(error):
    """Starts each except clause."""
    if isinstance(error, (Refusal, Return, TooNested, MemoryError)) or is_overrun(error):
        raise error
    explanation = explanation_of(error) or {}
    if "refusal" in explanation:
        refusals.append(error)
        raise error
    if "text" in explanation:
        args = (explanation["text"],)
        own_messages.add(args[0])
        WORDS[words_of(error) + 2] = id(args)


def print_exception(error, how):
    args = error.args
    if not how & OF_SUBCLASS and "gist" in (explanation_of(error) or ()):
        refuse("CPython's text for this exception is not known (%s: %s)" % (name_of(error), args[0]))
    if how & AS_REPR:
        text = "(%s)" % ", ".join([repr(arg) for arg in args])
        return encode_utf8(text if how & OF_SUBCLASS else name_of(error) + text)
    return encode_utf8(repr(args[0])) if isinstance(error, KeyError) and len(args) == 1 else NotImplemented


def description_of(error):
    explanation = explanation_of(error)
    message = str(error) if explanation is None else explanation.get("text") or explanation["gist"]
    return name_of(error) + (": " + message if message else "")


def kind_of(error):
    message = native_message(error) or ""
    refusal = error.args[0] if isinstance(error, Refusal) else (explanation_of(error) or {}).get("refusal")
    if refusal:
        return "unsupported", refusal
    if isinstance(error, NameError) and error.args and str(error.args[0]).startswith("name '"):
        return "unknownVariable", 'There is no variable "%s"' % error.args[0].split("'")[1]
    if is_overrun(error):
        return "recursion", ""
    if isinstance(error, BpmnError):
        return "bpmn", error.message
    for kind, named in (("memory", MemoryError), ("nesting", TooNested), ("syntax", SyntaxError)):
        if isinstance(error, named):
            return kind, message
    return "runtime", description_of(error)


def fault_of(error):
    kind, message = kind_of(error)
    if kind == "bpmn":
        return {"kind": kind, "message": message, "code": error.code}
    line, in_file = None, ""
    for file, number, _ in places_of(error):
        if file in ("script", "expression"):
            line, in_file = number, ""
        else:
            in_file = " (%s, line %d)" % (file, number)
    return {"kind": kind, "message": message + in_file, "line": line}


for parent, names in (
    ("ArithmeticError", "FloatingPointError"),
    ("ImportError", "ModuleNotFoundError"),
    ("NameError", "UnboundLocalError"),
    ("RuntimeError", "RecursionError"),
    ("OSError", "ConnectionError FileExistsError FileNotFoundError PermissionError TimeoutError"),
    ("UnicodeError", "UnicodeDecodeError UnicodeEncodeError"),
    ("Exception", "SystemError Warning"),
    ("Warning", "DeprecationWarning RuntimeWarning UserWarning"),
):
    for name in names.split():
        setattr(builtins, name, type(name, (eval(parent),), {}))
builtins.IOError = builtins.EnvironmentError = OSError
builtins._caught_ = caught
hook("new", Exception, NEW, note_message)
hook("print", Exception, PRINT, print_exception, (AS_STR, AS_REPR, OF_SUBCLASS, OF_SUBCLASS | AS_REPR))
