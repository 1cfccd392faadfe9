# A zone of pytz has one offset. `localize`, `normalize` and `astimezone` choose the one that fits.
from _prelude import ask, refuse
from _timedelta import SECOND, timedelta
from _timezone import known, tzinfo

__all__ = ["timezone", "utc", "UTC", "UnknownTimeZoneError"]
# pytz knows no changes of the clocks from 2038 on.
END_OF_RULES = 2145916800
zones = {}


class UnknownTimeZoneError(KeyError):
    def __str__(self):
        return repr(self.args[0])


class BaseTzInfo(tzinfo):
    def __init__(self, zone, facts):
        self.zone, self._facts = zone, facts

    def _look_up(self, moment, is_wall_time):
        seconds = moment._wall() // SECOND
        if seconds >= END_OF_RULES and self.zone != "UTC":
            refuse("pytz is supported up to the year 2037")
        return ask("zone", self.zone, seconds, is_wall_time)

    def _fact(self, moment, place):
        if self._facts is None and moment.tzinfo is None:
            return self.localize(moment).tzinfo._facts[place]
        if self._facts is None:
            refuse("As a tzinfo, a zone of pytz has its city's mean time of the 1800s. Use localize() or astimezone()")
        return self._facts[place]

    def utcoffset(self, moment):
        return timedelta(0, self._fact(moment, 0)) if moment or self._facts else None

    def tzname(self, moment):
        return known(self._fact(moment, 1), "name") if moment or self._facts else self.zone

    def dst(self, moment):
        return timedelta(0, known(self._fact(moment, 2), "daylight saving")) if moment or self._facts else None

    def fromutc(self, moment):
        facts = self._look_up(moment, False)
        return (moment + timedelta(0, facts[0])).replace(tzinfo=zone_with(self.zone, facts))

    def localize(self, dt, is_dst=False):
        if dt.tzinfo is not None:
            raise ValueError("Not naive datetime (tzinfo is already set)")
        choices = sorted(self._look_up(dt, True), key=lambda facts: facts[0])
        if is_dst is None and choices[0] != choices[1]:
            refuse("localize(is_dst=None) is not supported while the clocks change")
        return dt.replace(tzinfo=zone_with(self.zone, choices[bool(is_dst)]))

    def normalize(self, dt):
        if dt.tzinfo is None:
            raise ValueError("Naive time - no tzinfo set")
        return self.fromutc(dt.astimezone(utc))

    def __str__(self):
        return self.zone

    def __repr__(self):
        return "<UTC>" if self is utc else refuse("repr() of a zone of pytz is not supported")

    def _as_variable(self, _keeps_types):
        return self.zone


def zone_with(name, facts):
    key = (name, "UTC" if name == "UTC" else repr(facts))
    if key not in zones:
        zones[key] = BaseTzInfo(name, facts)
    return zones[key]


def timezone(zone):
    if zone.upper() == "UTC":
        return utc
    if not ask("isZone", zone):
        if zone != zone.title():
            refuse('The time zone "%s" is not known by this spelling' % zone)
        raise UnknownTimeZoneError(zone)
    return zone_with(zone, None)


utc = UTC = zone_with("UTC", [0, "UTC", 0])
