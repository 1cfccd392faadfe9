# MicroPython's own knows only ASCII and few constructs, so the host does the matching.
from _prelude import exchange, name_of, refuse

I = IGNORECASE = 2
M = MULTILINE = 8
S = DOTALL = 16
U = UNICODE = 32
X = VERBOSE = 64
A = ASCII = 256
_ESCAPES = {"n": "\n", "r": "\r", "t": "\t", "f": "\f", "v": "\v", "a": "\a", "b": "\b", "\\": "\\"}


class error(Exception):
    """Never raised: a pattern that the host does not understand is refused, since CPython may."""


class Match:
    def __init__(self, pattern, string, texts, starts, names):
        self.re, self.string, self._texts, self._starts, self._names = pattern, string, texts, starts, names

    def _number_of(self, group):
        number = self._names.get(group, group)
        if not isinstance(number, int) or not 0 <= number < len(self._texts):
            raise IndexError("no such group")
        return number

    def __getitem__(self, group):
        return self._texts[self._number_of(group)]

    def group(self, first=0, *others):
        return tuple([self[group] for group in (first,) + others]) if others else self[first]

    def groups(self, default=None):
        return tuple([default if text is None else text for text in self._texts[1:]])

    def groupdict(self, default=None):
        return {name: default if self[name] is None else self[name] for name in self._names}

    def start(self, group=0):
        return self._starts[self._number_of(group)]

    def end(self, group=0):
        return self.start(group) + len(self[group] or "")

    def span(self, group=0):
        return self.start(group), self.end(group)

    def _referred_to(self, name):
        group = int(name) if name.isdigit() else name
        if group not in self._names and group not in range(len(self._texts)):
            refuse('The replacement refers to a group "%s" that the pattern does not have' % name)
        return self[group] or ""

    def expand(self, template):
        text, backslash, rest = template.partition("\\")
        while backslash:
            sign = rest[:1]
            if rest.startswith("g<"):
                name, _, rest = rest[2:].partition(">")
                text += self._referred_to(name)
            elif sign.isdigit() and sign != "0":
                length = 2 if rest[:2].isdigit() else 1
                text, rest = text + self._referred_to(rest[:length]), rest[length:]
            elif sign not in _ESCAPES and (sign.isalnum() or not sign):
                refuse("The escape \\%s is not supported in a replacement" % sign)
            else:
                text, rest = text + _ESCAPES.get(sign, "\\" + sign), rest[1:]
            plain, backslash, rest = rest.partition("\\")
            text += plain
        return text

    def __repr__(self):
        return "<re.Match object; span=%r, match=%s>" % (self.span(), repr(self[0])[:50])

    def _as_variable(self, _keeps_types):
        return self[0]


class Pattern:
    def __init__(self, pattern, flags):
        if not isinstance(pattern, str):
            refuse("A regular expression must be a str")
        self.pattern, self.flags = pattern, flags if flags & ASCII else flags | UNICODE

    def _scan(self, string, how):
        """Gives the matches, and the text before, between and after them."""
        if not isinstance(string, str):
            raise TypeError("expected string or bytes-like object, got '%s'" % name_of(string))
        try:
            found, gaps, names = exchange("match", self.pattern, self.flags, string, how)["value"]
        except RuntimeError as problem:
            refuse(str(problem))
        names = dict(names)
        return [Match(self, string, texts, starts, names) for texts, starts in found], gaps

    def _first(self, string, how, bounds):
        if bounds:
            refuse("A pattern's pos and endpos are not supported")
        matches = self._scan(string, how)[0]
        return matches[0] if matches else None

    def match(self, string, *bounds):
        return self._first(string, "start", bounds)

    def fullmatch(self, string, *bounds):
        return self._first(string, "whole", bounds)

    def search(self, string, *bounds):
        return self._first(string, 1, bounds)

    def finditer(self, string):
        return iter(self._scan(string, 0)[0])

    def findall(self, string):
        found = [match.groups("") or (match[0],) for match in self.finditer(string)]
        return [groups if len(groups) > 1 else groups[0] for groups in found]

    def split(self, string, maxsplit=0):
        matches, gaps = self._scan(string, maxsplit)
        parts = gaps[:1]
        for match, gap in zip(matches, gaps[1:]):
            parts += match._texts[1:] + [gap]
        return parts

    def subn(self, repl, string, count=0):
        matches, gaps = self._scan(string, count)
        parts = gaps[:1]
        for match, gap in zip(matches, gaps[1:]):
            parts += [repl(match) if callable(repl) else match.expand(repl), gap]
        return "".join(parts), len(matches)

    def sub(self, repl, string, count=0):
        return self.subn(repl, string, count)[0]

    def __repr__(self):
        return (
            "re.compile(%r)" % self.pattern
            if self.flags == UNICODE
            else refuse("The text of a pattern with flags is not supported")
        )

    def _as_variable(self, _keeps_types):
        return self.pattern


def _compiled(pattern, flags):
    return pattern if isinstance(pattern, Pattern) else Pattern(pattern, flags)


def compile(pattern, flags=0):
    compiled = _compiled(pattern, flags)
    compiled.match("")
    return compiled


def _searching(method):
    return lambda pattern, string, flags=0: method(_compiled(pattern, flags), string)


def _replacing(method):
    return lambda pattern, repl, string, count=0, flags=0: method(_compiled(pattern, flags), repl, string, count)


match, fullmatch, search = _searching(Pattern.match), _searching(Pattern.fullmatch), _searching(Pattern.search)
findall, finditer = _searching(Pattern.findall), _searching(Pattern.finditer)
sub, subn = _replacing(Pattern.sub), _replacing(Pattern.subn)


def split(pattern, string, maxsplit=0, flags=0):
    return _compiled(pattern, flags).split(string, maxsplit)


def escape(pattern):
    return "".join(["\\" + one if one in "()[]{}?*+-|^$\\.&~# \t\n\r\v\f" else one for one in pattern])
