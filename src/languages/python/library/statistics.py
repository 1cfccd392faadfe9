# As in CPython, sums are exact and only the result is rounded.
from _prelude import is_int, nearest_float, refuse
from collections import Counter, namedtuple
from decimal import Decimal
from math import _root_of, fsum, gcd, sqrt

__all__ = """StatisticsError correlation covariance fmean harmonic_mean linear_regression mean median median_high
median_low mode multimode pstdev pvariance quantiles stdev variance""".split()


class StatisticsError(ValueError):
    __module__ = "statistics"


def _listed(data, least, message):
    data = list(data)
    if len(data) < least:
        raise StatisticsError(message)
    return data


def _over_one_denominator(data):
    """The numerators, their denominator, and the type of the result."""
    kinds = {type(number) for number in data if not is_int(number)}
    for kind in kinds - {float, Decimal}:
        raise TypeError("can't convert type '%s' to numerator/denominator" % kind.__name__)
    if len(kinds) > 1:
        refuse("statistics cannot mix floats and Decimals")
    ratios = [(number + 0 if is_int(number) else number).as_integer_ratio() for number in data]
    common = 1
    for _, denominator in ratios:
        if common % denominator:
            common = common * denominator // gcd(common, denominator)
    return (
        [numerator * (common // denominator) for numerator, denominator in ratios],
        common,
        kinds.pop() if kinds else int,
    )


def _as(kind, numerator, denominator):
    if kind is Decimal:
        return Decimal(numerator) / denominator
    return (
        numerator // denominator
        if kind is int and numerator % denominator == 0
        else nearest_float(numerator, denominator)
    )


def mean(data):
    numerators, denominator, kind = _over_one_denominator(_listed(data, 1, "mean requires at least one data point"))
    return _as(kind, sum(numerators), denominator * len(numerators))


def fmean(data, weights=None):
    data = _listed(data, 1, "fmean requires at least one data point")
    if weights is None:
        return fsum(data) / len(data)
    weights = list(weights)
    if len(weights) != len(data) or not fsum(weights):
        raise StatisticsError(
            "data and weights must be the same length"
            if len(weights) != len(data)
            else "sum of weights must be non-zero"
        )
    return fsum([number * weight for number, weight in zip(data, weights)]) / fsum(weights)


def harmonic_mean(data):
    data = _listed(data, 1, "harmonic_mean requires at least one data point")
    if min(data) < 0:
        raise StatisticsError("harmonic mean does not support negative values")
    if len(data) == 1 or 0 in data:
        return data[0] if len(data) == 1 else 0
    numerators, denominator, kind = _over_one_denominator([1 / number for number in data])
    return _as(kind, len(data) * denominator, sum(numerators))


def _middle(data):
    data = sorted(_listed(data, 1, "no median for empty data"))
    return data[(len(data) - 1) // 2 : len(data) // 2 + 1]


def median(data):
    middle = _middle(data)
    return middle[0] if len(middle) == 1 else (middle[0] + middle[1]) / 2


def median_low(data):
    return _middle(data)[0]


def median_high(data):
    return _middle(data)[-1]


def multimode(data):
    counts = Counter(iter(data))
    most = max(counts.values(), default=0)
    return [value for value, count in counts.items() if count == most]


def mode(data):
    return multimode(_listed(data, 1, "no mode for empty data"))[0]


def _variance(name, data, centre, lost):
    """The type, numerator and denominator. `lost` is 1 for a sample."""
    data = _listed(data, 1 + lost, name + " requires at least " + ("two data points" if lost else "one data point"))
    if centre is not None:
        numerators, denominator, kind = _over_one_denominator(
            [(number - centre) * (number - centre) for number in data]
        )
        return kind, sum(numerators), denominator * (len(data) - lost)
    numerators, denominator, kind = _over_one_denominator(data)
    spread = len(data) * sum([number * number for number in numerators]) - sum(numerators) ** 2
    return kind, spread, denominator * denominator * len(data) * (len(data) - lost)


def _root(kind, numerator, denominator):
    return (
        refuse("The standard deviation of Decimals is not supported")
        if kind is Decimal
        else _root_of(numerator, denominator)
    )


def variance(data, xbar=None):
    return _as(*_variance("variance", data, xbar, 1))


def pvariance(data, mu=None):
    return _as(*_variance("pvariance", data, mu, 0))


def stdev(data, xbar=None):
    return _root(*_variance("stdev", data, xbar, 1))


def pstdev(data, mu=None):
    return _root(*_variance("pstdev", data, mu, 0))


def quantiles(data, *, n=4, method="exclusive"):
    if n < 1:
        raise StatisticsError("n must be at least 1")
    data = sorted(_listed(data, 2, "must have at least two data points"))
    if method not in ("inclusive", "exclusive"):
        raise ValueError("Unknown method: %r" % method)
    cuts = []
    for cut in range(1, n):
        position = cut * (len(data) - 1) if method == "inclusive" else cut * (len(data) + 1) - n
        below = min(max(position // n, 0), len(data) - 2)
        share = position - below * n
        cuts.append((data[below] * (n - share) + data[below + 1] * share) / n)
    return cuts


def _joint_spread(name, x, y):
    if len(x) != len(y):
        raise StatisticsError(name + " requires that both inputs have same number of data points")
    x_mean, y_mean = fmean(_listed(x, 2, name + " requires at least two data points")), fmean(y)
    return fsum([(a - x_mean) * (b - y_mean) for a, b in zip(x, y)])


def covariance(x, y):
    return _joint_spread("covariance", x, y) / (len(x) - 1)


def correlation(x, y):
    joint, scale = _joint_spread("correlation", x, y), sqrt(_joint_spread("", x, x) * _joint_spread("", y, y))
    if not scale:
        raise StatisticsError("at least one of the inputs is constant")
    return joint / scale


def linear_regression(x, y):
    joint, own = _joint_spread("linear regression", x, y), _joint_spread("", x, x)
    if not own:
        raise StatisticsError("x is constant")
    return namedtuple("LinearRegression", "slope intercept")(joint / own, fmean(y) - joint / own * fmean(x))
