# Each loop runs long enough to reach its typed form, and then meets something that the form cannot do.
import math

N = 1500


def show(function, *arguments):
    try:
        print(function.__name__, function(*arguments))
    except Exception as error:
        print(function.__name__, repr(error), "at line", error.__traceback__.tb_next.tb_lineno)


def outgrows_64_bits(total, step):
    for k in range(N):
        total += step
    return total


def adds_items(items):
    total = 0
    for item in items:
        total = total + item * 2
    return total


def floors(items, divisor):
    quotients = remainders = 0
    for item in items:
        quotients += item // divisor
        remainders += item % divisor
    return quotients, remainders


def compares_exactly(items, bound):
    count = 0
    for item in items:
        if item > bound:
            count += 1
    return count


def stores_before_failing(cells, divisors):
    for k in range(len(cells)):
        cells[k] += 1
        cells[k] += 6 // divisors[k]


def shifts_along(target, source):
    for k in range(1, N):
        target[k] = source[k - 1] + 1
    return target[-1]


def pairs(left, right):
    total = 0
    for a, b in zip(left, right):
        total += a * 3 - b
    return total


def makes_nans(cells, infinity):
    for k in range(N):
        cells[k] = infinity - infinity
    return cells.count(cells[-1]), len(set(cells))


def roots(items):
    total = 0.0
    for item in items:
        total += math.sqrt(abs(item)) + math.sqrt(item)
    return total


def keeps_its_variable(items):
    for index, item in enumerate(items, 5):
        if item < 0:
            break
        last = item + index
    return index, item, last


class Body:
    def __init__(self):
        self.x = 0.5


class Watched:
    x = property(lambda self: 1, lambda self, value: print("set to", value))


def moves(bodies):
    for body in bodies:
        body.x += 0.25
    return bodies[0].x


show(outgrows_64_bits, 2**63 - 1200, 1)
show(outgrows_64_bits, -(2**63) + 1200, -1)
show(outgrows_64_bits, -0.0, -0.0)
for last in (0.5, True, 2**62, 2**70, 1j, None):
    show(adds_items, [1] * N + [last, 1])
show(floors, list(range(-N, N)), -7)
show(floors, [0] * N + [-(2**63)], -1)
show(floors, [k / 4 for k in range(-N, N)], -0.75)
show(compares_exactly, [0] * N + [2**53 + 1], 2.0**53)
cells = [0] * N
show(stores_before_failing, cells, [3] * (N - 2) + [0, 3])
print(cells[-4:])
show(stores_before_failing, cells, [3] * (N - 1))
print(cells[-4:])
show(shifts_along, [0] * N, [0] * N)
show(shifts_along, cells, cells)
show(shifts_along, (0,) * N, cells)
show(pairs, range(N), range(N, 0, -1))
shared = iter(list(range(2 * N + 1)))
show(pairs, shared, shared)
show(makes_nans, [0.0] * N, math.inf)
show(roots, [4.0] * N)
show(roots, [4.0] * N + [-1.0])
show(keeps_its_variable, [2] * N + [-1, 3])
show(moves, [Body()] * N + [Watched()])

abs = lambda number: 0.0
show(roots, [4.0] * N)

turns = 0
while turns < N:
    turns += 1
    if turns == N - 1:
        print("a function sees", (lambda: turns)())
print(turns)
