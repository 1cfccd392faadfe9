# Completes MicroPython's datetime module, and puts it on the clock and in the time zone of the run.
from datetime import date, datetime, time, timedelta, timezone

EPOCH = datetime(1970, 1, 1)
MILLISECOND = timedelta(milliseconds=1)
MONTHS = "January February March April May June July August September October November December".split()
WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split()
# By the id of a value that came from a variable: the value, and how the variable wrote it.
originals = {}
stock_parse = datetime.fromisoformat
stock_add = timedelta.__add__


def milliseconds_of(moment):
    wall = (moment.replace(tzinfo=None) - EPOCH) / MILLISECOND
    return ask("fromWallTime", int(wall)) if moment.tzinfo is None else wall - moment.utcoffset() / MILLISECOND


def moment_at(milliseconds, tz=None):
    offset = ask("offset", milliseconds) * MILLISECOND if tz is None else tz.utcoffset(None)
    return (EPOCH + timedelta(microseconds=round(milliseconds * 1000)) + offset).replace(tzinfo=tz)


def as_timezone(moment, tz=None):
    milliseconds = milliseconds_of(moment)
    return moment_at(milliseconds, tz or timezone(ask("offset", milliseconds) * MILLISECOND))


def from_iso(text):
    text = text.replace("Z", "+00:00")
    whole, point, rest = text.partition(".")
    digits = rest.split("+")[0].split("-")[0]
    return stock_parse(whole + point + (digits + "00000")[:6] + rest[len(digits) :] if point else text)


def iso_calendar(day):
    thursday = date.fromordinal(day.toordinal() + 3 - day.weekday())
    week = (thursday.toordinal() - date(thursday.year, 1, 1).toordinal()) // 7 + 1
    return thursday.year, week, day.isoweekday()


def field_of(moment, code):
    if code in "FTDcxX":
        longer = {"F": "%Y-%m-%d", "D": "%m/%d/%y", "x": "%m/%d/%y", "c": "%a %b %e %T %Y"}
        return strftime(moment, longer.get(code, "%H:%M:%S"))
    if code in "aAbB":
        name = WEEKDAYS[moment.weekday()] if code in "aA" else MONTHS[moment.month - 1]
        return name if code.isupper() else name[:3]
    if code in "zZ":
        if moment.tzinfo is None:
            return ""
        return moment.tzname() if code == "Z" else moment.isoformat()[-6:].replace(":", "")
    year, month, day, hour, minute, second, microsecond = moment.tuple()[:7]
    two_digits = {"y": year % 100, "m": month, "d": day, "H": hour, "I": hour % 12 or 12, "M": minute, "S": second}
    if code in two_digits:
        return "%02d" % two_digits[code]
    others = {
        "Y": "%04d" % year,
        "e": "%2d" % day,
        "f": "%06d" % microsecond,
        "j": "%03d" % moment.timetuple()[7],
        "p": "AM" if hour < 12 else "PM",
        "u": str(moment.isoweekday()),
        "w": str(moment.isoweekday() % 7),
        "V": "%02d" % iso_calendar(moment)[1],
        "%": "%",
    }
    return others.get(code, "%" + code)


def strftime(moment, pattern):
    if isinstance(moment, date):
        moment = datetime(moment.year, moment.month, moment.day)
    elif isinstance(moment, time):
        moment = datetime.combine(date(1900, 1, 1), moment)
    text = ""
    characters = iter(pattern)
    for character in characters:
        if character != "%":
            text += character
            continue
        code = next(characters, "%")
        if code == "-":
            text += field_of(moment, next(characters, "%")).lstrip("0") or "0"
        else:
            text += field_of(moment, code)
    return text


def take_field(text, code):
    """Gives the value at the start of the text, or None, and its length."""
    if code in "aAbBp":
        names = ("AM", "PM") if code == "p" else WEEKDAYS if code in "aA" else MONTHS
        for number, name in enumerate(names):
            name = name if code.isupper() else name[:3]
            if text.lower().startswith(name.lower()):
                return number + 1, len(name)
        return None, 0
    if code == "z":
        if text.startswith("Z"):
            return timezone.utc, 1
        length = 6 if text[3:4] == ":" else 5
        offset = timedelta(hours=int(text[1:3]), minutes=int(text[length - 2 : length]))
        return timezone(-offset if text[0] == "-" else offset), length
    if code not in "YymdHIMSf":
        raise ValueError("strptime does not know %" + code)
    length = 0
    while length < {"Y": 4, "f": 6}.get(code, 2) and text[length : length + 1].isdigit():
        length += 1
    if not length:
        return None, 0
    return int((text[:length] + "00000")[:6] if code == "f" else text[:length]), length


def strptime(text, pattern):
    mismatch = ValueError("time data %r does not match format %r" % (text, pattern))
    fields = {}
    characters = iter(pattern)
    for character in characters:
        if character == "%":
            code = next(characters, "%")
            value, length = take_field(text, code)
            fields["m" if code in "bB" else code] = value
        else:
            value, length = text.startswith(character) or None, 1
        if value is None:
            raise mismatch
        text = text[length:]
    if text:
        raise mismatch
    if "y" in fields:
        fields["Y"] = fields["y"] + (2000 if fields["y"] < 69 else 1900)
    if "I" in fields:
        fields["H"] = fields["I"] % 12 + 12 * (fields.get("p", 1) - 1)
    defaults = (1900, 1, 1, 0, 0, 0, 0, None)
    return datetime(*[fields.get(code, default) for code, default in zip("YmdHMSfz", defaults)])


def temporal_from(kind, iso):
    if kind == "duration":
        value = ask("lengthOf", iso) * MILLISECOND
    elif kind == "date":
        value = date.fromisoformat(iso)
    elif kind == "time":
        value = from_iso("2000-01-01T" + iso.split("@")[0]).timetz()
    elif "@" in iso or "[" in iso:
        value = moment_at(ask("timeOf", iso), timezone.utc)
    else:
        value = from_iso(iso)
    originals[id(value)] = (value, {"$type": kind, "iso": iso})
    return value


def temporal_to_data(value):
    if id(value) in originals:
        return originals[id(value)][1]
    if isinstance(value, timedelta):
        return {"$type": "duration", "iso": ask("formatDuration", value / MILLISECOND)}
    for kind, named in (("dateTime", datetime), ("date", date), ("time", time)):
        if isinstance(value, named):
            return {"$type": kind, "iso": value.isoformat().replace("+00:00", "Z")}
    return None


def equal_only_to_its_kind(kind):
    stock = kind.__eq__
    kind.__eq__ = lambda left, right: isinstance(right, kind) and stock(left, right)


def in_one_zone(stock):
    """Other languages' dates carry an offset and now() has none, so beside one it is read in the run's zone."""

    def operate(left, right):
        if isinstance(right, datetime) and (left.tzinfo is None) != (right.tzinfo is None):
            return stock(as_timezone(left), as_timezone(right))
        return stock(left, right)

    return operate


for operator in ("__eq__", "__lt__", "__le__", "__gt__", "__ge__", "__sub__"):
    setattr(datetime, operator, in_one_zone(getattr(datetime, operator)))
for kind in (date, datetime, time, timedelta):
    equal_only_to_its_kind(kind)
date.strftime = datetime.strftime = time.strftime = strftime
date.isocalendar = datetime.isocalendar = iso_calendar
date.today = staticmethod(lambda: moment_at(ask("now")).date())
date.fromtimestamp = staticmethod(lambda seconds: moment_at(seconds * 1000).date())
datetime.now = datetime.today = staticmethod(lambda tz=None: moment_at(ask("now"), tz))
datetime.utcnow = staticmethod(lambda: moment_at(ask("now"), timezone.utc).replace(tzinfo=None))
datetime.fromtimestamp = staticmethod(lambda seconds, tz=None: moment_at(seconds * 1000, tz))
datetime.fromisoformat = staticmethod(from_iso)
datetime.strptime = staticmethod(strptime)
datetime.timestamp = lambda moment: milliseconds_of(moment) / 1000
datetime.astimezone = as_timezone
timedelta.__add__ = lambda left, right: stock_add(left, right) if isinstance(right, timedelta) else right + left
sys.modules["datetime"].UTC = timezone.utc

# As in SpiffWorkflow, these need no import.
builtins.datetime = datetime
builtins.timedelta = timedelta
