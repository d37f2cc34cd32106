# Enumerations: members, aliases, mixed-in types, flags and their errors.
import enum
from enum import Enum, Flag, IntEnum, IntFlag, StrEnum, auto


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


class Color(Enum):
    RED = 1
    GREEN = auto()
    CRIMSON = 1
    value = [3]
    other = enum.nonmember(7)

    @classmethod
    def _missing_(cls, value):
        return cls.__members__.get(str(value).upper())


class Coin(int, Enum):
    def __new__(cls, cents, label):
        self = int.__new__(cls, cents)
        self._value_, self.label = cents, label
        return self

    DIME = 10, "dime"


class Access(Flag):
    WRITE = 2
    READ = 1
    RUN = auto()
    BOTH = READ | WRITE


Mode = IntFlag("Mode", "A B C")
Level = IntEnum("Level", {"LOW": 1, "HIGH": 5})
Word = StrEnum("Word", ["Yes", "No"])
print(list(Color), Color.CRIMSON, Color("red"), Color([3]), Color.value.value, Color.other, Color, 1 in Color)
print(Coin(10).label, repr(Coin.DIME), f"{Coin.DIME} {Level.HIGH:03} {Word.Yes:>5}", repr(Word("no")), dir(Color.RED))
print(list(Access), repr(~Access.RUN), Access(7), list(Access(7)), repr(Access(0)), Access.READ in Access.BOTH)
print(repr(Mode.A | 8), repr(~Mode.A), repr(Mode(-2)), repr(Mode(16)), len(Mode(7)), Mode.B, enum.bin(-11))
attempt(lambda: Color(9))
attempt(lambda: Access(9))
attempt(lambda: Color["x"])
attempt(lambda: setattr(Color, "RED", 2))
attempt(lambda: setattr(Color.RED, "name", 2))
attempt(lambda: Color("More", "X"))
attempt(lambda: enum.unique(Color))
attempt(lambda: enum.verify(enum.CONTINUOUS)(Level))
attempt(lambda: StrEnum("Bad", {"A": 1}))
attempt(lambda: Enum("Twice", "A A"))
attempt(lambda: Level.LOW < Level.HIGH < Color.RED)
