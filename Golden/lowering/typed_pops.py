# A typed loop pops from lists, and puts the item back when it gives a turn up.
N = 3000


class Stack:
    def __init__(self):
        self.items = []

    def push(self, item):
        self.items.append(item)

    def take(self):
        return self.items.pop()


def spans(prices):
    waiting, total = [], 0
    for day, price in enumerate(prices):
        while waiting and prices[waiting[-1]] <= price:
            waiting.pop()
        total += day - waiting[-1] if waiting else day + 1
        waiting.append(day)
    return total, waiting[-3:]


def drain(stack, same):
    total = 0
    while len(same) > 2:
        total += same[-1] * 3 + stack.pop() - same[-1] // stack.pop()
    return total, stack


def fold(stack):
    for _ in range(len(stack) - 2):
        stack[-2] ^= stack.pop() * 3 % 1009
    return stack


def first_rows(rows, same, count):
    total = 0
    for _ in range(count):
        total += same[5][0] + rows.pop()[0]
    return total


def eat(items):
    seen = 0
    for item in items:
        seen += item + (items.pop() if item % 3 else 0)
    return seen, len(items)


def juggle(stack, numbers):
    total = 0
    for number in numbers:
        stack.push(number)
        if number % 3 == 2:
            total += stack.take() * stack.take()
    return total, len(stack.items), stack.items[-2:]


def show(function, *arguments):
    try:
        print(function(*arguments))
    except (IndexError, TypeError, ZeroDivisionError) as error:
        print(type(error).__name__, error, len(arguments[0]))


prices = [day * 7919 % 1000 for day in range(N)]
show(spans, prices)
show(spans, [*prices, 0.5, 2**70, 3])
for odd in [1, 2**62, 2.5, 0, "x"]:
    numbers = [*range(1, 10), odd, odd, *range(1, N)]
    show(drain, numbers, numbers)
show(fold, list(range(N)))
rows = [[row] for row in range(N)]
show(first_rows, rows, rows, N)
show(eat, list(range(N)))
print(juggle(Stack(), [*range(N), 2**40, 2**40 + 1, 0.5, 5]))
print([prices.pop() * 2 for _ in range(N - 2)][-2:], prices)
