# Typed loops run short functions in place. What those store must be undone with the turn, and seen in Python's order.
import sys

ROUNDS = 1500


class Counter:
    step = 3

    def __init__(self):
        self.count = 0

    def bump(self):
        self.count += self.step
        return self.count

    def take(self, amount):
        self.count -= amount
        if amount < 0:
            raise ValueError(amount)
        if amount == 0:
            return None
        return amount


def swap(items, i):
    items[0], items[i] = items[i], items[0]
    return items[0]


def middle(a, b):
    return (a + b) / 2


def in_order(counter, items):
    total = 0
    for i in range(ROUNDS):
        total += counter.count * 2 - counter.bump() + counter.count
        counter.count += counter.bump() % 5
        items[swap(items, i % 3) % 3] += items[0] % 2
        total += items[0] - swap(items, 2)
    return total, counter.count, items


print(in_order(Counter(), [1, 2, 3]))


def undone(counter, amounts):
    total = 0
    try:
        for amount in amounts:
            counter.bump()
            if amount > 1 and counter.bump() > 0:
                total += 1
            total += 6 // counter.take(amount)
    except Exception as error:
        print(type(error).__name__, end=" ")
    return total, counter.count


for last in 2, 0, -1, 0.5, 2**70:
    print(undone(Counter(), [1, 2] * ROUNDS + [last]))


def gathered(counter):
    return sum(counter.bump() % 7 for _ in range(ROUNDS)), any(counter.bump() > 9000 for _ in range(2 * ROUNDS)), counter.count


print(gathered(Counter()))
counter = Counter()
counter.bump = lambda: 1
print(gathered(counter))
Counter.step = 0.5
print(gathered(Counter()))
Counter.bump = lambda self: 2
print(gathered(Counter()))


def halves(rows):
    for row in rows:
        for k in range(2):
            row[k] = middle(row[k], swap(row, 1))
    return rows[-2:]


print(halves([[i, 1] for i in range(ROUNDS)] + [[2**80, 1]]))
middle = max
print(halves([[i, 1] for i in range(ROUNDS)]))


def deepest(items):
    try:
        return deepest(items)
    except RecursionError:
        for _ in range(ROUNDS):
            swap(items, 1)
        return depth()


def depth():
    frame, count = sys._getframe(), 0
    while frame:
        frame, count = frame.f_back, count + 1
    return count


sys.setrecursionlimit(60)
print({deepest([1, 2]) for _ in range(3)})
