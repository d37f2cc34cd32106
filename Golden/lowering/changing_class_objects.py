# What a class holds may become a descriptor at any time, and a method may be found through its class or through super().
class Setting:
    def __call__(self):
        return "called"


class Fixed:
    def __get__(self, instance, owner):
        return lambda: "fixed"


class Holder:
    setting = Setting()


def read(holder):
    return [type(holder.setting).__name__ for _ in range(600)][-1], [holder.setting() for _ in range(600)][-1]


holder = Holder()
print(read(holder))
Setting.__get__ = lambda self, instance, owner: lambda: "got"
print(read(holder))
del Setting.__get__
print(read(holder))
vars(Holder)["setting"].__class__ = Fixed
print(read(holder))
holder.setting = lambda: "own"
print(read(holder), read(Holder()))
Fixed.__set__ = None
print(read(holder))


def absent(self, instance, owner):
    raise AttributeError("absent")


Fixed.__get__ = absent
Holder.__getattr__ = lambda self, name: lambda: "fallback"
print(read(Holder()))


class Table(dict):
    size = len


class Number(int):
    pass


def through(kind, number):
    return kind.fromkeys("ab"), kind.get({1: 2}, 1), number.from_bytes(b"\x01\x00", "little"), str.maketrans("a", "b")


for kind, number in (dict, int), (Table, Number), (dict, 7), (Table, True):
    made = [through(kind, number) for _ in range(600)][-1]
    print(made, type(made[0]).__name__, type(made[2]).__name__)
print([Table.size("abc") for _ in range(600)][-1])
print([super(bool, flag).bit_length() for flag in (True, False) * 300][-2:])
print([super(str, text).__eq__(text) for text in ("short", "a longer text") * 300][-2:])


def step(value):
    up = down = value
    up += 1
    down -= 1
    up += -9223372036854775807
    down -= -9223372036854775807
    return up, down


class Tally:
    def __iadd__(self, other):
        return f"iadd {other}" if other != 1 else self

    def __isub__(self, other):
        return f"isub {other}" if other != 1 else self


for value in 0, -3, 2**63 - 1, -(2**63), 0.5, True, Tally(), [], None:
    try:
        print(step(value))
    except TypeError as error:
        print(error)
