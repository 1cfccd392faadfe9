# Computes with finite decimals, each as whether it is negative, its digits and its exponent.
from _decimal_context import DivisionByZero, DivisionImpossible, DivisionUndefined, contexts, drop_digits, fail

ONE = (False, 1, 0)


def fitted(is_negative, digits, exponent, rounding=None):
    context = contexts[-1]
    extra = len(str(digits)) - context.prec
    if extra <= 0:
        return is_negative, digits, exponent
    return fitted(is_negative, drop_digits(is_negative, digits, extra, rounding or context.rounding), exponent + extra)


def without_zeros(digits, exponent, up_to):
    while exponent < up_to and digits % 10 == 0:
        digits, exponent = digits // 10, exponent + 1
    return digits, exponent


def aligned(left, right):
    """The digits of both at the lower of their exponents, and that."""
    exponent = min(left[2], right[2])
    return left[1] * 10 ** (left[2] - exponent), right[1] * 10 ** (right[2] - exponent), exponent


def add(left, right):
    a, b, exponent = aligned(left, right)
    total = (-a if left[0] else a) + (-b if right[0] else b)
    zero_is_negative = left[0] if left[0] == right[0] else contexts[-1].rounding == "ROUND_FLOOR"
    return fitted(total < 0 if total else zero_is_negative, abs(total), exponent)


def multiply(left, right):
    return fitted(left[0] != right[0], left[1] * right[1], left[2] + right[2])


def divide(left, right):
    if right[1] == 0:
        fail(DivisionByZero if left[1] else DivisionUndefined)
    ideal = left[2] - right[2]
    shift = contexts[-1].prec + len(str(right[1])) + 1
    digits, rest = divmod(left[1] * 10**shift, right[1])
    # A last 1 stands for the digits that go on.
    parts = (digits * 10 + 1, ideal - shift - 1) if rest else without_zeros(digits, ideal - shift, ideal)
    return fitted(left[0] != right[0], *parts)


def divide_whole(left, right, by_zero=DivisionByZero):
    if right[1] == 0:
        fail(by_zero if left[1] else DivisionUndefined)
    a, b, exponent = aligned(left, right)
    if len(str(a // b)) > contexts[-1].prec:
        fail(DivisionImpossible)
    return (left[0] != right[0], a // b, 0), fitted(left[0], a % b, exponent)


def whole_power(base, count):
    """CPython squares and multiplies with a few spare digits, so its last digit is not always the nearest."""
    context = contexts[-1]
    settings = context.prec, context.rounding
    context.prec += len(str(abs(count))) + (3 if count < 0 else 2)
    context.rounding = "ROUND_HALF_EVEN"
    try:
        result = factor = divide(ONE, base) if count < 0 else base
        for bit in bin(abs(count))[3:]:
            result = multiply(result, result)
            if bit == "1":
                result = multiply(result, factor)
        return result
    finally:
        context.prec, context.rounding = settings
