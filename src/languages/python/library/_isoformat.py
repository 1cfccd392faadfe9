# Reads and writes the forms of ISO 8601 that CPython 3.11 knows.
from _calendar import day_of, iso_week_of, ordinal_of_iso_week, padded
from _timedelta import timedelta
from _timezone import timezone

TIME_LENGTHS = {"hours": 2, "minutes": 5, "seconds": 8, "milliseconds": 12, "microseconds": 15}


class Malformed(Exception):
    pass


def number_in(digits, length):
    if len(digits) != length or digits.strip("0123456789"):
        raise Malformed()
    return int(digits)


def read_day(text):
    """Gives the year, month and day, and the rest of the text."""
    dash = "-" if text[4:5] == "-" else ""
    year, rest = number_in(text[:4], 4), text[4 + len(dash) :]
    if not rest.startswith("W"):
        if rest[2 : 2 + len(dash)] != dash:
            raise Malformed()
        end = 4 + len(dash)
        return (year, number_in(rest[:2], 2), number_in(rest[end - 2 : end], 2)), rest[end:]
    week, rest, weekday = number_in(rest[1:3], 2), rest[3:], 1
    if rest.startswith(dash) and rest[len(dash) : len(dash) + 1].isdigit():
        weekday, rest = int(rest[len(dash)]), rest[len(dash) + 1 :]
    ordinal = ordinal_of_iso_week(year, week, weekday)
    if iso_week_of(ordinal) != (year, week, weekday):
        raise Malformed()
    return day_of(ordinal), rest


def read_clock(text):
    whole, point, fraction = text.replace(",", ".").partition(".")
    parts = whole.split(":") if ":" in whole else [whole[start : start + 2] for start in range(0, len(whole), 2)]
    if not 0 < len(parts) <= 3 or (point and not fraction.isdigit()):
        raise Malformed()
    return tuple([number_in(part, 2) for part in parts] + [0] * (3 - len(parts)) + [int((fraction + "000000")[:6])])


def read_time(text):
    """From the hour to the zone."""
    if text.endswith("Z"):
        return read_clock(text[:-1]) + (timezone.utc,)
    clock, sign, offset = text.partition("+" if "+" in text else "-")
    if not sign:
        return read_clock(clock) + (None,)
    hours, minutes, seconds, microseconds = read_clock(offset)
    length = timedelta(0, hours * 3600 + minutes * 60 + seconds, microseconds)
    return read_clock(clock) + (timezone(-length if sign == "-" else length) if length else timezone.utc,)


def read(text, has_day, has_time):
    if not isinstance(text, str):
        raise TypeError("fromisoformat: argument must be str")
    try:
        if not has_day:
            return read_time(text.removeprefix("T"))
        day, rest = read_day(text)
        if rest and not has_time:
            raise Malformed()
        return day + read_time(rest[1:]) if rest else day
    except Malformed:
        raise ValueError("Invalid isoformat string: %r" % text)


def write_day(year, month, day):
    return padded(year, 4) + "-" + padded(month) + "-" + padded(day)


def write_clock(hour, minute, second, microsecond, timespec):
    if timespec == "auto":
        timespec = "microseconds" if microsecond else "seconds"
    if timespec not in TIME_LENGTHS:
        raise ValueError("Unknown timespec value")
    return (padded(hour) + ":" + padded(minute) + ":" + padded(second) + "." + padded(microsecond, 6))[
        : TIME_LENGTHS[timespec]
    ]
