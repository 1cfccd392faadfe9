from _prelude import refuse as _refuse


def _is_letter(character):
    return character.isalpha() or character == "_"


def _breaks_after(word, place):
    """A hyphen ends a chunk if it has two letters before it and two after, with or without a hyphen between them."""
    shape = "".join(["a" if _is_letter(one) else one for one in word])
    return shape[:place].endswith(("aa", "a-a")) and shape[place + 1 :].startswith(("aa", "a-a"))


def _chunks_of(text, break_on_hyphens):
    import re

    chunks = []
    for word in re.findall(" +|[^ ]+", text):
        if break_on_hyphens and "--" in word and word.strip("-"):
            _refuse("textwrap does not support -- inside a word")
        start = 0
        for place in range(len(word) if break_on_hyphens and "-" in word else 0):
            if word[place] == "-" and _breaks_after(word, place):
                chunks.append(word[start : place + 1])
                start = place + 1
        chunks.append(word[start:])
    return chunks


def _take_line(chunks, room, break_long_words, break_on_hyphens):
    line, length = [], 0
    while chunks and length + len(chunks[0]) <= room:
        length += len(chunks[0])
        line.append(chunks.pop(0))
    if chunks and len(chunks[0]) > room:
        if break_long_words:
            word, end = chunks[0], 1 if room < 1 else room - length
            hyphen = word.rfind("-", 0, end) if break_on_hyphens else -1
            end = hyphen + 1 if hyphen > 0 and word[:hyphen].strip("-") else end
            line.append(word[:end])
            chunks[0] = word[end:]
        elif not line:
            line.append(chunks.pop(0))
    return line[:-1] if line and not line[-1].strip() else line


def _cut_short(lines, line, margin, width, placeholder):
    while line and (not line[-1].strip() or len(margin + "".join(line) + placeholder) > width):
        line.pop()
    if line:
        return lines + [margin + "".join(line) + placeholder]
    if lines and len(lines[-1].rstrip() + placeholder) <= width:
        return lines[:-1] + [lines[-1].rstrip() + placeholder]
    return lines + [margin + placeholder.lstrip()]


def wrap(
    text,
    width=70,
    *,
    initial_indent="",
    subsequent_indent="",
    break_long_words=True,
    break_on_hyphens=True,
    max_lines=None,
    placeholder=" [...]",
):
    if width <= 0:
        raise ValueError("invalid width %r (must be > 0)" % width)
    if (
        max_lines is not None
        and len((subsequent_indent if max_lines > 1 else initial_indent) + placeholder.lstrip()) > width
    ):
        raise ValueError("placeholder too large for max width")
    chunks = _chunks_of(text.expandtabs().translate(str.maketrans("\n\r\v\f", "    ")), break_on_hyphens)
    lines = []
    while chunks:
        margin = subsequent_indent if lines else initial_indent
        if lines and not chunks[0].strip():
            del chunks[0]
        line = _take_line(chunks, width - len(margin), break_long_words, break_on_hyphens)
        is_last_allowed = max_lines is not None and len(lines) + 1 >= max_lines
        if line and is_last_allowed and ("".join(chunks).strip() or len(margin + "".join(line)) > width):
            return _cut_short(lines, line, margin, width, placeholder)
        if line:
            lines.append(margin + "".join(line))
    return lines


def fill(text, width=70, **options):
    return "\n".join(wrap(text, width, **options))


def shorten(text, width, **options):
    return fill(" ".join(text.split()), width, max_lines=1, **options)


def dedent(text):
    lines = [line if line.strip(" \t") else "" for line in text.split("\n")]
    margins = [line[: len(line) - len(line.lstrip(" \t"))] for line in lines if line]
    shared = min(margins, default="")
    while not all(margin.startswith(shared) for margin in margins):
        shared = shared[:-1]
    return "\n".join([line[len(shared) :] for line in lines])


def indent(text, prefix, predicate=None):
    return "".join([prefix + line if (predicate or str.strip)(line) else line for line in text.splitlines(True)])
