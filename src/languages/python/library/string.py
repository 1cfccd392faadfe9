ascii_lowercase = "abcdefghijklmnopqrstuvwxyz"
ascii_uppercase = ascii_lowercase.upper()
ascii_letters = ascii_lowercase + ascii_uppercase
digits = "0123456789"
hexdigits = digits + "abcdefABCDEF"
octdigits = digits[:8]
punctuation = "".join([chr(code) for code in range(33, 127) if chr(code) not in ascii_letters + digits])
whitespace = " \t\n\r\v\f"
printable = digits + ascii_letters + punctuation + whitespace


def capwords(s, sep=None):
    return (sep or " ").join([word.capitalize() for word in s.split(sep)])


class Template:
    def __init__(self, template):
        self.template = template

    def _fill(self, mapping, named, is_safe):
        import re

        def replacement(found):
            name = found[2] or found[3]
            if found[1] or (is_safe and name not in named and name not in mapping):
                return found[1] or found[0]
            if name is None:
                lines = self.template[: found.end()].split("\n")
                raise ValueError("Invalid placeholder in string: line %d, col %d" % (len(lines), len(lines[-1])))
            return str(named[name] if name in named else mapping[name])

        return re.sub(r"\$(?:(\$)|([_a-zA-Z]\w*)|\{([_a-zA-Z]\w*)\})?", replacement, self.template, flags=re.ASCII)

    def substitute(self, _mapping=None, **named):
        return self._fill({} if _mapping is None else _mapping, named, False)

    def safe_substitute(self, _mapping=None, **named):
        return self._fill({} if _mapping is None else _mapping, named, True)

    def _as_variable(self, _keeps_types):
        return self.template
