# Each function is called often enough to reach its typed form, and then meets something that the form cannot do.
import math
import sys

N = 6000
SCALE = 3


def show(function, *arguments):
    try:
        print(function.__name__, repr(function(*arguments)))
    except Exception as error:
        lines, entry = [], error.__traceback__.tb_next
        while entry and len(lines) < 3:
            lines.append(entry.tb_lineno)
            entry = entry.tb_next
        print(function.__name__, type(error).__name__, "at lines", lines)


def warm(function, *arguments):
    for _ in range(N):
        function(*arguments)


def fib(n):
    return n if n < 2 else fib(n - 1) + fib(n - 2)


def factorial(n):
    if n <= 1:
        return 1
    return n * factorial(n - 1)


def lowest(n):
    return lowest(n - 1) * 2 if n > 0 else -1


def depth(n):
    return 0 if n == 0 else 1 + depth(n - 1)


def halves(x, steps):
    return x if steps < 1 else halves(x / 2 - x * 0.25, steps - 1)


def ways(n, most=None):
    if most is None or most > n:
        most = n
    return 1 if most <= 1 else ways(n - most, most) + ways(n, most=most - 1)


def is_even(n):
    return n == 0 or is_odd(n - 1)


def is_odd(n):
    return n != 0 and is_even(n - 1)


def scaled(a, b):
    return a * SCALE + b // a - abs(b)


def checked_root(x):
    if x * 2 + 1 > 1000:
        raise ValueError(x)
    return math.sqrt(x), x - 1


def fold(tree, combine):
    if tree is None:
        return 0
    left, label, right = tree
    return combine(fold(left, combine), label, fold(right, combine))


def weigh(left, label, right):
    return left * 3 + label + right * 5


def guarded(n):
    return 0 < n < guarded(n - 1) + 5


class Counter:
    step = 2

    def __init__(self):
        self.count = self.total = 0

    def add(self, amount, parts):
        self.count += self.step
        self.total += amount // parts
        return self.count - 1

    def mean(self):
        return self.total / self.count

    def spread(self, other):
        return self.mean() - other.mean()


class Truthy:
    def __bool__(self):
        print("asked")
        return False


def first_of(items, fallback):
    return items[0] + items[-1] + 1 if items else fallback


def sums_calls(items):
    total = 0
    for item in items:
        total += weigh(item, 1, 2)
    return total


print(fib(22), ways(40))
for argument in 20.0, True, "x":
    show(fib, argument)
warm(factorial, 5)
for argument in 20, 21, 5.0:
    show(factorial, argument)
warm(lowest, 3)
for argument in 62, 63, 64:
    show(lowest, argument)
warm(halves, 8.0, 3)
for argument in 8, math.inf, 1e-320:
    show(halves, argument, 2)

warm(depth, 3)
warm(is_even, 4)
sys.setrecursionlimit(60)
for function in depth, is_even:
    for argument in range(56, 60):
        show(function, argument)
sys.setrecursionlimit(30000)
show(depth, 25000)

original = fib
fib = lambda n: 100
show(original, 10)
fib = original
is_odd.__code__ = depth.__code__
show(is_even, 4)

warm(scaled, 2, 7)
show(scaled, 0, 7)
show(scaled, -2, 7)
SCALE = 0.5
show(scaled, 2, 7)
abs = lambda number: -1
SCALE = 3
show(scaled, 2, 7)
del abs, SCALE
show(scaled, 2, 7)

warm(checked_root, 4.0)
for argument in 9, -1.0, 600.0, math.nan:
    show(checked_root, argument)

tree = ((None, 1, None), 2, [None, 3, None])
warm(fold, tree, weigh)
show(fold, tree, weigh)
show(fold, tree, max)
show(fold, tree, lambda a, b, c: print(b) or b)
show(fold, ((None, 1), 2, None), weigh)
warm(guarded, 3)
show(guarded, 0)
show(guarded, 7)

counter, other = Counter(), Counter()
warm(counter.add, 10, 3)
show(counter.add, 10, 0)
show(counter.add, 10.0, 4)
print(counter.count, counter.total)
Counter.step = 5
show(other.add, 10, 2)
warm(counter.spread, other)
show(counter.spread, Counter())
other.mean = lambda: 1
show(counter.spread, other)
Counter.mean = lambda self: 7
show(counter.spread, counter)

warm(first_of, [1, 2], 0)
for argument in [], (4,), "ab", {0: 1, -1: 2}, 0.0, Truthy():
    show(first_of, argument, "none")

show(sums_calls, [1] * N + [2.5] + [1 << 62])
weigh = lambda a, b, c: 1
show(sums_calls, [1] * N)


# The first of these makes calls of the name look pure. The second stores, and then outgrows 64 bits.
def grows(cells, n):
    return n


def grows(cells, n):
    cells[n] += 1
    return grows(cells, n - 1) * 1024 if n > 0 else 1


cells = [0] * 9
warm(grows, cells, 1)
show(grows, cells, 8)
print(cells)
