# Calls, divisions and yields inside a statement keep their order, lines and tracebacks when they raise without a throw.
import sys
from contextlib import contextmanager, suppress

base = 100


def lines(error):
    entry, found = error.__traceback__, []
    while entry:
        if entry.tb_frame.f_globals is globals():
            found.append((entry.tb_frame.f_code.co_name, entry.tb_lineno))
        entry = entry.tb_next
    return repr(error), found, repr(error.__context__)


def check(number, *, scale=1):
    global base
    base += 1
    print("check", number, end="; ")
    if number < 0:
        raise ValueError(number)
    return number * scale


class Loud:
    def __getattr__(self, name):
        print("get", name, end="; ")
        return max if name == "most" else 7

    def __iter__(self):
        yield check(self.size - 8)


def passing(function):
    def wrapper(*args, **kwargs):
        return function(*args, **kwargs)
    return wrapper


wrapped = passing(check)
loud = Loud()


def after_a_global(n):
    return base + check(n) * check(n - 1) + base


def after_attributes(n):
    return loud.most(loud.low, check(n), loud.high, check(n - 1, scale=3))


def after_a_rebinding(n):
    def bump():
        nonlocal n
        n += 10
        return check(n - 11)
    return n + bump() + n


def with_text(n):
    return ["*/ stays text", check(n), "/* too", f"{n}\n"[:1], check(n - 1)]


def over_lines(n):
    return (check(n)
            + check(
                n - 1,
                scale=check(n)))


def in_conditions(n):
    if check(n) and check(n - 1):
        return "both"
    return check(n + 5) if not check(n) else check(-n) or "never"


def in_stores(n):
    items, total = [0, 1, 2], 1
    items[n] = check(n)
    total += check(n) + 1
    first, second = check(n), items[check(n - 1):]
    return items, total, first, second


def through_a_wrapper(n):
    return wrapped(n - 1, scale=2) + 1


def through_unpacking(n):
    return check(*[n]) + check(**{"number": n}) + check(*loud)


def asserting(n):
    assert check(n) > 1, check(n + 20)
    return n


for function in (after_a_global, after_attributes, after_a_rebinding, with_text, over_lines, in_conditions, in_stores,
                 through_a_wrapper, through_unpacking, asserting):
    for argument in (2, 0, -1):
        try:
            print(function(argument))
        except (ValueError, AssertionError) as error:
            print(lines(error))


class Odd:
    def __rtruediv__(self, other):
        return "odd"

    __rfloordiv__ = __rmod__ = __rtruediv__


def divide(a, b):
    found = []
    for kind in range(3):
        try:
            found.append(a / b if kind == 0 else a // b if kind == 1 else a % b)
            result = a / b
            result = 1 + a // b
            result = a % b
        except (ZeroDivisionError, TypeError) as error:
            found.append(lines(error))
    try:
        return found, a % b
    except ArithmeticError as error:
        return found, lines(error)


for pair in [(7, 2), (7, 0), (7.5, 0), (7, -0.0), (1, False), (10**30, 0), (3, -2**63), ("%d", 0), (1, Odd())]:
    print(divide(*pair))


def counting(limit):
    for number in range(limit, -2, -1):
        try:
            sent = yield check(number)
            print("sent", sent, end="; ")
        except KeyError as error:
            print(lines(error))
            yield "handled"
        finally:
            print("finally", repr(sys.exception()), end="; ")
    return "done"


def drive(steps):
    generator = counting(1)
    for step in steps:
        try:
            if step == "close":
                print(generator.close(), generator.gi_frame)
            elif isinstance(step, Exception):
                print(generator.throw(step))
            else:
                value = generator.send(step)
                print(value)
        except (ValueError, StopIteration, OSError, TypeError) as error:
            print(lines(error))


drive([1, None, 2, 3, 4])
drive([None, KeyError("in"), None, OSError("out"), None])
drive([None, "close", None])


def stopping():
    yield 1
    raise StopIteration("inside")


try:
    print(list(stopping()))
except RuntimeError as error:
    print(lines(error), lines(error.__cause__))


def plain():
    yield 1
    print("never")


unfinished = plain()
print(next(unfinished), unfinished.close(), unfinished.gi_frame, list(unfinished))


@contextmanager
def guarded(mode):
    try:
        yield mode
    except ValueError:
        if mode == "swallow":
            return
        if mode == "replace":
            raise KeyError(mode)
        raise
    finally:
        print("left", repr(sys.exception()), end="; ")


for mode in ("swallow", "replace", "pass"):
    try:
        with guarded(mode):
            print(1 + check(-1))
        print("went on")
    except (KeyError, ValueError) as error:
        print(lines(error))

with suppress(KeyError, ZeroDivisionError):
    print("before")
    missing = {}["key"] + 1 / 0
    print("after")
