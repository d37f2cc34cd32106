"""Chains of generators, classes with their own __new__, class methods and wrappers, where the quick way must give way."""
import heapq
import sys
import traceback
from collections import namedtuple


def lines(error):
    return [(frame.name, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]


def leaf(ending):
    yield 1
    yield 2
    yield sys._getframe(1).f_code.co_name, sys._getframe(2).f_lineno
    yield 4
    return ending()


def link(depth, ending):
    result = yield from (link(depth - 1, ending) if depth else leaf(ending))
    yield depth, result
    return result + 1


def guarded(ending):
    try:
        raise KeyError("handled")
    except KeyError:
        yield from link(1, ending)
    yield repr(sys.exception())


def stop():
    raise StopIteration(3)


def again():
    return next(chain)


for ending in (lambda: 10, lambda: 1 / 0, stop, again, lambda: len(repr(sys.exception()))):
    for chain in (link(2, ending), guarded(ending)):
        try:
            for item in chain:
                print(item, chain.gi_running, end="; ")
        except Exception as error:
            print(repr(error), repr(error.__context__), lines(error), end="")
        print(chain.gi_frame)

inner = leaf(lambda: 5)
outer = (lambda: (yield from inner))()
print(next(outer), next(outer), inner.close(), next(outer, "over"))


def deep(n):
    yield n
    yield from deep(n + 1)


try:
    print(sum(1 for _ in deep(0)))
except RecursionError:
    print("too deep")


class Made:
    def __new__(cls, kind):
        if kind == "late":
            cls.__init__ = lambda self, kind: print("late init", kind)
        return kind if kind == "other" else object.__new__(Sub if kind == "sub" else cls)

    @classmethod
    def name(cls, *rest):
        return cls.__name__, rest


class Sub(Made):
    def __init__(self, kind):
        print("sub init", kind)


print([type(Made(kind)).__name__ for kind in ("own", "other", "sub", "own", "late", "own")])
for replacement in (classmethod(lambda cls, n: (cls.__name__, -n)), staticmethod(abs), Sub.name, None):
    for turn in range(2):
        print([target.name(turn) for target in (Made, Sub, object.__new__(Made), object.__new__(Sub))])
    Made.name = replacement

Point = namedtuple("Point", "x y")


class Reversed(Point):
    pass


points = [Reversed(2, 1), Reversed(1, 2), Reversed(1, 1)]
print(sorted(points), Reversed(1, 2) in {(1, 2)}, {Point(1, 2): "a"}[1, 2], Point(1, 2) < (1, 3))
Reversed.__lt__ = lambda a, b: tuple(a) > tuple(b)
heapq.heapify(points)
print(sorted(points), [heapq.heappop(points) for _ in range(3)])
Reversed.__hash__ = lambda self: 7
Reversed.__eq__ = lambda self, other: False
print(Reversed(1, 2) in {(1, 2)}, hash(Reversed(1, 2)), (Reversed(1, 2),) == ((1, 2),))

heap = [(n * 7 % 3, n * 5 % 4, str(n)) for n in range(20)] + [(1, 1), (1, 1), (0.5, 2), (2,)]
heapq.heapify(heap)
print([heapq.heappop(heap) for _ in range(9)], heap)


def wrapper(*args, **kwargs):
    return show(*args, **kwargs)


def show(a=0, b=1, c=2, d=3, *, e=4):
    return a, b, c, d, e


print([wrapper(*range(n)) for n in range(5)], wrapper(9, e=8))
for call in (lambda: wrapper(*range(5)), lambda: wrapper(1, a=2), lambda: "a".replace("b"), lambda: str.replace(1, "a", "b")):
    try:
        call()
    except TypeError as error:
        print(error)


def positive(n):
    if n <= 0:
        raise ValueError(n)
    return n


def check(rules, n):
    total = rules[0](n)
    for rule in rules:
        total += rule(n - 1)
    return total


for rules in ([positive, abs], [abs, lambda n: positive(n)], [abs, lambda n: 1 // n]):
    for n in (2, 1, 0):
        try:
            print(check(rules, n))
        except (ValueError, ZeroDivisionError) as error:
            print(repr(error), lines(error))
