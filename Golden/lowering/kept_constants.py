# A constant is made once, and one that raises does so each time.
def constants():
    return (0, -1, ("a", 2.0), None), 10**30, 2**64 - 1, b"*/", 1 + 2j


def look_alike():
    return (1,), (1.0,), (True,), (0.0,), (-0.0,)


def raises():
    return (1, 1 << -1)


def hashes(count):
    total = 0
    for k in range(count):
        total = (total * 31 + k) % (10**9 + 7)
    return total


def passes_on(options):
    return dict(**options, more=options.pop("gone")), dict(first=options.pop("too"), **options)


print(constants(), [a is b for a, b in zip(constants(), constants())])
print(look_alike(), hashes(3000))
for attempt in range(2):
    2**70
    try:
        raises()
    except ValueError as error:
        print(error, f"{2**65:,} {(1, 2)!r:>8}")
print(passes_on({"gone": 1, "too": 2, "stays": 3}))
