"""The quick ways to write floats and ints give the same text as the general ones."""
import math
import random
import zlib

rng = random.Random(5)


def checksum(texts):
    return zlib.crc32(" ".join(texts).encode())


floats = [rng.randrange(10 ** rng.randrange(1, 18)) / 10 ** rng.randrange(7) * rng.choice([1, -1]) for _ in range(20000)]
floats += [math.nextafter(x, rng.choice([0, math.inf])) for x in floats[:3000]]
floats += [rng.randrange(1, 4000, 2) / 2 ** rng.randrange(1, 20) for _ in range(3000)]
floats += [math.ldexp(1 + rng.choice([0, rng.random()]), exponent) for exponent in range(-140, 70) for _ in range(6)]
print([0.0001, 0.00005, 0.00009999, -0.5, 99999999999.9999, 100000000000.0, 1e15, 1e16, -0.0, 5e-324, math.inf, math.nan])
print(checksum(map(repr, floats)), checksum(f"{x}" for x in floats))
print([checksum(f"{x:.{places}f}" for x in floats) for places in (0, 1, 2, 3, 7, 15, 18, 19, 20)])
print([checksum(repr(round(x, places)) for x in floats) for places in (0, 2, 9, 19)])
print([checksum(f"{x:.{digits}g} {x:.{digits}e}" for x in floats) for digits in (1, 6, 17)])

for spec in ["d", "x", "3", "03d", "06x", "*>5", "*=5d", "é>4", "<4", "^4", "+4", " 4", "#6x", "6,", "X", "64", "65"]:
    print(spec, [format(n, spec).replace("   ", "~") for n in (0, 7, 255, -255, 123456, 2 ** 63 - 1, 2 ** 63, True)])
print([int(text) for text in ("0", "007", "9" * 18, "9" * 19, " 12", "1_0", "-3", "٣")])
