from _calendar import padded
from _prelude import isinstance, name_of, refuse
from _timedelta import DAY, SECOND, lasting, timedelta

# Stands for the name of a zone that has one in CPython and none that we know.
UNKNOWN_NAME = object()


def offset_text(offset, colon=":"):
    if offset is None:
        return ""
    seconds, fraction = divmod(abs(offset._length), SECOND)
    text = ("-" if offset._length < 0 else "+") + padded(seconds // 3600) + colon + padded(seconds // 60 % 60)
    text += colon + padded(seconds % 60) if seconds % 60 or fraction else ""
    return text + "." + padded(fraction, 6) if fraction else text


def known(fact, what):
    if fact is None or fact is UNKNOWN_NAME:
        refuse("The %s of this time zone at this time is not known" % what)
    return fact


class tzinfo:
    __module__ = "datetime"

    def fromutc(self, moment):
        moment += moment.utcoffset() - moment.dst()
        return moment + moment.dst()


class timezone(tzinfo):
    __module__ = "datetime"

    def __init__(self, offset, name=None):
        if not isinstance(offset, timedelta):
            raise TypeError("timezone() argument 1 must be datetime.timedelta, not " + name_of(offset))
        if abs(offset._length) >= DAY:
            limits = "-timedelta(hours=24) and timedelta(hours=24)"
            raise ValueError("offset must be a timedelta strictly between %s, not %r." % (limits, offset))
        self._offset, self._name = offset, name

    def utcoffset(self, _moment):
        return self._offset

    def dst(self, _moment):
        return None

    def tzname(self, _moment):
        if self._name is not None:
            return known(self._name, "name")
        return "UTC" + offset_text(self._offset) if self._offset else "UTC"

    def fromutc(self, moment):
        return moment + self._offset

    def __eq__(self, other):
        return isinstance(other, timezone) and self._offset == other._offset

    def __hash__(self):
        return hash(self._offset)

    def __str__(self):
        return self.tzname(None)

    def __repr__(self):
        if self._name is not None:
            return "datetime.timezone(%r, %r)" % (self._offset, self.tzname(None))
        return "datetime.timezone(%r)" % self._offset if self._offset else "datetime.timezone.utc"

    def _as_variable(self, _keeps_types):
        return str(self)


timezone.utc = timezone(lasting(0))
