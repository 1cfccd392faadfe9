from _prelude import ask as _ask


def normalize(form, unistr):
    if form not in ("NFC", "NFD", "NFKC", "NFKD"):
        raise ValueError("invalid normalization form")
    return _ask("unicode", form, unistr)
