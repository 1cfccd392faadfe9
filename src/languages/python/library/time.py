from _prelude import ask, refuse
from collections import namedtuple
from datetime import datetime

__all__ = "asctime ctime gmtime localtime mktime sleep strftime strptime struct_time time time_ns".split()
_Fields = namedtuple("time.struct_time", "tm_year tm_mon tm_mday tm_hour tm_min tm_sec tm_wday tm_yday tm_isdst")


def struct_time(fields):
    return _Fields(*fields)


def _struct_of(moment, is_summer):
    day_of_year = moment.toordinal() - datetime(moment.year, 1, 1).toordinal() + 1
    return _Fields(*(moment._fields + (0, 0, 0))[:6], moment.weekday(), day_of_year, is_summer)


def time():
    return ask("now") / 1000


def time_ns():
    return int(ask("now")) * 1000000


monotonic = perf_counter = time


def sleep(seconds):
    """Takes no time, as the run's clock stands still during a script."""
    if seconds < 0:
        raise ValueError("sleep length must be non-negative")


def gmtime(seconds=None):
    return _struct_of(datetime.utcfromtimestamp((time() if seconds is None else seconds) // 1), 0)


def localtime(seconds=None):
    seconds = int((time() if seconds is None else seconds) // 1)
    facts = ask("zone", "", seconds, False)
    if facts[2] is None:
        refuse("time.localtime() is not supported in this time zone. Use datetime.now()")
    return _struct_of(datetime.fromtimestamp(seconds), int(facts[2] > 0))


def mktime(fields):
    seconds = datetime(*fields[:6]).timestamp()
    if fields[8] >= 0 and localtime(seconds)[8] != fields[8]:
        refuse("time.mktime() is not supported with a tm_isdst that does not fit the date")
    return seconds


def strftime(pattern, fields=None):
    if fields is None:
        return datetime.now().astimezone().strftime(pattern.replace("%f", "%%f"))
    if "%z" in pattern.lower():
        refuse("time.strftime() of a tuple does not support %z or %Z")
    return datetime(*fields[:6]).strftime(pattern.replace("%f", "%%f"))


def strptime(text, pattern="%a %b %d %H:%M:%S %Y"):
    return _struct_of(datetime.strptime(text, pattern), 0 if "%Z" in pattern else -1)


def asctime(fields=None):
    return strftime("%c", fields)


def ctime(seconds=None):
    return datetime.fromtimestamp(time() if seconds is None else seconds).ctime()
