"""Division of long ints, on digits chosen to need each correction of the estimated quotient."""
import random

DIGITS = [0, 1, 2, 2 ** 32, 2 ** 63 - 1, 2 ** 63, 2 ** 63 + 1, 2 ** 64 - 2, 2 ** 64 - 1]
rng = random.Random(7)


def number(length):
    result = 0
    for _ in range(length):
        result = result << 64 | (rng.choice(DIGITS) if rng.random() < 0.8 else rng.getrandbits(64))
    return result * rng.choice([1, -1])


checksum = wrong = 0
for _ in range(20000):
    a, b = number(rng.randrange(1, 10)), number(rng.randrange(1, 7)) or 3
    quotient, remainder = divmod(a, b)
    wrong += quotient * b + remainder != a or not 0 <= remainder / b <= 1 or abs(remainder) >= abs(b)
    wrong += (a // b, a % b) != (quotient, remainder)
    checksum = (checksum * 31 + quotient + remainder) & (2 ** 61 - 1)
print(wrong, checksum)
print(divmod(10 ** 5000, 7 ** 3000 + 1)[1] & 0xFFFFFFFF, -1 * 10 ** 30, 1 * -10 ** 30)
