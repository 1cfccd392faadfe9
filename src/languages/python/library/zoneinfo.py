from _prelude import ask, name_of
from _timedelta import SECOND, timedelta
from _timezone import known, tzinfo

__all__ = ["ZoneInfo", "ZoneInfoNotFoundError"]
zones = {}


class ZoneInfoNotFoundError(KeyError):
    def __str__(self):
        return repr(self.args[0])


class ZoneInfo(tzinfo):
    def __new__(cls, key):
        if not isinstance(key, str):
            raise TypeError("expected str, bytes or os.PathLike object, not " + name_of(key))
        if key not in zones:
            if not ask("isZone", key):
                raise ZoneInfoNotFoundError("No time zone found with key " + key)
            zones[key] = zone = object.__new__(cls)
            zone.key, zone._facts = key, {}
        return zones[key]

    def __init__(self, key):
        pass

    def _at_wall(self, seconds):
        """The offset, name and daylight saving, before and after any change of the clocks."""
        if seconds not in self._facts:
            self._facts[seconds] = ask("zone", self.key, seconds, True)
        return self._facts[seconds]

    def _fact(self, moment, place):
        return self._at_wall(moment._wall() // SECOND if moment else 0)[moment.fold if moment else 0][place]

    def _answers_for(self, moment):
        return moment is not None or self.key in ("UTC", "Etc/UTC")

    def utcoffset(self, moment):
        return timedelta(0, self._fact(moment, 0)) if self._answers_for(moment) else None

    def tzname(self, moment):
        return known(self._fact(moment, 1), "name") if self._answers_for(moment) else None

    def dst(self, moment):
        return timedelta(0, known(self._fact(moment, 2), "daylight saving")) if self._answers_for(moment) else None

    def fromutc(self, moment):
        offset = timedelta(0, ask("zone", self.key, moment._wall() // SECOND, False)[0])
        local = moment + offset
        return local if local.utcoffset() == offset else local.replace(fold=1)

    def __str__(self):
        return self.key

    def __repr__(self):
        return "zoneinfo.ZoneInfo(key=%r)" % self.key

    def _as_variable(self, keeps_types):
        return {"$type": "java", "class": "java.time.ZoneId", "value": self.key} if keeps_types else self.key
