# The functools, types and sys modules.
import sys
import types
from collections.abc import Mapping, Sequence
from functools import *


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


@lru_cache(maxsize=3)
def fibonacci(n):
    "Adds the two before."
    return n if n < 2 else fibonacci(n - 1) + fibonacci(n - 2)


@singledispatch
def kind(value): return "object"
@kind.register
def _(value: int | float): return "number"
kind.register(Sequence, lambda value: "sequence")
kind.register(Mapping)(lambda value: "mapping")
kind.register(str, lambda value: "text")


class Meter:
    def scale(self, by, offset=0): return by * 10 + offset
    double = partialmethod(scale, 2)

    @cached_property
    def reading(self):
        print("measuring")
        return 4

    @singledispatchmethod
    def feed(self, value): return "anything"
    @feed.register
    def _(self, value: list): return "list"


print(fibonacci(40), fibonacci(n=2), fibonacci.cache_info(), fibonacci.__name__, fibonacci.__doc__, cache(len).cache_parameters())
print([kind(value) for value in (True, 1.5, [], "", {}, None)], reduce(divmod, [7, 2]), sorted("bca", key=cmp_to_key(lambda a, b: ord(b) - ord(a))))
meter = Meter()
print(meter.double(offset=1), meter.reading, meter.reading, vars(meter), meter.feed([]), meter.feed(1), wraps(Meter.scale)(lambda: 0).__qualname__)
print(partial(partial(print, Placeholder, 2, sep="-"), 1, end="."), partial(pow, Placeholder, 2)(5))
attempt(lambda: fibonacci([]), kind, lambda: reduce(max, []), lambda: partial(1), partial(pow, Placeholder, 2), lambda: kind.register(1, len))
Both = Mapping.register(type("Both", (Sequence,), {}))
print(kind.dispatch(Both)(None))
for root in "__lt__", "__le__", "__gt__", "__ge__":
    Rank = total_ordering(type("Rank", (), {root: lambda a, b: getattr(a.n, root)(b.n), "__eq__": lambda a, b: a.n == b.n,
                                            "__init__": lambda self, n: setattr(self, "n", n)}))
    print([(Rank(n) < Rank(1), Rank(n) <= Rank(1), Rank(n) > Rank(1), Rank(n) >= Rank(1)) for n in range(3)])


@types.coroutine
def pause():
    return (yield "paused")


async def wait():
    print(await pause())


task = wait()
attempt(lambda: task.send(None), lambda: task.send("resumed"))
space = types.SimpleNamespace({"a": 1}, b=[2])
Made = types.new_class("Made", (list[int],), exec_body=lambda members: members.update(size=1))
print(space, space.__replace__(a=0), space == types.SimpleNamespace(b=[2], a=1), Made, Made.__bases__, types.get_original_bases(Made))
print(sys.version_info[:2], sys.version_info >= (3, 14), sys.version_info.major, sys.float_info.epsilon, sys.exc_info(), sys.stdout.name)
print(sys.intern("".join("ab")) is sys.intern("ab"), sys._getframe().f_code.co_name, sys.modules["sys"] is sys, sys.getrecursionlimit())
attempt(type(sys.flags), lambda: setattr(sys.float_info, "max", 0), lambda: sys.setrecursionlimit(0))
