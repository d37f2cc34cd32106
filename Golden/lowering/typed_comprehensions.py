# Comprehensions and appending loops that run long enough to reach their typed forms, and then meet what those cannot do.
import math

N = 1500
INTS = list(range(N))
FLOATS = [number / 7 for number in INTS]


def show(function, *arguments):
    try:
        result = function(*arguments)
        print(function.__name__, (len(result), result[:2], result[-3:]) if isinstance(result, list) else result)
    except Exception as error:
        lines, entry = [], error.__traceback__.tb_next
        while entry:
            lines.append((entry.tb_frame.f_code.co_name, entry.tb_lineno))
            entry = entry.tb_next
        print(function.__name__, repr(error), lines)


def dot(left, right, start=0):
    return sum((a * b for a, b in zip(left, right)), start)


def scaled(items, factor):
    return [item * factor for item in items]


def reciprocals(items):
    return [(place, 1 / item) for place, item in enumerate(items) if place % 3 if item != 8]


def count_above(items, bound):
    return sum(item > bound for item in items)


def decides_midway(items):
    rest = (item % 1300 - 1200 for item in items)
    return all(rest), next(rest), any(rest), next(rest), sum(rest)


def extends_what_it_reads(back):
    items = [1]
    items.extend(items[-1] + len(items) + items[back] % 2 for _ in range(N))
    return items


def distinct_nans(items):
    made = [item - item for item in items]
    return made[-1] is made[-2], made.count(made[-1])


def reads_too_soon(items):
    return [item + late if item > 1400 else item for item in items]
    late = 1


def sees_a_change(items):
    factor = 1
    rest = (item * factor > 1300 for item in items)
    found = any(rest)
    factor = 0
    return found, sum(rest)


def prefix_sums(items):
    sums = [0]
    for item in items:
        sums.append(sums[-1] + item)
    return sums


def appends_under_another_name(target, source, back):
    for k in range(N):
        target.append(source[-1] + source[back] % 3 + len(source) + source[k])
    return target


def appends_before_failing(divisors):
    made = []
    try:
        for divisor in divisors:
            made.append(divisor + 1)
            made.append(60 // divisor)
    except ZeroDivisionError:
        return made


def walks_as_it_grows(target):
    for item in target:
        if item < 2 * N:
            target.append(item + 1)
    return target


def unpacks_after_growing(rows):
    total = 0
    for row in rows:
        a, b = row
        if a > 1400:
            row.append(a + b)
        a, b = row
        total += a * b
    return total


class Loud(list):
    def append(self, item):
        super().append(item + 1)


for arguments in [(INTS, INTS), (FLOATS, FLOATS), (INTS + [2**62] * 3, INTS + [1] * 3), (INTS + FLOATS, INTS + INTS),
                  (FLOATS + INTS, FLOATS + INTS), (FLOATS + [1e308] * 2, FLOATS + [1.0] * 2), (FLOATS, FLOATS, 1j),
                  (INTS + ["a"], INTS + [2]), ([0.1] * N, [1.0] * N, 2**53 + 1), ([-0.0] * N, [1.0] * N, -0.0)]:
    show(dot, *arguments)
for arguments in [(INTS, 3), (FLOATS, 0.5), (INTS + ["ab", 2**62, 0.5], 4), (tuple(INTS) + (None,), 2)]:
    show(scaled, *arguments)
show(reciprocals, INTS)
show(reciprocals, INTS + [0, 0])
show(count_above, INTS + [2**53 + 1], 2.0**53)
show(count_above, FLOATS + [math.nan], 100)
show(decides_midway, INTS)
show(extends_what_it_reads, 0)
show(extends_what_it_reads, -1)
show(distinct_nans, FLOATS + [math.inf] * 2)
show(reads_too_soon, INTS)
show(sees_a_change, INTS)
show(prefix_sums, INTS + [2**63])
show(prefix_sums, FLOATS)
for back in (0, -1):
    shared = [1]
    show(appends_under_another_name, shared, shared, back)
show(appends_before_failing, INTS[1:] + [0])
show(walks_as_it_grows, [0])
show(walks_as_it_grows, Loud([0]))
show(unpacks_after_growing, [[number] + [1] for number in INTS])
