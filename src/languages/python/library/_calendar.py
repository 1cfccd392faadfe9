# The Gregorian calendar, in days from 1 January of the year 1.
MONTHS = "January February March April May June July August September October November December".split()
WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split()
DAYS_BEFORE_MONTH = (0, 0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365)


def is_leap(year):
    return year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)


def days_in_month(year, month):
    return DAYS_BEFORE_MONTH[month + 1] - DAYS_BEFORE_MONTH[month] + (month == 2 and is_leap(year))


def ordinal_of(year, month, day):
    past = year - 1
    return (
        past * 365
        + past // 4
        - past // 100
        + past // 400
        + DAYS_BEFORE_MONTH[month]
        + (month > 2 and is_leap(year))
        + day
    )


def day_of(ordinal):
    year = ordinal * 400 // 146097 + 2
    while ordinal_of(year, 1, 1) > ordinal:
        year -= 1
    month = (ordinal - ordinal_of(year, 1, 1)) // 31 + 1
    if month < 12 and ordinal_of(year, month + 1, 1) <= ordinal:
        month += 1
    return year, month, ordinal - ordinal_of(year, month, 1) + 1


def iso_week_of(ordinal):
    weekday = (ordinal - 1) % 7
    thursday = ordinal - weekday + 3
    year = day_of(thursday)[0]
    return year, (thursday - ordinal_of(year, 1, 1)) // 7 + 1, weekday + 1


def ordinal_of_iso_week(year, week, weekday):
    fourth = ordinal_of(year, 1, 4)
    return fourth - (fourth - 1) % 7 + (week - 1) * 7 + weekday - 1


def padded(number, length=2, fill="0"):
    digits = str(number)
    return fill * (length - len(digits)) + digits
