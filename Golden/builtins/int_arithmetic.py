def attempt(function, *arguments, **keywords):
    try:
        print(ascii(function(*arguments, **keywords)))
    except Exception as error:
        print(type(error).__name__, ascii(str(error)))


# The edges of 64 and 128 bits, where the representation changes.
edges = [3, -7, 2**63 - 1, -2**63, 2**64 - 1, 2**127, 2**128 - 1]
for a in edges:
    for b in edges:
        print(a + b, a - b, a * b, a // b, a % b, a & b, a | b, a ^ b, a / b)
    print(a << 1, a << 64, a >> 1, a >> 200, -a, ~a, a**2, a.bit_length(), a.bit_count(), hex(a), oct(a))

print(float(2**64 + 2**11), float(2**64 + 2**11 + 1), 10**400 / 10**399, 1 / 10**320)
print(2**53 + 1 > 2.0**53, 2**53 + 1 == float(2**53 + 1), 10**400 < float("inf"))
print(round(25, -1), round(35, -1), round(-10**30 - 5, -1), True & False, True + True)
attempt(float, 2**1024 - 2**970)
attempt(divmod, 1, 0)
attempt(pow, 0, -1)
attempt(lambda: 1 << -1)
for arguments in [(3, 200, 2**61 - 1), (3, -1, 7), (2, -1, 4), (5, 3, -7), (2, 3, 0), (2.0, 3, 4), (2, "a", 3)]:
    attempt(pow, *arguments)

for text, base in [(" -1_000 ", 10), ("0x_ff", 0), ("010", 0), ("1__0", 10), ("z" * 20, 36), ("\u0663\u0664", 10), (b"11", 2)]:
    attempt(int, text, base)
attempt(int, "9" * 4301)
attempt(str, 10**4300)
attempt(int, [])

attempt((-2).to_bytes, 3, "little", signed=True)
attempt((128).to_bytes, signed=True)
attempt((-1).to_bytes)
attempt(int.from_bytes, [255, 0], signed=True)


class Count(int):
    def __rpow__(self, other, modulus=None):
        return "reflected", modulus


print(type(Count(4) + 1), Count.from_bytes(b"a").__class__, Count("7").__getnewargs__(), pow(2, Count(3), 5))
