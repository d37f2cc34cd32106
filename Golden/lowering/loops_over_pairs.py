# A loop over enumerate, zip or items makes no tuples. These names may mean anything, and the items need not be pairs.


def show(source):
    try:
        for first, second in source.items():
            print(first, second)
    except (TypeError, ValueError, RuntimeError) as error:
        print(type(error).__name__, error)


class Listing:
    def __init__(self, *entries):
        self.entries = entries

    def items(self):
        return self.entries


def noisy(name, count):
    for number in range(count):
        print("taking", name, number)
        yield number


def main():
    show({"a": 1, "b": 2})
    show(Listing("ab", [1, 2], (3, 4, 5)))
    show(Listing((1,)))
    show(Listing(None))
    for a, b in zip(noisy("left", 3), noisy("right", 1)):
        print(a, b)
    for a, b in enumerate("xy", 2**63 - 1):
        print(a, b)
    for columns in [("ab",), ("ab", "cd", "ef")]:
        try:
            for a, b in zip(*columns):
                print(a, b)
        except ValueError as error:
            print(error)
    try:
        print([a + b for a, b in zip("ab", "c", strict=True)])
    except ValueError as error:
        print(error)
    table = {(1, 2): (3, 4)}
    print([b for a, b in table], [b for a, b in table.values()], [b for a, b in reversed(table.items())])
    try:
        for key, value in table.items():
            table[value] = key
    except RuntimeError as error:
        print(error)


main()
