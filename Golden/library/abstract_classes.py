# Abstract base classes: abstract methods, registration, mixin methods and patterns.
import abc
import collections
from collections.abc import Callable, Hashable, Iterator, Mapping, MutableMapping, MutableSequence, MutableSet, Sequence


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


class Shape(abc.ABC):
    @abc.abstractmethod
    def area(self): ...

    @property
    @abc.abstractmethod
    def name(self): ...


@Sequence.register
class Pair:
    def __len__(self):
        return 2

    def __getitem__(self, index):
        return "xy"[index]


class Bag(MutableSet):
    def __init__(self, items=()):
        self.items = list(dict.fromkeys(items))

    def __contains__(self, item): return item in self.items
    def __iter__(self): return iter(self.items)
    def __len__(self): return len(self.items)
    def __repr__(self): return f"Bag({self.items})"
    def add(self, item): self.items += [item] * (item not in self)
    def discard(self, item): self.items = [kept for kept in self if kept != item]


class Row(MutableSequence):
    def __init__(self): self.items = []
    def __len__(self): return len(self.items)
    def __getitem__(self, index): return self.items[index]
    def __setitem__(self, index, item): self.items[index] = item
    def __delitem__(self, index): del self.items[index]
    def insert(self, index, item): self.items.insert(index, item)


attempt(Shape, type("Square", (Shape,), {"name": ""}), MutableMapping, lambda: Shape.register(1), lambda: Shape.register(object))
print(issubclass(int, Shape), Shape.register(int), isinstance(True, Shape))
for value in [], "", b"", range(0), {}, {}.keys(), set(), iter([]), len, collections.deque(), (n for n in ""), Pair(), Bag():
    print(type(value).__name__, [name for name in sorted(collections.abc.__all__)
                                 if name != "ByteString" and isinstance(value, getattr(collections.abc, name))])

bag, row = Bag("abc"), Row()
bag ^= "cd"
print(bag | "z", bag & "ab", "az" - bag, bag <= set("abcd"), bag == set("abd"), bag.pop(), Bag([1])._hash() == hash(frozenset([1])))
row += "hello"
row.reverse()
row.remove("l")
print(list(row), row.pop(), row.index("e"), list(reversed(row)), "o" in row, row.count("l"))
for subject in Pair(), row, collections.UserDict(a=1), collections.deque("p"), bag:
    match subject:
        case [first, *_]:
            print("sequence", first)
        case {"a": found}:
            print("mapping", found, subject.keys(), list(subject.values()))
        case _:
            print("neither")
print(Callable[[int], str], Callable[..., int].__args__, Mapping[str, int], Iterator[int], Hashable, MutableMapping.__mro__[1:4])
print(sorted(abc.ABCMeta("Meta", (type, Shape), {}).__abstractmethods__))
