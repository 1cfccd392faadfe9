# The `re` module. MicroPython's own knows only ASCII and few constructs, so the host does the matching.


def make_re():
    escapes = {"n": "\n", "r": "\r", "t": "\t", "\\": "\\"}

    class Match:
        def __init__(self, string, texts, starts, names):
            self.string, self.texts, self.starts, self.names = string, texts, starts, names

        def number_of(self, group):
            number = self.names.get(group, group)
            if not isinstance(number, int) or not 0 <= number < len(self.texts):
                raise IndexError("no such group")
            return number

        def __getitem__(self, group):
            return self.texts[self.number_of(group)]

        def group(self, first=0, *others):
            return tuple([self[group] for group in (first,) + others]) if others else self[first]

        def groups(self, default=None):
            return tuple([default if text is None else text for text in self.texts[1:]])

        def groupdict(self):
            return ordered_dict([(name, self[name]) for name in self.names])

        def start(self, group=0):
            return self.starts[self.number_of(group)]

        def end(self, group=0):
            return self.start(group) + len(self[group] or "")

        def span(self, group=0):
            return self.start(group), self.end(group)

        def expand(self, template):
            text, backslash, rest = template.partition("\\")
            while backslash:
                if rest.startswith("g<"):
                    name, _, rest = rest[2:].partition(">")
                    text += self[int(name) if name.isdigit() else name] or ""
                else:
                    sign, rest = rest[:1], rest[1:]
                    text += (self[int(sign)] or "") if sign.isdigit() else escapes.get(sign, "\\" + sign)
                plain, backslash, rest = rest.partition("\\")
                text += plain
            return text

    class Pattern:
        def __init__(self, pattern, flags):
            self.pattern, self.flags = pattern, flags

        def scan(self, string, how):
            """Gives the matches, and the text before, between and after them."""
            if not isinstance(string, str):
                raise TypeError("expected a string, not " + type(string).__name__)
            try:
                found, gaps, names = exchange("match", self.pattern, self.flags, string, how)["value"]
            except RuntimeError as error:
                raise ValueError(str(error))
            names = ordered_dict(names)
            return [Match(string, texts, starts, names) for texts, starts in found], gaps

        def first(self, string, how):
            matches = self.scan(string, how)[0]
            return matches[0] if matches else None

        def match(self, string):
            return self.first(string, "start")

        def fullmatch(self, string):
            return self.first(string, "whole")

        def search(self, string):
            return self.first(string, 1)

        def finditer(self, string):
            return iter(self.scan(string, 0)[0])

        def findall(self, string):
            found = [match.groups("") or (match[0],) for match in self.finditer(string)]
            return [groups if len(groups) > 1 else groups[0] for groups in found]

        def split(self, string, maxsplit=0):
            matches, gaps = self.scan(string, maxsplit)
            parts = gaps[:1]
            for match, gap in zip(matches, gaps[1:]):
                parts += match.texts[1:] + [gap]
            return parts

        def subn(self, repl, string, count=0):
            matches, gaps = self.scan(string, count)
            parts = gaps[:1]
            for match, gap in zip(matches, gaps[1:]):
                parts += [repl(match) if callable(repl) else match.expand(repl), gap]
            return "".join(parts), len(matches)

        def sub(self, repl, string, count=0):
            return self.subn(repl, string, count)[0]

    def compiled(pattern, flags=0):
        return pattern if isinstance(pattern, Pattern) else Pattern(pattern, flags)

    def searching(method):
        return lambda pattern, string, flags=0: getattr(compiled(pattern, flags), method)(string)

    def replacing(method):
        return lambda pattern, repl, string, count=0, flags=0: getattr(compiled(pattern, flags), method)(repl, string, count)

    def split(pattern, string, maxsplit=0, flags=0):
        return compiled(pattern, flags).split(string, maxsplit)

    def escape(text):
        return "".join(["\\" + one if one in "()[]{}?*+-|^$\\.&~# \t\n\r" else one for one in text])

    members = {name: searching(name) for name in ("match", "fullmatch", "search", "findall", "finditer")}
    members.update(sub=replacing("sub"), subn=replacing("subn"), split=split)
    members.update(compile=compiled, escape=escape, error=ValueError)
    members.update(I=2, IGNORECASE=2, M=8, MULTILINE=8, S=16, DOTALL=16, U=32, UNICODE=32)
    members.update(X=64, VERBOSE=64, A=256, ASCII=256)
    return members


module_makers["re"] = make_re
