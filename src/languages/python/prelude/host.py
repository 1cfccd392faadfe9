# How the prelude talks to its host. Its files run once, before any script, and share their globals.
import builtins
import io
import json
import math
import struct
import sys

# Scripts get corrected versions of these. The prelude keeps the quick ones.
from builtins import divmod, getattr, hasattr, isinstance, issubclass, iter, max, min, pow, round, sum

requests = sys.stderr
answers = sys.stdin.buffer
host_numbers = {}


class BpmnError(Exception):
    def __init__(self, code, message=""):
        super().__init__(message)
        self.code = str(code)
        self.message = str(message)


def exchange(*request):
    requests.write(json.dumps(request) + "\n")
    reply = json.loads(answers.read(json.loads(answers.read(10))))
    if "code" in reply:
        raise BpmnError(reply["code"], reply["error"])
    if "error" in reply:
        raise RuntimeError(reply["error"])
    return reply


def ask(*request):
    return unpack(exchange(*request))


def unpack(parcel):
    if "items" in parcel:
        return [unpack(item) for item in parcel["items"]]
    return HostObject(parcel["host"]) if "host" in parcel else revive(parcel.get("value"))


def pack(value, keeps_types=False):
    if isinstance(value, HostObject):
        return {"host": host_numbers[id(value)]}
    return {"value": to_data(value, keeps_types)}


def call_method(number, name, args):
    sets_variables = name.startswith(("setVariable", "setTransientVariable"))
    result = ask("method", number, name, [pack(arg, sets_variables) for arg in args])
    if args and (sets_variables or name.startswith("removeVariable")):
        reread_variables(args[0] if isinstance(args[0], dict) else args[:1])
    return result


class HostObject:
    def __init__(self, number):
        host_numbers[id(self)] = number

    def __getattr__(self, name):
        number = host_numbers[id(self)]
        reply = exchange("property", number, name)
        return unpack(reply) if reply else lambda *args: call_method(number, name, args)

    def __setattr__(self, name, value):
        call_method(host_numbers[id(self)], "set" + name[0].upper() + name[1:], [value])


builtins.BpmnError = BpmnError
