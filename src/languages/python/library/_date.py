# A day, a time of day, and what the two share with a datetime.
import _isoformat
from _calendar import day_of, days_in_month, iso_week_of, ordinal_of, ordinal_of_iso_week
from _ordering import Ordered
from _prelude import is_int, isinstance, name_of
from _strftime import strftime
from _timedelta import SECOND, timedelta
from _timezone import offset_text, tzinfo

LAST_ORDINAL = 3652059
CLOCK_LIMITS = (("hour", 23), ("minute", 59), ("second", 59), ("microsecond", 999999))
# Stands for an argument that is not given, where None has a meaning.
KEPT = object()


def check_ints(fields):
    for field in fields:
        if type(field) is not int and not is_int(field):
            raise TypeError("'%s' object cannot be interpreted as an integer" % name_of(field))


def check_day(year, month, day):
    if not 1 <= year <= 9999:
        raise ValueError("year %d is out of range" % year)
    if not 1 <= month <= 12:
        raise ValueError("month must be in 1..12")
    if not 1 <= day <= 28 and not 1 <= day <= days_in_month(year, month):
        raise ValueError("day is out of range for month")


def check_clock(fields, zone):
    for field, (name, limit) in zip(fields, CLOCK_LIMITS):
        if not 0 <= field <= limit:
            raise ValueError("%s must be in 0..%d" % (name, limit))
    if zone is not None and not isinstance(zone, tzinfo):
        raise TypeError("tzinfo argument must be None or of a tzinfo subclass, not type '%s'" % name_of(zone))


def day_in_range(ordinal):
    if not 1 <= ordinal <= LAST_ORDINAL:
        raise OverflowError("date value out of range")
    return day_of(ordinal)


def field_at(place):
    return property(lambda self: self._fields[place])


def replaced(old, new):
    return [field if given is KEPT else given for field, given in zip(old, new)]


def microseconds_in(hour, minute, second, microsecond):
    return (hour * 3600 + minute * 60 + second) * SECOND + microsecond


def clock_repr(name, fields, zone, fold):
    count = len(fields) - (0 if fields[-1] else 1 if fields[-2] else 2)
    named = ["fold=1"] * fold + ([] if zone is None else ["tzinfo=%r" % zone])
    return "datetime.%s(%s)" % (
        name,
        ", ".join([str(field) for field in fields[:count]] + (named if name == "datetime" else named[::-1])),
    )


class Written(Ordered):
    def __format__(self, pattern):
        return self.strftime(pattern) if pattern else str(self)

    def __str__(self):
        return self.isoformat()

    def _as_variable(self, _keeps_types):
        return getattr(self, "_original", None) or {"$type": self._kind, "iso": self.isoformat().replace("+00:00", "Z")}


class date(Written):
    __module__ = "datetime"
    _kind = "date"
    year, month, day = field_at(0), field_at(1), field_at(2)

    def __init__(self, year, month, day):
        self._fields = (year, month, day)
        check_ints(self._fields)
        check_day(year, month, day)

    @classmethod
    def today(cls):
        from datetime import datetime

        return datetime.now().date()

    @classmethod
    def fromtimestamp(cls, timestamp):
        from datetime import datetime

        return datetime.fromtimestamp(timestamp).date()

    @classmethod
    def fromordinal(cls, ordinal):
        if ordinal < 1:
            raise ValueError("ordinal must be >= 1")
        return cls(*day_of(ordinal))

    @classmethod
    def fromisoformat(cls, text):
        return cls(*_isoformat.read(text, True, cls._kind == "dateTime"))

    @classmethod
    def fromisocalendar(cls, year, week, day):
        if iso_week_of(ordinal_of_iso_week(year, week, 1))[:2] != (year, week):
            raise ValueError("Invalid week: %d" % week)
        if not 1 <= day <= 7:
            raise ValueError("Invalid day: %d (range is [1, 7])" % day)
        return cls(*day_of(ordinal_of_iso_week(year, week, day)))

    def toordinal(self):
        return ordinal_of(*self._fields[:3])

    def weekday(self):
        return (self.toordinal() - 1) % 7

    def isoweekday(self):
        return self.weekday() + 1

    def isocalendar(self):
        from collections import namedtuple

        return namedtuple("datetime.IsoCalendarDate", "year week weekday")(*iso_week_of(self.toordinal()))

    def timetuple(self):
        from time import _struct_of

        return _struct_of(self, -1)

    def replace(self, year=KEPT, month=KEPT, day=KEPT):
        return type(self)(*replaced(self._fields, (year, month, day)))

    def isoformat(self):
        return _isoformat.write_day(*self._fields)

    def strftime(self, format):
        return strftime(format, self._fields + (0, 0, 0, 0), None)

    def ctime(self):
        return self.strftime("%c")

    def __repr__(self):
        return "datetime.date(%d, %d, %d)" % self._fields

    def __hash__(self):
        return hash(self._fields)

    def _keys(self, other, is_equality):
        if isinstance(other, date) and other._kind == "date":
            return self._fields, other._fields
        if isinstance(other, date) and not is_equality:
            raise TypeError("can't compare datetime.datetime to datetime.date")
        return None

    def __add__(self, other):
        return (
            type(self)(*day_in_range(self.toordinal() + other.days)) if isinstance(other, timedelta) else NotImplemented
        )

    def __radd__(self, other):
        return self.__add__(other)

    def __sub__(self, other):
        if isinstance(other, timedelta):
            return self + timedelta(-other.days)
        return (
            timedelta(self.toordinal() - other.toordinal())
            if isinstance(other, date) and other._kind == "date"
            else NotImplemented
        )


class Zoned:
    """For a time and a datetime, which say how long they are from their start by `_wall`."""

    tzinfo = property(lambda self: self._zone)
    fold = property(lambda self: self._fold)

    def _ask_zone(self, method):
        return None if self._zone is None else getattr(self._zone, method)(None if self._kind == "time" else self)

    def utcoffset(self):
        return self._ask_zone("utcoffset")

    def dst(self):
        return self._ask_zone("dst")

    def tzname(self):
        return self._ask_zone("tzname")

    def _keys(self, other, is_equality, verb="compare"):
        if not isinstance(other, Zoned) or other._kind != self._kind:
            return date._keys(other, self, is_equality) if isinstance(other, date) and self._kind != "time" else None
        if self._zone is other._zone:
            return self._wall(), other._wall()
        own, others = self.utcoffset(), other.utcoffset()
        if (own is None) == (others is None):
            return self._wall() - (own._length if own else 0), other._wall() - (others._length if others else 0)
        if is_equality:
            return None
        raise TypeError("can't %s offset-naive and offset-aware %ss" % (verb, self._kind.lower()))

    def __hash__(self):
        offset = self.utcoffset()
        return hash(self._wall() - (offset._length if offset else 0))


class time(Zoned, Written):
    __module__ = "datetime"
    _kind = "time"
    hour, minute, second, microsecond = field_at(0), field_at(1), field_at(2), field_at(3)

    def __init__(self, hour=0, minute=0, second=0, microsecond=0, tzinfo=None, *, fold=0):
        self._fields, self._zone, self._fold = (hour, minute, second, microsecond), tzinfo, fold
        check_ints(self._fields)
        check_clock(self._fields, tzinfo)

    @classmethod
    def fromisoformat(cls, text):
        return cls(*_isoformat.read(text, False, True))

    def _wall(self):
        return microseconds_in(*self._fields)

    def replace(self, hour=KEPT, minute=KEPT, second=KEPT, microsecond=KEPT, tzinfo=KEPT, *, fold=None):
        fields = replaced(self._fields + (self._zone,), (hour, minute, second, microsecond, tzinfo))
        return type(self)(*fields, fold=self._fold if fold is None else fold)

    def isoformat(self, timespec="auto"):
        return _isoformat.write_clock(*self._fields, timespec) + offset_text(self.utcoffset())

    def strftime(self, format):
        return strftime(format, (1900, 1, 1) + self._fields, self)

    def __repr__(self):
        return clock_repr("time", self._fields, self._zone, self._fold)


date.min, date.max, date.resolution = date(1, 1, 1), date(9999, 12, 31), timedelta(1)
time.min, time.max, time.resolution = time(), time(23, 59, 59, 999999), timedelta.resolution
