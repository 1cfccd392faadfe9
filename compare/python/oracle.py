"""Reads snippets as JSON, runs each as SpiffWorkflow runs a script, and writes their answers as JSON."""

import ast
import calendar
import contextlib
import copy
import datetime
import decimal
import importlib.util
import io
import json
import os
import random
import re
import sys
import time
import uuid
import warnings

# What Arena gives a script with no import.
IMPLIED = {module.__name__: module for module in (calendar, decimal, json, random, re, time, uuid)}
IMPLIED.update(datetime=datetime.datetime, timedelta=datetime.timedelta)
if importlib.util.find_spec("pytz"):
    IMPLIED["pytz"] = importlib.import_module("pytz")


def revive(value):
    return datetime.datetime.fromisoformat(value["iso"]) if "$type" in value else value


def answer(snippet, variables):
    if snippet["needs"] and not importlib.util.find_spec(snippet["needs"]):
        return None
    os.environ["TZ"] = snippet["zone"]
    time.tzset()
    decimal.setcontext(decimal.Context())
    scope = {**IMPLIED, **copy.deepcopy(variables)}
    try:
        *statements, last = ast.parse(snippet["source"]).body
        exec(compile(ast.Module(statements, []), "script", "exec"), scope)
        return repr(eval(compile(ast.Expression(last.value), "script", "eval"), scope))
    except Exception as error:
        return "throws " + type(error).__name__


if sys.version_info[:2] != (3, 11):
    sys.exit("The answers are those of Python 3.11")
warnings.simplefilter("ignore")
question = json.load(sys.stdin, object_hook=revive)
with contextlib.redirect_stdout(io.StringIO()):
    answers = [answer(snippet, question["variables"]) for snippet in question["snippets"]]
json.dump(answers, sys.stdout)
