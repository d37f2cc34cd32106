# An operator's TypeError reaches its handler without a throw. Operands that might take part are still asked.
import traceback


class Absorbing:
    def __radd__(self, other):
        return "absorbed"

    def __gt__(self, other):
        return "above"

    def __repr__(self):
        return "Absorbing()"


class Box:
    pass


def noted(value):
    order.append(value)
    return value


def scaled(a, b):
    return a * b


def apply(kind, a, b):
    box = Box()
    box.held = a
    try:
        if kind == 0:
            return a + b
        if kind == 1:
            return noted(a) - noted(b)
        if kind == 2:
            return a / b
        if kind == 3:
            return a // b
        if kind == 4:
            return a % b
        if kind == 5:
            return a < b
        if kind == 6:
            if a >= b:
                return "at least"
            return "less"
        if kind == 7:
            a += noted(b)
            return a
        if kind == 8:
            box.held *= b
            return box.held
        return -1 + a + noted(b)
    except TypeError as error:
        return f"{error} at {error.__traceback__.tb_lineno}"
    except ZeroDivisionError as error:
        return str(error)


values = [None, 2, 0.0, True, "s", "%s"]
pairs = [(a, b) for a in values for b in values] + [(None, Absorbing()), ([1], "ab"), (2**70, None), ("s", (1,))]
for a, b in pairs:
    order = []
    print(repr(a), repr(b), [apply(kind, a, b) for kind in range(10)], order)

count = 0
for item in 3, None, "x", 1.5:
    try:
        count += scaled(item, 2)
    except TypeError as error:
        print(error, [(at.name, at.lineno) for at in traceback.extract_tb(error.__traceback__)])
print(count)
