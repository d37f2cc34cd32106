# Lists and tuples: slices, searching, ordering, and changes in the middle of an operation.


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


items = list(range(10))
items[2:5] = "ab"
items[::3] = [None] * 3
del items[-1:0:-3]
items[len(items):] = items
items.insert(-100, 0.5)
print(items, items[::-2], items[100:], items[-100:2], items.pop(), items.pop(0), items.count(None))
for start in None, -7, 1, 9:
    for step in 1, 2, -1, -3:
        numbers = list(range(7))
        del numbers[start::step]
        print(numbers, tuple(range(7))[start:4:step], end=" ")
    print()
attempt(lambda: items["a"], lambda: items[10**30], lambda: items.index(5), lambda: items.index(1, None), lambda: [].pop(),
        lambda: [1].pop(3), lambda: items + (), lambda: () + items, lambda: items * "a", lambda: list(1, 2), lambda: list(a=1),
        lambda: tuple(1), lambda: items.__setitem__(slice(0, 4, 2), [1]), lambda: items.__setitem__(slice(1), 5),
        lambda: [1, 2] < [1, "a"], lambda: (1, 2) < (1, 2, 0), lambda: [1] * -1, lambda: 2 * (1, 2), lambda: (1, 2, 1).index(1, -1))

loop = [1]
loop.append((loop,))
nan = float("nan")
print(loop, loop[1], [nan] == [nan], nan in (nan,), slice(1, None, -2).indices(5), slice(3) < slice(4), slice(2))


class Shrinker:
    def __eq__(self, other):
        victim.clear()
        return False


victim = [Shrinker(), 2, 3]
print(3 in victim, victim)

words = "pear Fig apple fig Plum kiwi".split()
print(sorted(words), sorted(words, key=len), sorted(words, key=str.lower, reverse=True), sorted([3, 1.5, True, 2**70, -1]))
print(sorted([(2, "b"), (1, "z"), (2, "a"), (1,)]), sorted([3.0, nan, 1.0, 2.0, nan, 0.0]), sorted([{1}, {2}, {1, 2}, set()]))
state, scrambled = 1, []
for _ in range(3000):
    state = state * 48271 % 2147483647
    scrambled.append(state % 500)
scrambled += range(400, 0, -1)
for reverse in False, True:
    ranked = sorted(enumerate(scrambled), key=lambda pair: pair[1], reverse=reverse)
    print(sum(place * origin for place, (origin, _) in enumerate(ranked)), sorted(scrambled, reverse=reverse)[::700])
attempt(lambda: sorted([1, "a"]), lambda: words.sort(key=lambda word: words.append(word) or 0), lambda: words.sort(len),
        lambda: sorted([], order=1), lambda: sorted())


class Stack(list):
    def __init__(self, *items, label):
        super().__init__(items)
        self.label = label


class Pair(tuple):
    def __new__(cls, left, right):
        return super().__new__(cls, (left, right))


stack = Stack(1, 2, label="top")
stack += "x"
stack *= 2
print(stack, type(stack).__name__, type(stack[:]).__name__, stack.label, Pair(1, 2) + (3,), Pair(1, 2).__getnewargs__())
forward, backward = iter(stack), reversed(stack)
print(next(forward), next(backward), forward.__length_hint__(), backward.__reduce__()[1:], list(forward), list(backward))
