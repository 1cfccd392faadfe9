# The clock and the local time zone are those of the run.
import _isoformat
from _calendar import day_of
from _date import KEPT, Zoned, check_clock, check_day, check_ints, clock_repr, date, day_in_range
from _date import field_at, microseconds_in, replaced, time
from _prelude import ask, is_number, isinstance, name_of
from _strftime import strftime
from _timedelta import DAY, SECOND, lasting, timedelta
from _timezone import UNKNOWN_NAME, offset_text, timezone, tzinfo

__all__ = ["date", "datetime", "time", "timedelta", "timezone", "tzinfo", "MINYEAR", "MAXYEAR", "UTC"]
MINYEAR, MAXYEAR, UTC = 1, 9999, timezone.utc
EPOCH = 719163 * DAY


def local_offset(microseconds):
    return ask("offset", microseconds // 1000) * 1000


class datetime(Zoned, date):
    _kind = "dateTime"
    _known_wall = None
    hour, minute, second, microsecond = field_at(3), field_at(4), field_at(5), field_at(6)

    def __init__(self, year, month, day, hour=0, minute=0, second=0, microsecond=0, tzinfo=None, *, fold=0):
        self._fields, self._zone, self._fold = (year, month, day, hour, minute, second, microsecond), tzinfo, fold
        check_ints(self._fields)
        check_day(year, month, day)
        check_clock(self._fields[3:], tzinfo)

    def _wall(self):
        """In microseconds from 1970, on its own clock."""
        if self._known_wall is None:
            self._known_wall = self.toordinal() * DAY + microseconds_in(*self._fields[3:]) - EPOCH
        return self._known_wall

    @classmethod
    def _at_wall(cls, wall, zone=None, fold=0):
        ordinal, rest = divmod(wall + EPOCH, DAY)
        seconds, microsecond = divmod(rest, SECOND)
        moment = object.__new__(cls)
        moment._fields = day_in_range(ordinal) + (seconds // 3600, seconds // 60 % 60, seconds % 60, microsecond)
        moment._zone, moment._fold, moment._known_wall = zone, fold, wall
        return moment

    def _instant(self):
        wall, offset = self._wall(), self.utcoffset()
        if offset is not None:
            return wall - offset._length
        if self._fold:
            return wall - ask("zone", "", wall // SECOND, True)[1][0] * SECOND
        return ask("fromWallTime", wall // 1000) * 1000 + wall % 1000

    @classmethod
    def _at_instant(cls, instant, zone):
        if zone is not None:
            check_clock((), zone)
            return zone.fromutc(cls._at_wall(instant, zone))
        offset = local_offset(instant)
        setback = local_offset(instant - DAY) - offset
        return cls._at_wall(instant + offset, None, int(setback > 0 and local_offset(instant - setback) != offset))

    @classmethod
    def now(cls, tz=None):
        return cls._at_instant(int(ask("now") * 1000), tz)

    @classmethod
    def today(cls):
        return cls.now()

    @classmethod
    def utcnow(cls):
        return cls._at_wall(int(ask("now") * 1000))

    @classmethod
    def fromtimestamp(cls, timestamp, tz=None):
        return cls._at_instant(cls.utcfromtimestamp(timestamp)._wall(), tz)

    @classmethod
    def utcfromtimestamp(cls, timestamp):
        if not is_number(timestamp):
            raise TypeError("'%s' object cannot be interpreted as an integer" % name_of(timestamp))
        check_day(*day_of((int(timestamp) * SECOND + EPOCH) // DAY))
        return cls._at_wall(timedelta(0, timestamp)._length)

    @classmethod
    def combine(cls, date, time, tzinfo=KEPT):
        return cls(*date._fields[:3], *time._fields, time._zone if tzinfo is KEPT else tzinfo, fold=time._fold)

    @classmethod
    def strptime(cls, text, pattern):
        from _strptime import fields_in

        return cls(*fields_in(text, pattern))

    def date(self):
        return date(*self._fields[:3])

    def time(self):
        return time(*self._fields[3:], fold=self._fold)

    def timetz(self):
        return time(*self._fields[3:], self._zone, fold=self._fold)

    def timestamp(self):
        return self._instant() / SECOND

    def timetuple(self):
        from time import _struct_of

        saving = self.dst()
        return _struct_of(self, -1 if saving is None else int(bool(saving)))

    def utctimetuple(self):
        from time import _struct_of

        return _struct_of(self if self._zone is None else self.astimezone(UTC), 0)

    def astimezone(self, tz=None):
        if tz is not None and tz is self._zone:
            return self
        instant = self._instant()
        if tz is None:
            facts = ask("zone", "", instant // SECOND, False)
            tz = timezone(lasting(local_offset(instant)), facts[1] or UNKNOWN_NAME)
        return self._at_instant(instant, tz)

    def replace(
        self,
        year=KEPT,
        month=KEPT,
        day=KEPT,
        hour=KEPT,
        minute=KEPT,
        second=KEPT,
        microsecond=KEPT,
        tzinfo=KEPT,
        *,
        fold=None,
    ):
        fields = replaced(self._fields + (self._zone,), (year, month, day, hour, minute, second, microsecond, tzinfo))
        return type(self)(*fields, fold=self._fold if fold is None else fold)

    def isoformat(self, sep="T", timespec="auto"):
        clock = _isoformat.write_clock(*self._fields[3:], timespec)
        return _isoformat.write_day(*self._fields[:3]) + sep + clock + offset_text(self.utcoffset())

    def strftime(self, format):
        if isinstance(format, str) and "%s" in format and "%%" not in format:
            format = format.replace("%s", str(self.replace(tzinfo=None)._instant() // SECOND))
        return strftime(format, self._fields, self)

    def __str__(self):
        return self.isoformat(" ")

    def __repr__(self):
        return clock_repr("datetime", self._fields, self._zone, self._fold)

    def __add__(self, other):
        return (
            self._at_wall(self._wall() + other._length, self._zone) if isinstance(other, timedelta) else NotImplemented
        )

    def __sub__(self, other):
        if not isinstance(other, datetime):
            return self + -other if isinstance(other, timedelta) else NotImplemented
        own, others = self._keys(other, False, "subtract")
        return lasting(own - others)


datetime.min, datetime.max = datetime(1, 1, 1), datetime(9999, 12, 31, 23, 59, 59, 999999)
datetime.resolution = timedelta.resolution


def _from_variable(kind, iso):
    if kind == "duration":
        value = timedelta(milliseconds=ask("lengthOf", iso))
        if "." in iso and "PT" in iso and iso.endswith("S"):
            # The host counts in milliseconds.
            whole, _, fraction = iso[:-1].partition(".")
            fraction = lasting(int((fraction + "00000")[:6]))
            value = timedelta(milliseconds=ask("lengthOf", whole + "S")) + (-fraction if iso[0] == "-" else fraction)
    elif kind == "dateTime" and ("@" in iso or "[" in iso):
        from zoneinfo import ZoneInfo

        zone = iso.replace("@", "[").partition("[")[2].rstrip("]")
        value = datetime._at_instant(ask("timeOf", iso) * 1000, ZoneInfo(zone) if "/" in zone else UTC)
    else:
        value = (date if kind == "date" else time if kind == "time" else datetime).fromisoformat(iso.partition("@")[0])
    # So that a variable that only passes through stays as it was written.
    value._original = {"$type": kind, "iso": iso}
    return value
