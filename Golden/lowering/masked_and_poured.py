# Hot loops wrap their arithmetic under a mask, and generators give sum, any, all and list many items in one step.
import sys


def scramble(seed, count):
    total = 0
    for step in range(count):
        seed = (seed * 6364136223846793005 + step) & 0x7FFFFFFFFFFFFFFF
        total = ((total ^ seed) * 1099511628211 - step * seed) % 2**62
        total += (-step * 4611686018427387904 - seed) & 255
    return seed, total


def remainders(start, count):
    for _ in range(count):
        start = (start * 1664525 + 1013904223) % 4294967296
    return start


print(scramble(1, 3000), scramble(-5, 3000), scramble(2**80, 3000), scramble(True, 3000))
print(remainders(7, 3000), remainders(-2**62, 3000), remainders(7.5, 3000))


def attempt(function, *arguments):
    try:
        return function(*arguments)
    except Exception as error:
        entry, names = error.__traceback__, []
        while entry:
            names.append((entry.tb_frame.f_code.co_name, entry.tb_lineno))
            entry = entry.tb_next
        return repr(error), names


class Watcher:
    """Reports whether the generator has stopped, as it must have before any method of an item runs."""

    def __radd__(self, other):
        print("add", other, current.gi_running, sys._getframe(1).f_code.co_name, end="; ")
        return other

    def __bool__(self):
        print("bool", current.gi_running, end="; ")
        return False


def each(items):
    for item in items:
        yield item


for items in ([1, True, 2**62, 2**62, 2**62, 0.1], [1, 0.1, 0.2, 3, 1e100, 1, -1e100], [0.1, 1j, 0.2, 2, 0.7j], [1, Watcher(), 0.5, Watcher(), 0.1],
              [False, False, Watcher(), True, 1], [True, True, 0], [1, "a"], []):
    for function in (sum, any, all):
        for current in ((item for item in items), each(items)):
            print(attempt(function, current), len(list(current)), end=" ")
    print()

print(attempt(sum, (1 // n for n in (2, 1, 0))), attempt(list, (n.real for n in (1, 2, 3, 4, 5, "six"))))

seen = [0]
seen.extend(len(seen) + n for n in range(9))
print(seen)


def handling():
    yield 1
    try:
        raise KeyError("held")
    except KeyError:
        yield 2
        yield repr(sys.exception())
    yield from (3, 4, 5)
    yield sys._getframe().f_lineno
    yield repr(sys.exception())
    return "unseen"


print(list(handling()), sum(n for n in handling() if type(n) is int), [part for whole in ((), (1,), (2, 3), (4, 5, 6)) for part in whole])
