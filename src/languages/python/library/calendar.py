from _calendar import MONTHS, WEEKDAYS, days_in_month, is_leap, ordinal_of

MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY = range(7)
month_name = [""] + MONTHS
month_abbr = [name[:3] for name in month_name]
day_name = list(WEEKDAYS)
day_abbr = [name[:3] for name in WEEKDAYS]
mdays = [0] + [days_in_month(1, month) for month in range(1, 13)]
isleap = is_leap


class IllegalMonthError(ValueError):
    def __str__(self):
        return "bad month number %r; must be 1-12" % self.args[0]


def leapdays(y1, y2):
    return ordinal_of(y2, 1, 1) - ordinal_of(y1, 1, 1) - 365 * (y2 - y1)


def weekday(year, month, day):
    from datetime import date

    return date(year, month, day).weekday()


def monthrange(year, month):
    if not 1 <= month <= 12:
        raise IllegalMonthError(month)
    return weekday(year, month, 1), days_in_month(year, month)


def monthcalendar(year, month):
    first, length = monthrange(year, month)
    days = [0] * first + list(range(1, length + 1)) + [0] * (-(first + length) % 7)
    return [days[start : start + 7] for start in range(0, len(days), 7)]


def timegm(fields):
    year, month, day, hour, minute, second = fields[:6]
    return (((ordinal_of(year, month, day) - ordinal_of(1970, 1, 1)) * 24 + hour) * 60 + minute) * 60 + second
