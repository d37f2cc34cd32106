# Ranges, and the built-in functions that make or consume iterators.


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


huge = range(-10**20, 10**20, 7)
print(range(10)[::-3], range(5, 0, -2)[-1], huge[10**18], huge[::10**19], 5 in huge, huge.index(huge[-1]), next(reversed(huge)))
print(range(0) == range(3, 3), range(1, 2, 5) == range(1, 2), 2.0 in range(3), range(3).count(True), list(range(2**63 - 2, 2**63 + 1)))
attempt(lambda: len(huge), lambda: range(1, 2, 0), lambda: range(1.0), lambda: range(3)[3], lambda: range(3).index(7), range)

print(list(enumerate("ab", start=2**63 - 1)), list(zip("ab", range(5), "xyz")), list(zip()), list(map(pow, [2, 3], [3, 2], [5, 5])))
print(list(filter(None, [0, 1, "", "a"])), list(reversed("abc")), list(iter([3, 2, 1].pop, 3)), next(iter(()), "end"))
attempt(lambda: list(zip([1], [1], [], strict=True)), lambda: list(zip([], [1], strict=True)), lambda: map(len),
        lambda: list(map(max, [1], [], strict=True)), lambda: reversed({1}), lambda: iter(1, 2), lambda: next([]), lambda: filter(len),
        lambda: list(map(next, [iter([1]), iter([]), iter([2])])))

print(min(3, 1.0, 1), max("ab", "b", key=len), max([], default=None), min(1, 2, 3, 0), max(range(4), key=lambda n: -n), any([0, []]), all([]))
print(sum([0.1] * 10), sum([1e100, 1.0, -1e100, 1]), sum([2**62] * 4), sum([[1], [2]], []), sum([1, 2.5, 1j]), sum([True], start=-0.0))
attempt(min, lambda: min([]), lambda: max(1, 2, default=0), lambda: max(1, "a"), lambda: sum(["a"], ""), lambda: sum([1, "a"]))

print(1, "a", None, sep="-", end="!\n")
attempt(lambda: print(sep=1), lambda: print(colour=1), lambda: getattr(1, 2), lambda: getattr(1, "x", "fallback"), lambda: len(1),
        lambda: isinstance(1, (str, int | None)), lambda: issubclass(1, int), lambda: aiter([]), lambda: exit)


async def count():
    yield 1


async def read():
    numbers = aiter(count())
    print(await anext(numbers, "none"), await anext(numbers, "none"))


attempt(lambda: read().send(None))
