# Slices, pop, add, class patterns and making instances take shortcuts, which must give way wherever a program could tell.
import re
from collections import Counter, namedtuple
from dataclasses import dataclass, field


def attempt(function, *arguments, **keywords):
    try:
        return function(*arguments, **keywords)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Seen(list):
    def __getitem__(self, key):
        return key

    def pop(self):
        return "own pop"


class Two:
    def __index__(self):
        return 2


bounds = [None, 0, 2, -2, 99, -99, -2**63, 2**63 - 1, 2**70, True, Two()]
for items in ([1, 2, 3, 4, 5], (1, 2, 3, 4, 5), "abcde", "a\U0001F600cd\U0001F601", b"abcde", range(5)):
    differences = [(a, b, c) for a in bounds for b in bounds for c in bounds[2:] + [None]
                   if items[a:b:c] != items[slice(a, b, c)] or items[a:b] != items[slice(a, b)]]
    print(differences, ascii(items[1:-1]), ascii(items[::-2]), items[:] is items, attempt(lambda: items[::0]), attempt(lambda: items[1.0:]))
print(Seen()[1:2], Seen()[::3], {slice(1, 2): "key"}[1:2], attempt(lambda: (5).real[1:]))


class Adder(set):
    def add(self, item):
        return "own add"


print([attempt(lambda: target.pop()) for target in ([1, 2], [], Seen([1]), {3}, {}, "text")])
print([attempt(lambda: target.add([])) for target in (set(), Adder(), frozenset())])

first, second = set(), set()
first.add(1)
second |= {2}
first.clear()
first.update([3])
print(first, second, set(), set() | set(), 0 in set())

words = ["", "a", "ab", "abc", "abcd", "abcde", "abcdefgh", "abcdefghi", "x" * 40]
near = [word[:place] + "?" + word[place + 1:] for word in words for place in range(len(word))]
table = {"".join(list(word)): len(word) for word in words}
print([table[word] for word in words], any(word in table or (word, 1) in {("abcd", 1): 0} for word in near))
print([hash(word) == hash(word.encode()) for word in words], Counter([1, 1.0, True, (1, "a"), (1.0, "a"), "a"]))


@dataclass
class Point:
    x: int
    y: int = 5
    tags: tuple = field(default=(), compare=False)


class Plain:
    def __init__(self, a, b=2, /, c=3):
        self.a = a
        self.b = b
        self.c = c


for _ in range(2):
    print(Point(1), Point(y=2, x=3), attempt(Point), attempt(Point, 1, 2, 3, 4), attempt(Point, 1, x=2), attempt(Point, 1, z=2))
    print(vars(Plain(1)), vars(Plain(1, c=9)), attempt(Plain, a=1), attempt(Plain, 1, 2, 3, 4), attempt(Plain, 1, self=2))
    Point.__init__.__defaults__ = (6, "changed")
    Plain.b = property(lambda self: "property", lambda self, value: print("set", value))


def describe(subject):
    match subject:
        case Point(x=x, y=y, tags=tags):
            return x, y, tags
        case Plain(c=c, a=a):
            return c, a
    return "neither"


lacking = Point(1)
print([describe(subject) for subject in (Point(1), Point(2), Plain(1), lacking, 3)])
del lacking.x
Point.y = property(lambda self: "hidden", lambda self, value: None)
print(describe(lacking), describe(Point(7)))


def keyed(a, b=2, *, c, d=4):
    return a, b, c, d


print(keyed(1, c=3), keyed(d=0, c=3, a=1), attempt(lambda: keyed(1, 2, 3, d=4)), attempt(lambda: keyed(1, d=4)))


class Problem(Exception):
    def __init__(self, code, text="none"):
        super().__init__(text)
        self.code = code


class Returning(Exception):
    def __init__(self):
        return 1


class Pair(namedtuple("Pair", "left right")):
    def __init__(self, left, right):
        print("init", left, right)


print(Problem(1).args, Problem(1, text="t").args, attempt(Problem), attempt(Returning), attempt(ValueError, key=1), Pair(1, 2))


class Thing:
    pass


thing = Thing()
truths = [bool(thing), not thing]
Thing.__len__ = lambda self: 0
print(truths, bool(thing), not thing)

# A pattern is compiled again once it has done much work, and each match must keep its own groups.
pattern = re.compile(r"(a+)|(b)(c)?")
matches = [pattern.search("x" * 40 + text) for text in ["aa", "bc", "b", "z"] * 3000]
print({match and (match.groups(), match.span(), match.lastindex) for match in matches[1::4]}, matches[-4][1], matches[-2].groups())
print([float(text) for text in ("0.1", "-0", "123456789.12345", "-.3", "5.", "0.0000000000001", "9007199254740993")])
