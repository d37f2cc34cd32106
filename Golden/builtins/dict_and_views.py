# Dicts, their views and iterators, and read-only proxies.


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


stock = dict([("nut", 1), "ab"], bolt=2)
stock |= [(1, "int")]
stock[1.0] = "float"
print(stock, stock.setdefault("gear"), stock.pop("a"), stock.popitem(), stock.get("x", 0), dict.fromkeys("ab", 0), {1: 2} | {1: 3})
print(stock.keys(), stock.values(), stock.items(), list(reversed(stock.items())), stock.keys().mapping, ("nut", 1) in stock.items())
small = {1: 1, 2: 4, 3: 9}
print(small.keys() & [2, 5], [0] | small.keys(), small.keys() - {1}, small.keys() ^ {3, 4}, small.items() ^ {1: 1, 2: 4}.items())
print(small.keys() == {1, 2, 3}, small.keys() < {1, 2}, {1} <= small.keys(), small.keys().isdisjoint([7]), small == {3: 9, 2: 4, 1: 1})
attempt(lambda: stock[[]], lambda: set([[]]), lambda: stock[(1, 2)], lambda: {}.popitem(), lambda: dict([1]), lambda: dict(["abc"]), lambda: dict(1, 2),
        lambda: dict(1), lambda: {} < {}, lambda: {} | [], lambda: hash(stock.keys()), lambda: stock.update({}, {}))


def grow():
    for key in small:
        small[key + 10] = 0


def renew():
    single = {0: 0}
    for key in single:
        single[key] = single.pop(key)


class Lengths(dict):
    def __missing__(self, key):
        return len(key)


class Squares:
    def keys(self):
        return range(3)

    def __getitem__(self, key):
        return key * key


attempt(grow, renew, lambda: (Lengths(a=5)["abc"], Lengths().get("abc"), type(Lengths.fromkeys("a")).__name__), lambda: dict(Squares()))
loop = {}
loop["self"], loop["view"] = loop, loop.values()
print(loop, [type(iterator).__name__ for iterator in (iter(loop), iter(loop.items()), reversed(loop.values()))])

queue = dict.fromkeys(range(50))
for number in range(50, 400):
    del queue[next(iter(queue))]
    queue[number] = None
print(list(queue)[::20], len(queue))

proxy = type(Lengths.__dict__)({"a": 1})
attempt(lambda: (proxy, str(proxy), proxy["a"], proxy | {"b": 2}, proxy == {"a": 1}, proxy.copy(), list(proxy.items())),
        lambda: proxy.__ior__({}), lambda: type(proxy)([]))
