# An exception leaves a generator or a comprehension without a throw, and nothing runs that a throw would have skipped.
import sys
import traceback


def report(error):
    print(repr(error), repr(error.__context__), [(at.name, at.lineno) for at in traceback.extract_tb(error.__traceback__)])


def checked(number):
    print("checks", number)
    if number < 0:
        raise ValueError(number)
    return number


def parsed(texts):
    for text in texts:
        yield int(text)
    if not texts:
        raise StopIteration


def doubled(numbers):
    for number in numbers:
        yield number * 2
    else:
        print("doubled them all")


def guarded(texts):
    try:
        yield from parsed(texts)
    finally:
        print("cleans up after", repr(sys.exception()))


def total(texts):
    result = 0
    for number in parsed(texts):
        result += number
    return result


def loops(texts):
    try:
        for number in doubled(parsed(texts)):
            print(number)
        else:
            print("finished")
    except (ValueError, RuntimeError) as error:
        report(error)
    try:
        for number in guarded(texts):
            if number == 7:
                break
        print("left the loop")
    except (ValueError, RuntimeError) as error:
        report(error)
    items = parsed(texts)
    try:
        try:
            for number in items:
                pass
        finally:
            print("finally", repr(sys.exception()), next(items, "spent"))
    except (ValueError, RuntimeError) as error:
        report(error)
    for consume in range(4):
        try:
            if consume == 0:
                print(list(parsed(texts)))
            elif consume == 1:
                print(sum(parsed(texts)))
            elif consume == 2:
                print(sum(int(text) for text in texts))
            else:
                print(total(texts))
        except (ValueError, RuntimeError) as error:
            report(error)


def comprehensions(numbers, table):
    for kind in range(9):
        made = "unchanged"
        try:
            if kind == 0:
                made = [checked(number) + 1 for number in numbers]
            elif kind == 1:
                made = {12 // number for number in numbers}
            elif kind == 2:
                made = {table[number]: checked(number) for number in numbers}
            elif kind == 3:
                made = {checked(key): table[value] for key, value in enumerate(numbers)}
            elif kind == 4:
                made = [number for number in numbers if checked(number)]
            elif kind == 5:
                made = [[12 // inner for inner in (outer, 1)] for outer in numbers]
            elif kind == 6:
                made = numbers and [checked(number) for number in numbers]
            elif kind == 7:
                made = max(table[number] for number in numbers)
            else:
                made = list(table[number] for number in numbers if 12 // number)
        except (ValueError, KeyError, ZeroDivisionError) as error:
            report(error)
        print(kind, made)


def long_ones(numbers):
    for _ in range(2):
        try:
            print(len([9000 // number for number in numbers]))
        except ZeroDivisionError as error:
            report(error)
        try:
            print(sum(9000 // number for number in numbers))
        except ZeroDivisionError as error:
            report(error)


def shadowed(list, texts):
    try:
        return list(parsed(texts))
    except ValueError as error:
        report(error)


for texts in ["1", "2"], ["1", "x", "3"], ["7", "x"], []:
    loops(texts)
for numbers in [1, 2], [1, -1, 2], [2, 0, 1]:
    comprehensions(numbers, {1: "one", 2: "two"})
long_ones(range(1, 3000))
long_ones(range(-3000, 5))
print(shadowed(tuple, ["1", "x"]), shadowed(lambda items: type(items).__name__, ["x"]))
try:
    raise KeyError("outer")
except KeyError:
    loops(["x"])
