# Built-in operations call special methods just as often as CPython's do.
class Items:
    def __init__(self, *items):
        self.rest = list(items)

    def __iter__(self):
        print("iter", self.rest)
        return self

    def __next__(self):
        if not self.rest:
            raise StopIteration
        return self.rest.pop(0)


first, *middle, last = Items(1, 2, 3)
middle[:] = Items(4, 5)
print(first, middle, last, "-".join(Items("a", "b")), b"-".join(Items(b"c")))
try:
    first, second, *middle = Items(1)
except ValueError as error:
    print(error)


class Key:
    def __init__(self, number):
        self.number = number

    def __hash__(self):
        return self.number

    def __eq__(self, other):
        print("eq", self.number)
        return True


# In each pair but the last two, the hashes differ although their halves cancel out alike.
for one, other in (1, Key(-2)), (Key(1), -2), (Key(1), Key(1 << 32)), (Key(1 << 32), 1 << 32), (-2, Key(-2)):
    print(len({one: 0, other: 0}), other in {one: 0}, len({one, other}))
