# Values that equal only themselves, until a class says otherwise.
import enum


class Base:
    pass


class Token(Base):
    pass


class Kind(enum.Enum):
    A = 1
    B = 2


class Level(enum.IntEnum):
    LOW = 1


class Name(str, enum.Enum):
    PLUS = "+"


values = [Token(), Token(), Kind.A, Kind.B, Level.LOW, Name.PLUS, "+", None, 1, 1.0, True, (1,), [1], int, len, [].append]


def table():
    for a in values:
        print("".join("=" if a == b else "." for b in values), "".join("!" if a != b else "." for b in values))


table()
Base.__ne__ = lambda self, other: other == "+"
table()
del Base.__ne__
Base.__eq__ = lambda self, other: isinstance(other, (int, str, tuple))
table()
del Base.__eq__
Token.__bases__ = (type("Agreeable", (Base,), {"__eq__": lambda self, other: True}),)
table()
