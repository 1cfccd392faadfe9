# As the GNU C library writes dates, in the C locale.
from _calendar import MONTHS, WEEKDAYS, iso_week_of, ordinal_of, padded
from _prelude import refuse
from _timezone import offset_text

COMPOSED = {
    "c": "%a %b %e %H:%M:%S %Y",
    "D": "%m/%d/%y",
    "x": "%m/%d/%y",
    "F": "%Y-%m-%d",
    "T": "%H:%M:%S",
    "X": "%H:%M:%S",
    "R": "%H:%M",
    "r": "%I:%M:%S %p",
}
PLACES = {"Y": 0, "m": 1, "d": 2, "e": 2, "H": 3, "k": 3, "M": 4, "S": 5}
LENGTHS = {"Y": 1, "G": 1, "C": 1, "u": 1, "w": 1, "j": 3}


def number_for(code, fields):
    if code in PLACES:
        return fields[PLACES[code]]
    if code in "Il":
        return fields[3] % 12 or 12
    if code in "Cy":
        return divmod(fields[0], 100)[code == "y"]
    ordinal = ordinal_of(*fields[:3])
    if code in "GgVu":
        year, week, weekday = iso_week_of(ordinal)
        return (year, year % 100, week, weekday)["GgVu".index(code)]
    past = ordinal - ordinal_of(fields[0], 1, 1)
    return (past + 1, ordinal % 7, (past + 7 - ordinal % 7) // 7, (past + 7 - (ordinal - 1) % 7) // 7)[
        "jwUW".index(code)
    ]


def text_for(code, fields, moment):
    if code in COMPOSED:
        return strftime(COMPOSED[code], fields, moment)
    if code in "aAbBh":
        name = WEEKDAYS[(ordinal_of(*fields[:3]) - 1) % 7] if code in "aA" else MONTHS[fields[1] - 1]
        return name if code in "AB" else name[:3]
    if code in "pP":
        return ("AM", "PM", "am", "pm")[(fields[3] >= 12) + 2 * (code == "P")]
    if code in "zZ":
        return "" if moment is None else offset_text(moment.utcoffset(), "") if code == "z" else moment.tzname() or ""
    if code in "%nt":
        return "%\n\t"["%nt".index(code)]
    if code == "f":
        return padded(fields[6], 6)
    refuse("strftime does not support %" + code)


def strftime(pattern, fields, moment):
    """`fields` runs from the year to the microsecond. `moment` is asked for its zone."""
    if not isinstance(pattern, str):
        raise TypeError("strftime() argument 1 must be str, not " + type(pattern).__name__)
    text, sign, rest = pattern.partition("%")
    while sign and rest:
        flag = rest[0] if rest[0] in "-_0^" else ""
        code, rest = rest[len(flag) : len(flag) + 1], rest[len(flag) + 1 :]
        if flag and code in "fzZ":
            refuse("strftime does not support %" + flag + code)
        if code in "YmdeHkMSIlCyGgVujwUW":
            fill = "" if flag == "-" else " " if flag == "_" or (code in "ekl" and flag != "0") else "0"
            text += padded(number_for(code, fields), LENGTHS.get(code, 2), fill)
        else:
            part = text_for(code, fields, moment)
            text += part.upper() if flag == "^" and code != "P" else part
        plain, sign, rest = rest.partition("%")
        text += plain
    return text + sign
