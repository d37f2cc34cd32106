# Long ints are worked on several words at a time, so carries must ripple across those groups, and into the words left over.
import random

random.seed(7)
FULL = 2**64 - 1


def number(length):
    words = random.choice([[FULL], [FULL, FULL, FULL, 0, 1], [0, 0, 0, 1], [2**32 - 1, 2**32, 2**63, FULL], []])
    return sum(random.choice(words or [random.getrandbits(64)]) << (64 * place) for place in range(length))


checksums = [0] * 7
for length in [*range(10, 22), 31, 32, 33, 70]:
    for _ in range(60):
        a = number(length)
        b = random.choice([number(length), number(random.randrange(1, length)), random.getrandbits(32), FULL, 1]) or 1
        results = [a + b, a - b, a * b, a // b, a % b, a << random.randrange(64), (a * b + b - 1) // b - a]
        checksums = [hash((old, new, new.bit_count())) for old, new in zip(checksums, results)]
print(*checksums, sep="\n")
