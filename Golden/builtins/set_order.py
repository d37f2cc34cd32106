# Sets hold numbers and tuples in the order that 64-bit CPython does, through every operation.


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


state = 7


def draw(count, limit):
    global state
    for _ in range(count):
        state = state * 48271 % 2147483647
        yield state % limit - 5


def digest(members):
    return hash(tuple(members))


print(hash(()), hash((1, 2.5, (-1, 2**80))), hash(frozenset()), hash(frozenset([1, 2, (3,)])), hash(range(2, 9, 3)), hash(slice(1, 2, 3)))
for size, limit in (3, 40), (6, 100), (20, 64), (45, 10**6), (300, 900):
    a, b, few = set(draw(size, limit)), frozenset(draw(size * 2, limit)), list(draw(4, limit))
    made = [a, b, a | b, b | a, a & b, a - b, b - a, a ^ b, b ^ a, a.copy(), a.union(few), a.difference(few), a.intersection(few),
            a.symmetric_difference(few), set(dict.fromkeys(b)), a.difference(dict.fromkeys(b)), {(x, x / 4) for x in a}]
    for change in set.update, set.difference_update, set.symmetric_difference_update, set.intersection_update:
        a.update(draw(size, limit))
        change(a, b)
        a.add(few.pop())
        made.append([a.pop(), *a])
    print(digest(map(digest, made)), list(made[2])[:6])

print(set(), frozenset(), frozenset([1]), set([1]) in set([frozenset([1])]), set([1]) < set([1, 2]), set("a").issuperset("aa"))
members = set([1, 2])
attempt(lambda: members.remove(set([2])), lambda: set().pop(), lambda: members | [1], lambda: set(1, 2),
        lambda: [members.add(member + 5) for member in members], lambda: frozenset(a=1), lambda: hash(members))


class Tags(set):
    pass


print(Tags([1]), Tags(), type(Tags() | Tags()).__name__, Tags([1]).__reduce__()[1:])
