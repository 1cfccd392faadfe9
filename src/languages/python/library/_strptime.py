# Reads dates by a pattern of strptime.
from _calendar import MONTHS, WEEKDAYS, day_of, ordinal_of, ordinal_of_iso_week
from _prelude import name_of, refuse
from _strftime import COMPOSED
from _timedelta import timedelta
from _timezone import timezone

# The fewest and most digits of each number, and its least and greatest value.
NUMBERS = {
    "Y": (4, 4, 0, 9999),
    "G": (4, 4, 0, 9999),
    "y": (2, 2, 0, 99),
    "m": (1, 2, 1, 12),
    "d": (1, 2, 1, 31),
    "H": (1, 2, 0, 23),
    "I": (1, 2, 1, 12),
    "M": (1, 2, 0, 59),
    "S": (1, 2, 0, 61),
    "f": (1, 6, 0, 999999),
    "j": (1, 3, 1, 366),
    "U": (1, 2, 0, 53),
    "W": (1, 2, 0, 53),
    "V": (1, 2, 0, 53),
    "u": (1, 1, 1, 7),
    "w": (1, 1, 0, 6),
}
NAMES = {
    "A": WEEKDAYS,
    "a": [name[:3] for name in WEEKDAYS],
    "B": MONTHS,
    "b": [name[:3] for name in MONTHS],
    "p": ("AM", "PM"),
    "Z": ("UTC", "GMT"),
}


def steps_of(pattern):
    """Each is a directive with its %, a space for any run of them, or another character."""
    steps = []
    characters = iter(pattern)
    for one in characters:
        code = next(characters, "") if one == "%" else None
        if code is None or code == "%":
            steps += [] if one.isspace() and steps[-1:] == [" "] else [" " if one.isspace() else one.lower()]
        elif not code:
            raise ValueError("stray %% in format '%s'" % pattern)
        elif code in "cxX":
            steps += steps_of(COMPOSED[code].replace("%e", "%d"))
        elif code not in NUMBERS and code not in NAMES and code != "z":
            raise ValueError("'%s' is a bad directive in format '%s'" % (code, pattern))
        elif "%" + code in steps:
            refuse("A pattern of strptime cannot have %" + code + " twice")
        else:
            steps.append("%" + code)
    return steps


def offsets_at(text):
    if text.startswith("Z"):
        yield timedelta(0), 1
    colon = ":" if text[3:4] == ":" else ""
    for count in (3, 2):
        length = 1 + 2 * count + len(colon) * (count - 1)
        digits = text[1:length].replace(":", "")
        if text[:1] in ("+", "-") and len(digits) == 2 * count and digits.isdigit() and digits[2] < "6":
            seconds = int(digits[:2]) * 3600 + int(digits[2:4]) * 60 + int(digits[4:] or 0)
            yield timedelta(0, -seconds if text[0] == "-" else seconds), length


def readings_of(step, text):
    """What the start of the text may be, each with its length, the likeliest first."""
    code = step[1:]
    if code in NUMBERS:
        fewest, most, least, greatest = NUMBERS[code]
        count = len(text[:most]) - len(text[:most].lstrip("0123456789"))
        for length in range(count, fewest - 1, -1):
            if least <= int(text[:length]) <= greatest:
                yield int(text[:length]) * (10 ** (6 - length) if code == "f" else 1), length
        if code == "d" and text[:1] == " " and "1" <= text[1:2] <= "9":
            yield int(text[1]), 2
    elif code in NAMES:
        lower = text.lower()
        yield from [(place, len(name)) for place, name in enumerate(NAMES[code]) if lower.startswith(name.lower())]
    elif code == "z":
        yield from offsets_at(text)
    elif step == " ":
        yield from [(None, length) for length in range(len(text) - len(text.lstrip()), 0, -1)]
    elif text[:1].lower() == step:
        yield None, 1


def match(steps, text, found):
    """Fills `found`, and gives the rest of the text or None."""
    if not steps:
        return text
    for value, length in readings_of(steps[0], text):
        found[steps[0][1:]] = value
        rest = match(steps[1:], text[length:], found)
        if rest is not None:
            return rest
    return None


def ordinal_in(found, year):
    """The day, if it is given by its week or its number in the year."""
    weekdays = [found[code] - shift for code, shift in (("a", 0), ("A", 0), ("u", 1), ("w", 1)) if code in found]
    weekday = weekdays[-1] % 7 if weekdays else None
    if "G" in found or "V" in found:
        if "G" not in found or "V" not in found or weekday is None or "Y" in found or "j" in found:
            refuse("strptime reads %G and %V only together, and with a weekday")
        return ordinal_of_iso_week(found["G"], found["V"], weekday + 1)
    first = ordinal_of(year, 1, 1)
    if "j" in found:
        return first + found["j"] - 1
    if weekday is None or ("U" not in found and "W" not in found):
        return None
    shift = int("U" in found)
    week, start, weekday = found["U" if shift else "W"], (first - 1 + shift) % 7, (weekday + shift) % 7
    return first + weekday - start if week == 0 else first + (7 - start) % 7 + 7 * (week - 1) + weekday


def fields_in(text, pattern):
    """The arguments for a datetime."""
    for place, argument in enumerate((text, pattern)):
        if not isinstance(argument, str):
            raise TypeError(
                "strptime() argument %d must be str, not %s"
                % (place + 1, "None" if argument is None else name_of(argument))
            )
    found = {}
    rest = match(steps_of(pattern), text, found)
    if rest is None:
        raise ValueError("time data %r does not match format %r" % (text, pattern))
    if rest:
        raise ValueError("unconverted data remains: " + rest)
    year = found["y"] + (2000 if found["y"] < 69 else 1900) if "y" in found else found.get("Y", 1900)
    ordinal = ordinal_in(found, year)
    month = found.get("m") or found.get("B", found.get("b", 0)) + 1
    day = (year, month, found.get("d", 1)) if ordinal is None else day_of(ordinal)
    hour = found["I"] % 12 + 12 * found.get("p", 0) if "I" in found else found.get("H", 0)
    zone = timezone(found["z"], NAMES["Z"][found["Z"]] if "Z" in found else None) if "z" in found else None
    return day + (hour, found.get("M", 0), found.get("S", 0), found.get("f", 0), zone)
