def attempt(function, *arguments, **keywords):
    try:
        print(ascii(function(*arguments, **keywords)))
    except Exception as error:
        print(type(error).__name__, ascii(str(error)))


inf = float("inf")
print(2.0**-25, 2.0**-44, 1e15, 1e16, 1e-4, 1e-5, 5e-324, 1e23, -0.0, 123456789012345680.0)
print(round(2.675, 2), round(0.125, 2), round(2.5), round(-0.4, 0), round(1250.0, -2), round(1e300, -299))
print("%.0f %.2f %.15e %.30f" % (2.5, 0.125, 999999999999999.9, 0.1))
for a, b in [(7.5, 2), (-7.5, 2), (7.5, -2), (-0.0, 3), (6.0, -3), (1.0, -inf)]:
    print(divmod(a, b), a // b, a % b)
print((0.1).hex(), (5e-324).hex(), (-0.75).as_integer_ratio(), hash(0.5) == hash(0.5 + 0j), hash(2.0**70) == hash(2**70))
for text in ["0x1.8p1", "0x1.00000000000008p0", "0x3p-1075", "-inf", "0x1p1024", "0x"]:
    attempt(float.fromhex, text)
for text in [" 1_0.5e1 ", "1_.5", ".", "-Infinity", "1e", b"2.5", "\u0661.\u0665"]:
    attempt(float, text)
attempt(int, inf)
attempt(round, 1.7e308, -308)

first, second = float("nan"), float("nan")
print(first in [first], first in [second], len({first, second}), first == first)

print((1 + 2j) * (3 - 1j), (1 + 2j) / (3 - 4j), (1 + 1j) ** 4, 2j**-2, abs(3 + 4j), -(0j), 1 - 0j)
print((1 + 2j) * inf, complex(inf, inf) * 1j, 1 / complex(inf, 1), 3 + 0j == 3)
for text in ["(1+2j)", "-j", "1e3J", "1+", "inf-nanj"]:
    attempt(complex, text)
attempt(complex, 1, "2")
attempt(lambda: 1j < 2j)
attempt(lambda: 0j**-1)
attempt(lambda: (1e200 + 1j) ** 5)
