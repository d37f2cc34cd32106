# Nested loops, and functions with a loop, run often enough for their typed forms to take over. Each then meets something
# that its form must leave to the readable code, part of the way through a turn.
import math

ROUNDS = 1500


def attempt(function, *arguments):
    try:
        return function(*arguments)
    except Exception as error:
        trace = error.__traceback__.tb_next
        return f"{type(error).__name__}: {error}, {trace.tb_lineno - trace.tb_frame.f_code.co_firstlineno} lines in"


def scale_rows(rows, weights):
    total = 0
    for i in range(len(rows)):
        factor = rows[i][0]
        for j in range(3):
            rows[i][j] *= factor
            rows[i][j] += weights[i][j]
        total += factor
        for k, weight in enumerate(weights[i]):
            rows[i][k] //= weight
        total += rows[i][2]
    return total


for odd in 3, 2**70, 1.5, 0, None:
    rows = [[2, i, 5] for i in range(ROUNDS)]
    weights = [[1, 2, 3] for _ in range(ROUNDS)]
    weights[-2][1] = odd
    print(attempt(scale_rows, rows, weights), rows[-3:])


def until_negative(rows):
    i = seen = 0
    while i < len(rows):
        row = rows[i]
        i += 1
        j = 0
        while j < len(row):
            row[j] += 1
            if row[j] < 0:
                break
            j += 1
        seen += 12 // (j + row[0])
    return seen


for last in [1, -5, 1], [-1, 4], [-3, 0, -9], [1, 2**63 - 1, 1]:
    rows = [[1, 2, 3] for _ in range(ROUNDS)] + [last]
    print(attempt(until_negative, rows), rows[-2:])


def grow_while_walking(rows):
    for row in rows:
        for item in row:
            if item > 0:
                row.append(item - 1)


rows = [[0, 0, 0, 0, 2] for _ in range(ROUNDS)]
for row in rows:
    del row[:4]
grow_while_walking(rows)
print(rows[-1], sum(map(len, rows)))


def grow_the_item(pairs):
    for first, second in pairs:
        for _ in range(2):
            pairs[first].append(10 // second)


pairs = [[i, 5, 0, 0] for i in range(ROUNDS)] + [[ROUNDS, 0.5, 0, 0]]
for pair in pairs:
    del pair[2:]
print(attempt(grow_the_item, pairs), pairs[-2:])


def zipped(xs, ys, rounds):
    for turn in range(rounds):
        for x, y in zip(xs, ys):
            xs[0] = (x + y + turn) % 7
        for k in reversed(range(1, 6, 2)):
            ys[k % len(ys)] = (ys[0] << turn // 22) % 5
    return xs, ys


print(zipped([1, 2, 3], [4, 5], ROUNDS))


def primes_below(limit):
    found = []
    for n in range(2, limit):
        for divisor in range(2, math.isqrt(n) + 1):
            if n % divisor == 0:
                break
        else:
            found.append(n)
    return found


print(sum(primes_below(5000)))


def steps(n):
    count = 0
    while n != 1:
        n = n // 2 if n % 2 == 0 else 3 * n + 1
        count += 1
    return count


def position(items, wanted):
    for index, item in enumerate(items):
        if item == wanted:
            return index
    return -1


print(sum(steps(n) for n in range(1, 7000)), steps(2**62 + 1), steps(6.0), attempt(steps, None))
print(sum(position([4, 5, 6], n % 9) for n in range(7000)), position((1, 2.0), 2), position("abc", "c"), position({7: 0}, 7))


def shadowed(rows):
    total = 0
    for row in rows:
        for k in range(2):
            total += row[k]
    return total


rows = [[1, 10, 100]] * ROUNDS
print(shadowed(rows))
range = lambda stop: [stop]
print(shadowed(rows))
del range


class Point:
    __slots__ = ("x",)


def follow(point, other):
    total = 0
    for i in range(ROUNDS):
        other.x = i
        total += point.x + point.alias
    return total


Point.alias = Point.x
point = Point()
point.x = 0
print(follow(point, point))


def exchange(a, b):
    a.x = 1
    b.x = 2
    return a.x * 10 + b.x + 0


other = Point()
other.x = 0
print({exchange(point, other) for _ in range(6000)}, exchange(point, point))


# These are spelt like what the forms themselves use.
ByteWrite = Resumption = 1


def write(cells, IsUndisturbed):
    flags = bytearray(2)
    for stage in range(ROUNDS):
        for rest in range(2):
            cells[rest] = stage + IsUndisturbed * Resumption
            flags[rest] = ByteWrite
    return cells, flags


print(write([0, 0], False))
