# Every iterator of itertools, and the operator module.
import operator
from itertools import *


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


def show(*iterators):
    print(*(list(islice(iterator, 12)) for iterator in iterators))


def spell(*iterators):
    print(*(["".join(letters) for letters in iterator] for iterator in iterators))


show(count(2.5, 2), cycle("ab"), repeat(0, 2), accumulate([1, 2, 3]), accumulate([2, 3], operator.mul, initial=5), chain("a", [], "bc"))
show(compress("abc", [1, 0, 1]), dropwhile(bool, [1, 0, 1]), takewhile(bool, [1, 0, 1]), filterfalse(None, [1, 0]), starmap(pow, [(2, 3)]))
show(zip_longest("abc", "x", fillvalue="-"), pairwise("abc"), batched("abcde", 2), chain.from_iterable(["ab", "c"]))
spell(product("ab", "xy"), product("ab", repeat=0), permutations("abcd", 2), permutations("abc"), permutations("a", 2), permutations("ab", 0))
spell(combinations("abcd", 2), combinations("ab", 3), combinations_with_replacement("abc", 2), (group for _, group in groupby("aabccc")))
numbers = count()
show(islice(numbers, 1, 8, 3), islice(numbers, 0), islice(numbers, 3, 1), [next(numbers)])
first, second = tee(iter("abc"))
print(next(first), [list(copy) for copy in tee(first)], list(second), [(key, list(group)) for key, group in list(groupby("ab", ord))])
attempt(lambda: (count(1), count(1, 1.0), repeat("a", -1)), lambda: islice([], -1), lambda: islice([], 0, 1, 0), lambda: count("a"),
        lambda: list(batched("abc", 2, strict=True)), lambda: combinations([], -1), lambda: tee([], -1), lambda: list(chain([], 1)))

print(operator.itemgetter(0, -1)("abc"), operator.attrgetter("real.imag", "real")(3), operator.methodcaller("split", sep="b")("abc"))
print(operator.itemgetter("a"), operator.methodcaller("f", 1, b=2), operator.iadd([1], "a"), operator.__or__(1, 2), operator.call(max, 1, 2))
print(operator.indexOf("abc", "c"), operator.countOf([1, 1.0], 1), operator.length_hint(iter([1, 2])), operator.is_none(0), operator.inv(5))
attempt(lambda: operator.concat(1, 2), lambda: operator.index(1.0), lambda: operator.attrgetter(1), operator.itemgetter(1))
