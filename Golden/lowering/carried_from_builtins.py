# Failures of operators and built-ins that a handler expects, in its own body and in the functions that it calls.
import heapq
import math
import struct
from collections import defaultdict, deque
from contextlib import suppress


def describe(error):
    lines, entry = [], error.__traceback__
    while entry:
        lines.append((entry.tb_frame.f_code.co_name, entry.tb_lineno))
        entry = entry.tb_next
    return f"{error!r} {lines} {error.__context__!r}"


def noisy(value):
    print("  evaluated", value)
    return value


def lookup(table, key):
    return int(table[key]) + noisy(1)


def ratio(table, key):
    return 10 // lookup(table, key)


def split(line):
    name, value = line.split("=")
    return name, float(value)


def helpers():
    table = {"a": "1", "b": "x", "c": "-1", (1, 2): None}
    for key in ["a", "b", "c", "d", (1, 2), (2, 1), []]:
        try:
            print(ratio(table, key))
        except (KeyError, ValueError, ZeroDivisionError, TypeError) as error:
            print(describe(error))
    for container in [["7"], ("7", "8"), "7\U0001f600", defaultdict(str), b"7", range(1)]:
        for key in (1, -3):
            try:
                print(lookup(container, key))
            except (IndexError, ValueError) as error:
                print(describe(error))
    for line in ["a=1", "a", "a=b=c", "a=b", "a=-nan"]:
        try:
            name, value = split(line)
            print(name, struct.pack(">d", value).hex())
        except ValueError as error:
            print(describe(error))


def unready():
    # The same functions, called by code that is not ready for their exceptions.
    try:
        print(list(map(ratio, [{}], ["k"])))
    except KeyError as error:
        print(describe(error))
    try:
        print(sorted(["a"], key=split))
    except ValueError as error:
        print(describe(error))


def methods():
    for items in ([], [1], deque(), deque([1]), set(), {1}, {}, {1: 2}, (1,), "1"):
        for step in range(6):
            try:
                if step == 0:
                    print(items.index(2))
                elif step == 1:
                    items.remove(2)
                elif step == 2:
                    print(items.pop(-2))
                elif step == 3:
                    print(items.popleft())
                elif step == 4:
                    print(items.pop())
                else:
                    print(heapq.heappop(items))
            except (LookupError, ValueError, AttributeError) as error:
                print(type(items).__name__, step, describe(error))
            except TypeError:
                print(type(items).__name__, step, "TypeError")
    for number in (4, -1):
        try:
            print(math.sqrt(number), "abc".index("c", number), [1, 2].index(1, 1))
        except ValueError as error:
            print(describe(error))
    table = {1: 1}
    for key in (1, 1, "1"):
        with suppress(KeyError):
            del table[key]
            print("deleted")
    try:
        items = [1]
        del items[key == 1 or 3]
    except IndexError as error:
        print(describe(error))


class Plain:
    pass


class Slotted:
    __slots__ = ("size",)


def size_of(thing):
    return thing.size + noisy(0)


def attributes():
    first, second = Plain(), Plain()
    second.size = 2
    for change in range(5):
        if change == 1:
            Plain.size = 3
        elif change == 2:
            del Plain.size
        elif change == 3:
            Plain.__getattr__ = lambda self, name: 4
        elif change == 4:
            del Plain.__getattr__
            vars(first)["size"] = 5
        for thing in (first, second, Slotted(), None, "text", Plain, math):
            try:
                print(size_of(thing))
                thing.grow(noisy(1))
            except AttributeError as error:
                print(describe(error), error.name, error.obj is thing)
            except TypeError as error:
                print(describe(error))


class Account:
    def __init__(self, balance, *, result=None):
        self.balance = int(balance)
        if self.balance < 0:
            raise ValueError("overdrawn")
        return result

    def spend(self, text):
        self.balance -= self.take(text)

    def take(self, text):
        self.balance = 100
        return int(text)


def classes():
    for text in ["1", "x", "-1", "2"]:
        try:
            account = Account(text)
            spend = account.spend
            spend("3")
            print(account.balance)
            spend("y")
        except ValueError as error:
            print(describe(error))
        try:
            Account(text, result=1)
        except (ValueError, TypeError) as error:
            print(describe(error))


total = 0


def reset(text):
    global total
    total = 1000
    return int(text)


def divide(a, b):
    return a / b


def updates():
    global total
    sums, operations = {"a": [1]}, {"/": divide}
    for key, text in [("a", "2"), ("b", "3"), ("a", "z"), ("a", "0")]:
        try:
            total += reset(text)
            shared = sums["a"]
            sums[key] += [noisy(int(text))][:]
            print(total, shared, operations["/"](1, int(text)))
        except (KeyError, ValueError, ZeroDivisionError) as error:
            print(total, describe(error))


helpers()
unready()
methods()
attributes()
classes()
updates()
try:
    raise OSError("outer")
except OSError:
    unready()
    updates()
