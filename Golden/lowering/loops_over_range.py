# A loop over range() makes no range, unless the name or the arguments call for more.
class Three:
    def __index__(self):
        print("index")
        return 3


def firsts(start, stop, step):
    found = []
    try:
        for number in range(start, stop, step):
            found.append(number)
            if len(found) == 3:
                break
    except (TypeError, ValueError) as error:
        found.append(str(error))
    return found


def counts(stop):
    for number in range(stop):
        print(number, end=" ")
    for number in range(print("start") or 1, stop):
        print(number, end=" ")
    print()


TOP = 2 ** 63 - 1
for bounds in [(0, 2, 1), (2, 0, 1), (5, 0, -2), (0, 5, 0), (0, 2.0, 1), (True, Three(), 1), (TOP - 1, TOP, 5), (TOP - 1, TOP + 2, 1),
               (-TOP - 1, TOP, 1), (TOP, -TOP - 1, -1), (TOP, -TOP - 1, -TOP - 1), (-TOP, TOP, TOP)]:
    print(firsts(*bounds))
counts(3)
counts(-1)
range = lambda *bounds: bounds
counts(7)
print(min(2, 1), max(2, 3), min(1, True), max(0.5, 2), isinstance(1, int))
min = max = isinstance = lambda a, b: "rebound"
print(min(2, 1), max(2, 3), isinstance(1, int))
