from _calendar import padded
from _ordering import Ordered
from _prelude import divide_to_even, is_int, is_number, isinstance, name_of

SECOND = 1000000
DAY = 86400 * SECOND
MAX_DAYS = 999999999
UNITS = ("days", "seconds", "microseconds", "milliseconds", "minutes", "hours", "weeks")
LENGTHS = (DAY, SECOND, 1, 1000, 60 * SECOND, 3600 * SECOND, 7 * DAY)


def lasting(microseconds):
    if not -MAX_DAYS * DAY <= microseconds < (MAX_DAYS + 1) * DAY:
        raise OverflowError("days=%d; must have magnitude <= %d" % (microseconds // DAY, MAX_DAYS))
    span = object.__new__(timedelta)
    span._length = microseconds
    return span


def length_of(amounts):
    """Fractions of a microsecond are added up before they are rounded."""
    total, leftover = 0, 0.0
    for place, amount in enumerate(amounts):
        if type(amount) is float:
            part = (amount - int(amount)) * LENGTHS[place]
            total += int(amount) * LENGTHS[place] + int(part)
            leftover += part - int(part)
        elif type(amount) is not int and not is_number(amount):
            raise TypeError("unsupported type for timedelta %s component: %s" % (UNITS[place], name_of(amount)))
        elif amount:
            total += amount * LENGTHS[place]
    return total + round(leftover + total % 2) - total % 2 if leftover else total


class timedelta(Ordered):
    __module__ = "datetime"

    def __init__(self, days=0, seconds=0, microseconds=0, milliseconds=0, minutes=0, hours=0, weeks=0):
        self._length = lasting(length_of((days, seconds, microseconds, milliseconds, minutes, hours, weeks)))._length

    days = property(lambda self: self._length // DAY)
    seconds = property(lambda self: self._length % DAY // SECOND)
    microseconds = property(lambda self: self._length % SECOND)

    def total_seconds(self):
        return self._length / SECOND

    def _keys(self, other, _is_equality):
        return (self._length, other._length) if isinstance(other, timedelta) else None

    def __hash__(self):
        return hash(self._length)

    def __bool__(self):
        return self._length != 0

    def __add__(self, other):
        return lasting(self._length + other._length) if isinstance(other, timedelta) else NotImplemented

    def __sub__(self, other):
        return lasting(self._length - other._length) if isinstance(other, timedelta) else NotImplemented

    def __neg__(self):
        return lasting(-self._length)

    def __pos__(self):
        return self

    def __abs__(self):
        return lasting(abs(self._length))

    def __mul__(self, factor):
        if not is_number(factor):
            return NotImplemented
        numerator, denominator = (factor + 0).as_integer_ratio()
        return lasting(divide_to_even(self._length * numerator, denominator))

    __rmul__ = __mul__

    def __truediv__(self, other):
        if isinstance(other, timedelta):
            return self._length / other._length
        if not is_number(other):
            return NotImplemented
        numerator, denominator = (other + 0).as_integer_ratio()
        return lasting(divide_to_even(self._length * denominator * (-1 if numerator < 0 else 1), abs(numerator)))

    def __floordiv__(self, other):
        if isinstance(other, timedelta):
            return self._length // other._length
        return lasting(self._length // other) if is_int(other) else NotImplemented

    def __mod__(self, other):
        return lasting(self._length % other._length) if isinstance(other, timedelta) else NotImplemented

    def __divmod__(self, other):
        return (self // other, self % other) if isinstance(other, timedelta) else NotImplemented

    def __str__(self):
        days, seconds = self.days, self.seconds
        text = str(seconds // 3600) + ":" + padded(seconds // 60 % 60) + ":" + padded(seconds % 60)
        text += "." + padded(self.microseconds, 6) if self.microseconds else ""
        return str(days) + (" day, " if abs(days) == 1 else " days, ") + text if days else text

    def __repr__(self):
        parts = [unit + "=" + str(getattr(self, unit)) for unit in UNITS[:3] if getattr(self, unit)]
        return "datetime.timedelta(%s)" % (", ".join(parts) or "0")

    def _iso(self):
        """In hours at most, so that it means the same in every zone."""
        seconds, fraction = divmod(abs(self._length), SECOND)
        rest = (str(seconds % 60) + "." + padded(fraction, 6)).rstrip("0").rstrip(".")
        parts = [
            amount + unit
            for amount, unit in zip((str(seconds // 3600), str(seconds // 60 % 60), rest), "HMS")
            if amount != "0"
        ]
        return ("-PT" if self._length < 0 else "PT") + ("".join(parts) or "0S")

    def _as_variable(self, _keeps_types):
        return getattr(self, "_original", None) or {"$type": "duration", "iso": self._iso()}


timedelta.min = timedelta(-MAX_DAYS)
timedelta.max = timedelta(MAX_DAYS, 86399, 999999)
timedelta.resolution = lasting(1)
