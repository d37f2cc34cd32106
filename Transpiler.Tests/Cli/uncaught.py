def recurse(n):
    if n == 0:
        return {}["key"]
    return recurse(n - 1)


def wrap():
    try:
        recurse(6)
    except KeyError as error:
        raise ValueError("wrapped") from error


def gather():
    try:
        wrap()
    except ValueError as error:
        error.add_note("a note")
        failure = error
    raise ExceptionGroup("several", [failure, ExceptionGroup("inner", [OSError(2, "gone"), TypeError()])])


print("before")
try:
    gather()
except Exception:
    prnt("after")
