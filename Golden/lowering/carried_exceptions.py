# An exception that reaches its handler without a throw must look as if it had been thrown.
import sys


def lines(error):
    entry, found = error.__traceback__, []
    while entry:
        found.append((entry.tb_frame.f_code.co_name, entry.tb_lineno))
        entry = entry.tb_next
    return repr(error), found, repr(error.__context__)


class Manager:
    def __init__(self, suppresses):
        self.suppresses = suppresses

    def __enter__(self):
        return self

    def __exit__(self, kind, error, traceback):
        print("exit", kind, repr(sys.exception()))
        return self.suppresses


def check(number):
    if number < 0:
        raise ValueError(number)
    return number


def forwards(number):
    return check(number)


def passes_on(number):
    try:
        result = forwards(number)  # */ stays in its comment
    finally:
        print("cleanup", repr(sys.exception()))
    return result


def through_frames(number, suppresses):
    result = "unchanged"
    try:
        try:
            with Manager(suppresses):
                result = passes_on(number)
        except KeyError:
            print("the wrong handler")
    except ValueError as error:
        print(lines(error))
    return result


def through_a_builtin():
    try:
        result = sorted([1, -1], key=check)
    except ValueError as error:
        print(lines(error))


def inside_a_handler():
    try:
        raise KeyError("first")
    except KeyError:
        try:
            check(-2)
        except ValueError as error:
            print(lines(error))
        print(repr(sys.exception()))


class Defaulting(dict):
    def __missing__(self, key):
        return 10


def counts(table, key):
    try:
        table[key] += 1
    except KeyError as error:
        print(lines(error))
    except TypeError as error:
        print(type(error))
    return table


def converts(text, items):
    try:
        value = int(text)
    except ValueError as error:
        print(lines(error))
    try:
        value = float(text)
        value = next(items)
    except (ValueError, StopIteration) as error:
        print(lines(error))


def text_stays_text(table):
    try:
        table["*/"] = check(
            table["/*"],  # */
        )
    except KeyError as error:
        print(lines(error))
    try:
        result = table["one\ntwo\nthree\u2028\n"].upper()
    except KeyError as error:
        print(lines(error))


def in_a_chain_that_wraps(text):
    try:
        text = text.replace("a first piece that is rather long", "").replace("a second piece that is no shorter", "").index("?")
    except ValueError as error:
        print(lines(error))


def returns_seven():
    return 7
    yield


print(through_frames(1, False), through_frames(-1, False), through_frames(-1, True))
through_a_builtin()
inside_a_handler()
print(counts({}, "a"), counts({1.0: 1}, 1), counts(Defaulting(), "a"), counts({}, (1, 2)), counts({}, []))
converts("1.5", iter([]))
converts("x", iter([]))
converts(" 1_0 ", returns_seven())

text_stays_text({})
in_a_chain_that_wraps("")

stack = [3]
try:
    top: int = stack.pop()
    top: int = stack.pop()
except IndexError as error:
    print(top, lines(error), sys.exception() is error)
print(sys.exception())
