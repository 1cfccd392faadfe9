maxsize = 2**63 - 1


def exit(status=None):
    raise SystemExit(status)
