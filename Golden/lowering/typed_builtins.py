# Typed forms that store to bytearrays, test identity, or call the less common built-ins, beside what makes them give up.
import math
from math import gcd, isqrt

TURNS = 3000


def attempt(function, *arguments):
    try:
        print(function.__name__, function(*arguments))
    except Exception as error:
        print(function.__name__, repr(error))


def sieve():
    flags = bytearray([1]) * TURNS
    for i in range(2, TURNS):
        if flags[i]:
            for j in range(i * i, TURNS, i):
                flags[j] = False
    return sum(flags)


def bump(make, step, last):
    cells = bytearray(4)
    cells = alias = make(cells)
    seen = 0
    try:
        for i in range(TURNS):
            cells[0] = i & 127
            seen += alias[0] + alias[i & 3]
            cells[1], cells[2] = cells[2], cells[1] ^ 5
            cells[3] += step if i == TURNS - 9 else 0
            cells[last] ^= 1
    finally:
        print(list(cells), seen)


class Counting(bytearray):
    def __setitem__(self, index, value):
        super().__setitem__(index, value // 2)


class Machine:
    def __init__(self):
        self.memory = bytearray(8)

    def poke(self, address, value):
        self.memory[address & 7] = value & 255
        self.memory[0] += value >> 14
        return self.memory[address & 7] + 1


def pokes(count):
    machine = Machine()
    try:
        return sum([machine.poke(i, i) for i in range(count)])
    finally:
        print(list(machine.memory))


def digits(numbers, base):
    total = 0
    for number in numbers:
        high, low = divmod(number, base)
        total += high * 3 + low + number.bit_length() * number.bit_count()
    return total


def integers(numbers):
    total = 0
    for number in numbers:
        total += gcd(number, 360) + isqrt(number)
    return total


def floats(numbers):
    total = 0.0
    for number in numbers:
        total += math.hypot(number, 0.1) + math.hypot(1, number, 2) + math.atan2(number, -1) + round(number)
        total -= math.pow(number, 0.5)
    return f"{total:.12g}"


def others(things, chosen):
    count = 0
    for thing in things:
        if thing is chosen:
            continue
        count += 1 if chosen is not thing else 1000
    return count


attempt(sieve)
for make in (bytearray, Counting, list, bytes):
    for step, last in [(1, 3), (256, 3), (-1, -1), (0.5, 3), (True, 4)]:
        attempt(bump, make, step, last)
attempt(pokes, 9000)
attempt(pokes, 20000)
for odd in (7, -7, True, 2**52 - 1, (2**26 + 1) ** 2 - 1, 2**62 - 1, -(2**63), 2**70, 2.5):
    numbers = [*range(TURNS), odd, 5]
    attempt(digits, numbers, 10)
    attempt(integers, numbers)
attempt(digits, range(TURNS), -3)
for odd in (0.0, -0.0, 3, 1e300, -1.0, math.inf, math.nan, None):
    attempt(floats, [i / 2 for i in range(TURNS)] + [odd])
first, second = [], []
attempt(others, [first, second, None, 1] * TURNS, first)
attempt(others, [True, 1, 1.0] * TURNS, True)
gcd = max
attempt(integers, list(range(TURNS)))
