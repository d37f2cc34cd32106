# An __init__ that only stores values need not be called, until the class or the function changes.
import sys


class Node:
    """A docstring does not matter."""

    def __init__(self, key, weight=1.5):
        """Nor here."""
        self.key, self.weight = key, weight
        self.left = self.right = None
        self.links: list = []
        self.__notes = {}
        self.label = "node"


class Packed:
    __slots__ = ("a", "b")

    def __init__(self, a, b):
        self.b = b
        self.a = a


class Shared:
    def __init__(self):
        self.first = self.second = []


class Loud(Node):
    def __setattr__(self, name, value):
        print("set", name)
        super().__setattr__(name, value)


class Narrow:
    __slots__ = ("a",)
    __init__ = Packed.__init__


def attempt(make, *arguments):
    try:
        print(vars(make(*arguments)))
    except Exception as error:
        print(type(error).__name__, error)


def nest(levels):
    return nest(levels - 1) if levels else Packed(1, 2).a


one, two = Node(1, 2), Node("k", 3)
print(vars(one), one.links is two.links, one._Node__notes is two._Node__notes)
attempt(Node, 1)
attempt(Node, 1, 2, 3)
print(vars(Node(weight=0, key=1)))
packed, shared = Packed(1, 2), Shared()
print(packed.a, packed.b, shared.first is shared.second)
attempt(Loud, 1, 2)
attempt(Narrow, 1, 2)

Node.weight = property(lambda self: 0, lambda self, value: print("weighs", value))
attempt(Node, 1, 2)
del Node.weight
attempt(Node, 1, 2)
Node.__init__.__code__ = Packed.__init__.__code__
attempt(Node, 1, 2)

sys.setrecursionlimit(40)
for levels in 39, 37, 36:
    try:
        print(nest(levels))
    except RecursionError:
        print("too deep")
