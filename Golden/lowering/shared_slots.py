# One inlined check serves every class that keeps an attribute in the same slot, until a class changes its meaning.
class Base:
    def __init__(self):
        self.first = 1
        self.second = 2


class Left(Base):
    pass


class Right(Base):
    pass


class Swapped:
    def __init__(self):
        self.second = 20
        self.first = 10


class Slotted:
    __slots__ = ("first", "second")


class Wide:
    def __init__(self):
        for number in range(40):
            setattr(self, f"filler{number}", number)
        self.second = 200


def bump(items):
    for _ in range(300):
        for item in items:
            item.second += 1
    return [item.second for item in items]


slotted = Slotted()
slotted.second = 0
items = [Left(), Right(), Swapped(), slotted, Wide()]
print(bump(items))
Right.second = property(lambda self: -1, lambda self, value: None)
print(bump(items))
del Right.second
Left.__setattr__ = lambda self, name, value: None
print(bump(items))
del Left.__setattr__
Base.__getattribute__ = lambda self, name: 7
print(bump(items))
del Base.__getattribute__
del slotted.second
try:
    bump(items)
except AttributeError as error:
    print(error)

# Adding an attribute, and calling static and class methods, also notice a change.
print([Right().first for _ in range(3)])
Base.first = property(lambda self: "computed", lambda self, value: None)
print(Right().first)
Left.make = staticmethod(lambda: "static")
left = items[0]
for replacement in classmethod(lambda cls: cls.__name__), lambda self: "plain":
    print([left.make() for _ in range(2)])
    Left.make = replacement
left.make = lambda: "own"
print(left.make())
