abs, pow = abs, pow
add = concat = lambda a, b: a + b
sub = lambda a, b: a - b
mul = lambda a, b: a * b
truediv = lambda a, b: a / b
floordiv = lambda a, b: a // b
mod = lambda a, b: a % b
neg = lambda a: -a
pos = lambda a: +a
invert = lambda a: ~a
and_ = lambda a, b: a & b
or_ = lambda a, b: a | b
xor = lambda a, b: a ^ b
lshift = lambda a, b: a << b
rshift = lambda a, b: a >> b
lt = lambda a, b: a < b
le = lambda a, b: a <= b
eq = lambda a, b: a == b
ne = lambda a, b: a != b
ge = lambda a, b: a >= b
gt = lambda a, b: a > b
is_ = lambda a, b: a is b
is_not = lambda a, b: a is not b
not_ = lambda a: not a
truth = lambda a: bool(a)
contains = lambda a, b: b in a
countOf = lambda a, b: list(a).count(b)
getitem = lambda a, b: a[b]


def setitem(a, b, c):
    a[b] = c


def delitem(a, b):
    del a[b]


def iadd(a, b):
    a += b
    return a


def _getter(read, first, others):
    return lambda subject: tuple([read(subject, key) for key in (first,) + others]) if others else read(subject, first)


def _attribute_at(subject, path):
    for name in path.split("."):
        subject = getattr(subject, name)
    return subject


def itemgetter(item, *items):
    return _getter(getitem, item, items)


def attrgetter(attr, *attrs):
    return _getter(_attribute_at, attr, attrs)


def methodcaller(_name, *args, **named):
    return lambda subject: getattr(subject, _name)(*args, **named)
