# How decimals are rounded, and what can go wrong with them.
from _prelude import add_base, refuse

# Whether a mode rounds away from zero, by the sign, the digits that are kept, and how the rest compares with a half.
ROUNDINGS = {
    "ROUND_UP": lambda is_negative, kept, half: True,
    "ROUND_DOWN": lambda is_negative, kept, half: False,
    "ROUND_CEILING": lambda is_negative, kept, half: not is_negative,
    "ROUND_FLOOR": lambda is_negative, kept, half: is_negative,
    "ROUND_HALF_UP": lambda is_negative, kept, half: half >= 0,
    "ROUND_HALF_DOWN": lambda is_negative, kept, half: half > 0,
    "ROUND_HALF_EVEN": lambda is_negative, kept, half: half > 0 or (half == 0 and kept % 2 == 1),
    "ROUND_05UP": lambda is_negative, kept, half: kept % 5 == 0,
}


class DecimalException(ArithmeticError):
    __module__ = "decimal"


class InvalidOperation(DecimalException):
    __module__ = "decimal"


class ConversionSyntax(InvalidOperation):
    __module__ = "decimal"


class DivisionUndefined(InvalidOperation):
    __module__ = "decimal"


class DivisionImpossible(InvalidOperation):
    __module__ = "decimal"


class Placeholder:
    pass


class DivisionByZero(Placeholder, ZeroDivisionError):
    __module__ = "decimal"


add_base(DivisionByZero, DecimalException)


def fail(condition):
    raise (DivisionByZero if condition is DivisionByZero else InvalidOperation)([condition])


def check_rounding(rounding):
    if rounding not in ROUNDINGS:
        modes = "ROUND_CEILING, ROUND_FLOOR, ROUND_UP, ROUND_DOWN,\n   ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN,\n   ROUND_05UP"
        raise TypeError("valid values for rounding are:\n  [%s]" % modes)
    return rounding


def drop_digits(is_negative, digits, count, rounding):
    if count <= 0:
        return digits * 10**-count
    unit = 10 ** min(count, len(str(digits)) + 1)
    kept, rest = divmod(digits, unit)
    return kept + 1 if rest and ROUNDINGS[rounding](is_negative, kept, 2 * rest - unit) else kept


class Context:
    __module__ = "decimal"

    def __init__(self, prec=None, rounding=None):
        self.prec = 28 if prec is None else prec
        self.rounding = rounding or "ROUND_HALF_EVEN"

    def __setattr__(self, name, value):
        if name not in ("prec", "rounding"):
            refuse('Of a decimal context only prec and rounding can be set, not "%s"' % name)
        if name == "prec" and value < 1:
            raise ValueError("valid range for prec is [1, MAX_PREC]")
        object.__setattr__(self, name, check_rounding(value) if name == "rounding" else value)

    def copy(self):
        return Context(self.prec, self.rounding)

    def _apply(self, work, *operands):
        from decimal import Decimal

        with Using(self):
            return work(*[Decimal(operand) for operand in operands])

    def create_decimal(self, value="0"):
        return self._apply(lambda number: number._fitted(), value)

    create_decimal_from_float = create_decimal

    def plus(self, a):
        return self._apply(lambda a: +a, a)

    def add(self, a, b):
        return self._apply(lambda a, b: a + b, a, b)

    def subtract(self, a, b):
        return self._apply(lambda a, b: a - b, a, b)

    def multiply(self, a, b):
        return self._apply(lambda a, b: a * b, a, b)

    def divide(self, a, b):
        return self._apply(lambda a, b: a / b, a, b)

    def __repr__(self):
        refuse("The text of a decimal context is not supported")


# The last is in force.
contexts = [Context()]


class Using:
    def __init__(self, context):
        self.context = context

    def __enter__(self):
        contexts.append(self.context)
        return self.context

    def __exit__(self, *_):
        contexts.pop()


def getcontext():
    return contexts[-1]


def setcontext(context):
    contexts[-1] = context


def localcontext(ctx=None, **settings):
    context = (ctx or contexts[-1]).copy()
    for name, value in settings.items():
        setattr(context, name, value)
    return Using(context)
