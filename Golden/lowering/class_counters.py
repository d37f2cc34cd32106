# Every cache of a class attribute must see it rebound, whatever it was and becomes.
class Base:
    made = 0

    def __init__(self):
        Base.made += 1

    def describe(self):
        return "first"


class Child(Base):
    describe = 1

    def inherited(self):
        return super().describe()


class Shadowing(Base):
    made = -1


def total(item):
    result = 0
    for turn in range(1500):
        result += item.made * turn
    return result


def read(item):
    return item.made, type(item).made


items = [Base(), Child(), Shadowing(), Child()]
items[3].made = 100
for value in 7, 2.5, "text", None, property(lambda self: 3), 8, staticmethod(9), 10:
    Base.made = value
    print([str(part)[:9] for item in items for part in read(item)])
    if isinstance(value, (int, float)):
        print([total(item) for item in items])

Child.made = 11
print(read(items[1]))
del Child.made, Shadowing.made
print(read(items[1]), read(items[2]))

print(items[1].inherited(), items[1].inherited(), items[1].describe)
Base.describe = lambda self: "second"
print(items[1].inherited(), items[1].describe)
