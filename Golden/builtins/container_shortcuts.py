# The shortcuts of built-in containers give way to subclasses, and leave errors as they are.
from collections import defaultdict, deque, namedtuple


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


def store(container, key, value):
    container[key] = value
    return container


class Overriding:
    def __len__(self):
        return 0

    def __getitem__(self, key):
        return "got"

    def __setitem__(self, key, value):
        print("set", value)

    def __iter__(self):
        return iter("xy")


for base, arguments in [(bytes, [b"ab"]), (bytearray, [b"ab"]), (deque, [[1, 2]]), (tuple, [[1, 2]]), (list, [[1, 2]]),
                        (defaultdict, [int, {0: 1, 1: 2}]), (frozenset, [[1, 2]])]:
    for kind in base, type("Sub", (Overriding, base), {}):
        container = kind(*arguments)
        first, second = container
        print(base.__name__, len(container), not container, first, second, list(container))
        for key in 0, -1, 2:
            attempt(lambda: container[key])
        attempt(lambda: store(container, 1, True)[1])

for value in 255, 256, -1, 1.0:
    attempt(lambda: store(bytearray(1), 0, value))
attempt(lambda: defaultdict(None)[1])
attempt(lambda: defaultdict(list)[[]])

x, y = namedtuple("Point", "x y")(1, 2)
print(x, y, {(1, "a", 2): 0}.get((1, "a", 2)), {(1, "a", 2): 0}.get((1.0, "a", 2)), (1, "a", 3) in {(1, "a", 2)})
left = same = [1]
left += [2]
print(left + [3], same)

# A few ints or strs are sorted in place, and equal keys keep their order.
words = "pear fig plum date kiwi 𝔸 ￿ apple".split()
for reverse in False, True:
    print(ascii(sorted(words, reverse=reverse)), ascii(sorted(words, key=len, reverse=reverse)))
    print(sorted([3, -1, 2**62, 0, 3], reverse=reverse))
