# Named tuples, arrays, text, numbers, min and max, and long calls each have a short path, which must agree with the long one.
from array import array
from collections import namedtuple
from decimal import Decimal

Point = namedtuple("Point", "x y")
Swapped = namedtuple("Swapped", "y x")


class Labelled(Point):
    pass


def read(points):
    total = 0
    for point in points:
        total += point.x * 10 + point.y
    return total


def attempt(action):
    try:
        print(action())
    except (AttributeError, IndexError, OverflowError, TypeError) as error:
        print(type(error).__name__, error)


points = [Point(number, 1) for number in range(3000)]
labelled, turned = Labelled(1, 2), Point(1, 2)
labelled.label, turned.__class__ = "a", Swapped
for last in [Swapped(1, 2), labelled, turned, tuple.__new__(Point, [1]), tuple.__new__(Point, range(40))]:
    attempt(lambda: read([*points, last]))
attempt(lambda: setattr(points[0], "x", 5))
Point.x = Point.y
print(read(points))
del Point.y
attempt(lambda: read(points))

for code in "bBhHiIqQ":
    items = array(code, [0])
    bits = 8 * items.itemsize
    for number in [-1, 2 ** (bits - 1) - 1, -(2 ** (bits - 1)), 2 ** (bits - 1), 2**bits - 1, 2**bits, 0.5]:
        try:
            items[0] = number
        except (OverflowError, TypeError) as error:
            print(type(error).__name__, end=" ")
        print(items[0], end=" ")
    print(len(items), items.count(items[0]))

print([(unit in "a\U0001f600\0é", unit in "") for unit in ["a", "b", "\0", "é", "\ud83d", ""]])
numbers = [1, 2, 3]
for index in [-1, -3, -4, -(2**63), True]:
    attempt(lambda: (numbers[index], "aéb"[index]))

nan = float("nan")
for values in [[1, 1.0, True], [0.0, -0.0], [nan, 1.0], [1.0, nan, 2.0], [3, 2.5, 2**70, -1], [2, "a"]]:
    attempt(lambda: (min(value for value in values * 1000), max(value for value in values * 1000)))
print(max((number * 2 for number in range(3000) if number < 0), default=None), min(number % 7 > 2 for number in range(3, 3000)))


class Summer:
    def add(self, a, b, c, d, e, f=0):
        return [a, b, c, d, e, f]

    plain = staticmethod(lambda *given: given)


summer = Summer()
print(summer.add(1, 2, 3, 4, 5), summer.add(1, 2, 3, 4, 5, 6), summer.plain(1, 2, 3, 4, 5), summer.plain(1, 2, 3, 4, 5, 6))

for number in [-(2**64), -(2**64) - 1, -(3**100), -(2**200), -(2**63) - 1, -5]:
    print([number >> count for count in (0, 1, 64, 65, 200, 201, 10**6)], number & 255, number & (2**64 - 1))
big = 7**200
print(big & (big >> 9), big | 3**200, big ^ (big << 3), oct(big), hex(-big), bin(big).count("1"), int("7"), int("٧"))
print("they're 3rd_b-c".title(), "aB1`{@[".swapcase(), "éA aB".title(), "zIP".capitalize())
print([str(Decimal(text) / divisor) for text in ["-0.10", "1.", ".5", "999999999999999999", "1_0"] for divisor in [8, 100, 3]])
