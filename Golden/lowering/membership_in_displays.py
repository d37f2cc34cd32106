# "in" over a display does not make the display, and nothing may show that.
class Loud:
    def __init__(self, name, equal=False):
        self.name, self.equal = name, equal

    def __eq__(self, other):
        print(self.name, "==", getattr(other, "name", other))
        return self.equal

    def __hash__(self):
        print("hash", self.name)
        return 2


def attempt(test):
    try:
        print(test())
    except Exception as error:
        print(type(error).__name__, error)


a, b, c = Loud("a"), Loud("b", True), Loud("c")
nan = float("nan")
print(c in (a, b, c), a not in [a, b], b in (1, 2))
print(nan in (1, nan), 1.0 in (0, 1), True in {1, 2, 3}, 2.0 in {1, 2, 3}, None in {None, 0}, "a" not in {"a", b"a"})
print(1 in {1.0, "x"}, 0 in {False}, 2**70 in {2**70, 1}, (1, 2) in {(1, 2), 3}, -1 in (-1,))
print(b in {1, 2, 3}, a in {4, 5, 6})
attempt(lambda: [] in {1, 2, 3})
attempt(lambda: {1} in {1, 2, 3})
attempt(lambda: 1 in (1, missing))
attempt(lambda: 1 in (1, a.absent))
attempt(lambda: 1 in {1, 1 // 0})


def answers():
    yield (yield) in ("y", "n")


source = answers()
next(source)
print(source.send("n"))
