# Draws from the run's randomness, until a script sets a seed.
import math as _math
from _prelude import refuse as _refuse
from _prelude import stock_module as _stock_module

_words = None
_spare_gauss = []


def _word():
    # Importing the stock module draws its seed from the run.
    return next(_words) if _words else _stock_module("random").getrandbits(32)


def seed(a=None):
    from _twister import words

    global _words
    if a is not None and not isinstance(a, int):
        _refuse("random.seed() is supported only with an int")
    _words = None if a is None else words(abs(a))
    _spare_gauss.clear()


def random():
    return ((_word() >> 5) * 67108864.0 + (_word() >> 6)) / 9007199254740992.0


def getrandbits(k):
    return sum([_word() >> max(32 - (k - shift), 0) << shift for shift in range(0, k, 32)])


def _below(limit):
    while True:
        number = getrandbits(limit.bit_length())
        if number < limit:
            return number


def randrange(start, stop=None, step=1):
    if any(number != int(number) for number in (start, stop or 0, step)):
        _refuse("random.randrange() is supported only with whole numbers")
    first, end, step = (0, int(start), 1) if stop is None else (int(start), int(stop), int(step))
    count = -((first - end) // step)
    if count <= 0:
        raise ValueError(
            "empty range for randrange()"
            + ("" if stop is None or step != 1 else " (%d, %d, %d)" % (first, end, end - first))
        )
    return first + step * _below(count)


def randint(a, b):
    return randrange(a, b + 1)


def uniform(a, b):
    return a + (b - a) * random()


def choice(seq):
    if not len(seq):
        raise IndexError("Cannot choose from an empty sequence")
    return seq[_below(len(seq))]


def shuffle(x):
    for last in range(len(x) - 1, 0, -1):
        other = _below(last + 1)
        x[last], x[other] = x[other], x[last]


def sample(population, k):
    if isinstance(population, (set, frozenset, dict, type({}.keys()))):
        raise TypeError("Population must be a sequence.  For dicts or sets, use sorted(d).")
    size = len(population)
    if not 0 <= k <= size:
        raise ValueError("Sample larger than population or is negative")
    # CPython changes its method at this size, and with it what a seed gives.
    if size > 21 + (4 ** _math.ceil(_math.log(k * 3, 4)) if k > 5 else 0):
        places = {}
        while len(places) < k:
            places[_below(size)] = True
        return [population[place] for place in places]
    pool, chosen = list(population), []
    for left in range(size, size - k, -1):
        place = _below(left)
        chosen.append(pool[place])
        pool[place] = pool[left - 1]
    return chosen


def choices(population, weights=None, *, cum_weights=None, k=1):
    from bisect import bisect
    from itertools import accumulate

    if weights is None and cum_weights is None:
        return [population[int(random() * len(population))] for _ in range(k)]
    totals = cum_weights or list(accumulate(weights))
    if len(totals) != len(population):
        raise ValueError("The number of weights does not match the population")
    if totals[-1] <= 0:
        raise ValueError("Total of weights must be greater than zero")
    return [population[bisect(totals, random() * totals[-1], 0, len(totals) - 1)] for _ in range(k)]


def gauss(mu=0.0, sigma=1.0):
    if not _spare_gauss:
        angle, radius = random() * _math.tau, _math.sqrt(-2 * _math.log(1 - random()))
        _spare_gauss.extend((_math.sin(angle) * radius, _math.cos(angle) * radius))
    return mu + _spare_gauss.pop() * sigma


def normalvariate(mu=0.0, sigma=1.0):
    while True:
        across, height = random(), 1 - random()
        deviation = 4 * _math.exp(-0.5) / _math.sqrt(2) * (across - 0.5) / height
        if deviation * deviation / 4 <= -_math.log(height):
            return mu + deviation * sigma


def expovariate(lambd):
    return -_math.log(1 - random()) / lambd
