"""Ints of two words and of thousands, on each side of every change of method."""
import math
import random
import sys

sys.set_int_max_str_digits(0)
rng = random.Random(11)
PRIME = 2 ** 61 - 1


def number(words):
    kind = rng.randrange(4)
    if kind == 0:
        return (1 << 64 * words) - rng.randrange(1, 3)
    if kind == 1:
        return (1 << 64 * words - 64) + rng.randrange(2)
    return rng.getrandbits(64 * words) | 1 << 64 * words - rng.randrange(1, 65)


def digest(results):
    total = 0
    for result in results:
        total = (total * 31 + int(hex(result), 16) % PRIME + hash(result) + result.bit_length()) % PRIME
    return total


EDGES = [0, 1, 2, 63, 64, 65] + [2 ** bits + step for bits in (31, 32, 63, 64, 127, 128) for step in (-1, 0, 1)]
EDGES += [-edge for edge in EDGES[1::4]]
pairs = [(a, b) for a in EDGES for b in EDGES]
print(digest(r for a, b in pairs for r in (a + b, a - b, a * b, a & b, a | b, a ^ b)))
print(digest(r for a, b in pairs if b for r in (a // b, a % b, pow(a, 5, b), pow(a, 0, b), pow(3, abs(a), b))))
print(digest(r for a, b in pairs if 0 <= b <= 65 for r in (a << b, a >> b, a ** b)))
print(digest(r for a, b in pairs if b and math.gcd(a, b) == 1 for r in (pow(a, -1, b), pow(a, -70, b))))

LENGTHS = [1, 31, 32, 33, 63, 64, 65, 159, 160, 161, 162, 163, 321, 700]
pairs = [(number(m) * rng.choice([1, -1]), number(n) * rng.choice([1, -1])) for m in LENGTHS for n in LENGTHS]
print(digest(a * b for a, b in pairs))
print(digest(r for a, b in pairs for extra in (0, -1, b // 3) for r in divmod(a * b + extra, b)))
print(digest(r for a, b in pairs for r in (a // b, a % b, math.isqrt(abs(a)))))
print(digest(len(text) + int(text[::-1].rstrip("-")) for text in (str(a) for a, _ in pairs)))
print(all(str(int(text)) == text for n in range(1, 160) for text in ("9" * n, "1" + "0" * n, "-1" + "0" * n + "1")))
print(digest(pow(number(2), number(n), number(n)) for n in (1, 2, 3, 9, 33)))
print(digest([math.factorial(3000), math.comb(4000, 1500), math.perm(10 ** 20, 30), (-7) ** 9001]))
print(0 ** 10 ** 30, 1 ** 10 ** 30, (-1) ** 10 ** 30, (-1) ** (10 ** 30 + 1), 0 ** 0, True ** 70)
for arguments in [(2, -1, 2 ** 70), (2, 3, 0), (2 ** 70, -1, 0)]:
    try:
        pow(*arguments)
    except ValueError as error:
        print(error)


def rolling(start, factor, offset, modulus):
    for i in range(3000):
        start = (start * factor + offset) % modulus
        start = start * (i - 1500) % modulus
    return start


for modulus in (PRIME, 2 ** 63 - 1, 10 ** 9 + 7, -97, 2 ** 64 + 13, 7.5):
    print([rolling(1, factor, offset, modulus) for factor, offset in [(1000003, 5), (-2 ** 63, -2 ** 63), (2 ** 62, 2 ** 63 - 1)]])

# A square or a square root is not always what pow() gives.
floats = [rng.random() * 10.0 ** rng.randrange(-9, 9) for _ in range(100000)]
floats += [0.0, 1.0, 2.0, 4.0, 1e-160, 1e-300, 5e-324, 1e154, math.inf, math.nextafter(2.0, 0), math.nextafter(4.0, 0)]
print(all(x ** 2 == (-x) ** 2 == math.pow(x, 2) and x ** 0.5 == math.pow(x, 0.5) for x in floats), (-0.0) ** 0.5)
