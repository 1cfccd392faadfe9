# What everyday Python has and MicroPython leaves out.


def title(text):
    result = ""
    for character in text:
        result += character.lower() if result[-1:].isalpha() else character.upper()
    return result


def zfill(text, width):
    sign = text[:1] if text[:1] in ("+", "-") else ""
    return sign + "0" * (width - len(text)) + text[len(sign) :]


def without_suffix(text, suffix):
    return text[: len(text) - len(suffix)] if text.endswith(suffix) else text


def is_ascii(text):
    return len(text.encode()) == len(text)


def for_any_alphabet(stock, java_name, *args):
    """MicroPython knows ASCII letters only."""
    return lambda text: stock(text) if is_ascii(text) else ask("javaMethod", text, java_name, [pack(arg) for arg in args])


def stripper(stock, from_left, from_right):
    """MicroPython strips bytes, which tears other characters than ASCII's apart."""

    def strip(text, chars=None):
        if chars is None:
            return stock(text)
        if is_ascii(chars):
            return stock(text, chars)
        while from_left and text and text[0] in chars:
            text = text[1:]
        while from_right and text and text[-1] in chars:
            text = text[:-1]
        return text

    return strip


def splitter(stock):
    return lambda text, sep=None, maxsplit=-1: stock(text, sep, maxsplit)


stock_format = str.format


def formatted_field(field, args, names):
    """MicroPython formats no dates, and drops the thousands separator of a float."""
    name, _, spec = field.partition(":")
    value = args[int(name)] if name.isdigit() else names.get(name)
    if "%" in spec and hasattr(value, "strftime"):
        return value.strftime(spec)
    layout, comma, precision = spec.rpartition(",")
    if not comma or not isinstance(value, (int, float)) or (isinstance(value, int) and precision in ("", "d")):
        return stock_format("{%s}" % field, *args, **names)
    sign = "-" if value < 0 else "+" if "+" in layout else ""
    whole, point, fraction = stock_format("{:%s}" % precision, abs(value)).partition(".")
    text = sign + (stock_format("{:,}", int(whole)) if whole.isdigit() else whole) + point + fraction
    layout = layout.replace("+", "")
    return stock_format("{:%s}" % (">" + layout if layout.isdigit() else layout), text)


def formatted(template, *args, **names):
    is_special = any(mark in template for mark in (",.", ",}", ":%"))
    if not is_special:
        return stock_format(template, *args, **names)
    result, rest, count = "", template, 0
    while "{" in rest:
        text, _, rest = rest.partition("{")
        result += text.replace("}}", "}")
        if rest.startswith("{"):
            result, rest = result + "{", rest[1:]
            continue
        field, closing, rest = rest.partition("}")
        if "{" in field or not closing:
            return stock_format(template, *args, **names)
        if field[:1] in ":!":
            field, count = str(count) + field, count + 1
        result += formatted_field(field, args, names)
    return result + rest.replace("}}", "}")


# A built-in type takes no new attributes, so its table of methods is swapped for a longer one.
text_methods = dict(str.__dict__)
text_methods.update(
    format=formatted,
    lower=for_any_alphabet(str.lower, "toLowerCase"),
    upper=for_any_alphabet(str.upper, "toUpperCase"),
    isalpha=for_any_alphabet(str.isalpha, "matches", r"\p{L}+"),
    islower=lambda text: text == text.lower() != text.upper(),
    isupper=lambda text: text == text.upper() != text.lower(),
    strip=stripper(str.strip, True, True),
    lstrip=stripper(str.lstrip, True, False),
    rstrip=stripper(str.rstrip, False, True),
    split=splitter(str.split),
    rsplit=splitter(str.rsplit),
    title=title,
    zfill=zfill,
    capitalize=lambda text: text[:1].upper() + text[1:].lower(),
    casefold=lambda text: text.lower(),
    ljust=lambda text, width, fill=" ": text + fill * (width - len(text)),
    rjust=lambda text, width, fill=" ": fill * (width - len(text)) + text,
    isalnum=lambda text: bool(text) and all(one.isalpha() or one.isdigit() for one in text),
    isnumeric=lambda text: text.isdigit(),
    isdecimal=lambda text: text.isdigit(),
    removeprefix=lambda text, prefix: text[len(prefix) :] if text.startswith(prefix) else text,
    removesuffix=without_suffix,
)
map_of(str.__dict__)[:] = map_of(text_methods)

stock_sort = list.sort


def stable_sorted(items, key=None, reverse=False):
    """MicroPython's own sort does not keep equal items in their order."""
    if key is None:
        return sorted_copy(items, reverse=reverse)
    items = list(items)
    sign = -1 if reverse else 1
    keyed = sorted_copy([(key(item), sign * index) for index, item in enumerate(items)], reverse=reverse)
    return [items[sign * index] for _, index in keyed]


def sort_in_place(items, key=None, reverse=False):
    items[:] = stable_sorted(items, key, reverse)


def sorted_copy(items, reverse=False):
    copy = list(items)
    stock_sort(copy, reverse=reverse)
    return copy


list_methods = dict(list.__dict__)
list_methods["sort"] = sort_in_place
map_of(list.__dict__)[:] = map_of(list_methods)

stock_round = round


def exact_round(number, ndigits=None):
    """MicroPython scales first, which makes a tie of 2.675 although that float is a little less."""
    if ndigits is None:
        return stock_round(number)
    seems_tie = isinstance(number, float) and 0 < ndigits < 16 and number * 10**ndigits % 1 == 0.5
    is_false_tie = seems_tie and number * 2 ** (ndigits + 1) % 1 != 0
    return float(ask("toFixed", number, ndigits)) if is_false_tie else stock_round(number, ndigits)


builtins.round = exact_round
builtins.sorted = stable_sorted
builtins.format = lambda value, spec="": ("{:" + spec + "}").format(value)


def members_of(name):
    return dict(stock_import(name).__dict__)


def make_random():
    import math

    # Importing it draws its seed from the run.
    members = members_of("random")
    random, randrange = members["random"], members["randrange"]

    def shuffle(items):
        for last in range(len(items) - 1, 0, -1):
            other = randrange(last + 1)
            items[last], items[other] = items[other], items[last]

    def sample(population, k):
        items = list(population)
        if not 0 <= k <= len(items):
            raise ValueError("Sample larger than population or is negative")
        shuffle(items)
        return items[:k]

    def choices(population, weights=None, k=1):
        weights = weights or [1] * len(population)

        def draw():
            left = random() * sum(weights)
            for item, weight in zip(population, weights):
                left -= weight
                if left < 0:
                    break
            return item

        return [draw() for _ in range(k)]

    def gauss(mu=0, sigma=1):
        return mu + sigma * math.sqrt(-2 * math.log(1 - random())) * math.cos(2 * math.pi * random())

    members.update(shuffle=shuffle, sample=sample, choices=choices, gauss=gauss, normalvariate=gauss)
    members["expovariate"] = lambda rate=1: -math.log(1 - random()) / rate
    return members


def make_collections():
    class defaultdict(dict):
        def __init__(self, default_factory=None, entries=()):
            super().__init__()
            self.default_factory = default_factory
            self.update(entries)

        def __getitem__(self, key):
            if key not in self and self.default_factory:
                self[key] = self.default_factory()
            if key not in self:
                raise KeyError(key)
            return self.get(key)

    return dict(members_of("collections"), defaultdict=defaultdict)


def make_copy():
    members = members_of("copy")
    stock_deepcopy = members["deepcopy"]

    def deepcopy(value, memo=None):
        """The stock one copies no dates, and loses the order of a dict."""
        if type(value) is dict:
            return ordered_dict([(key, deepcopy(entry)) for key, entry in value.items()])
        if type(value) in (list, tuple):
            return type(value)([deepcopy(item) for item in value])
        return value if isinstance(value, (date, datetime, time, timedelta)) else stock_deepcopy(value, memo)

    return dict(members, deepcopy=deepcopy)


def make_json():
    def write(value, sort_keys, step, margin, separators):
        if not value or not isinstance(value, (list, dict)):
            return json.dumps(value)
        inner = margin + step
        if isinstance(value, list):
            opening, closing = "[]"
            parts = [write(item, sort_keys, step, inner, separators) for item in value]
        elif "$type" in value and "iso" in value:
            return json.dumps(value["iso"])
        else:
            opening, closing = "{}"
            keys = sorted(value) if sort_keys else value
            parts = [json.dumps(key) + separators[1] + write(value[key], sort_keys, step, inner, separators) for key in keys]
        return opening + inner + (separators[0] + inner).join(parts) + margin + closing

    def dumps(value, sort_keys=False, indent=None, separators=None, default=None, ensure_ascii=True):
        if indent is None:
            return write(to_data(value), sort_keys, "", "", separators or (", ", ": "))
        return write(to_data(value), sort_keys, " " * indent, "\n", separators or (",", ": "))

    def loads(text):
        try:
            return ask("fromJson", to_data(text))
        except RuntimeError as error:
            raise ValueError(str(error))

    return {"dumps": dumps, "loads": loads, "JSONDecodeError": ValueError}


def make_uuid():
    def uuid4():
        digits = "".join(["%x" % int(ask("random") * 16) for _ in range(30)])
        return "%s-%s-4%s-8%s-%s" % (digits[:8], digits[8:12], digits[12:15], digits[15:18], digits[18:])

    return {"uuid4": uuid4}


module_makers.update(random=make_random, collections=make_collections, copy=make_copy, json=make_json, uuid=make_uuid)
