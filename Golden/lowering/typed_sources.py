# Typed loops read ahead in strs, bytes and reversed ranges. Each must leave its iterator where Python would.
import math

TEXT = "the quick brown fox " * 80


def show(function, *arguments):
    try:
        print(function.__name__, function(*arguments))
    except Exception as error:
        print(function.__name__, repr(error))


def hashes(text):
    state = 0
    for letter in text:
        state = (state * 31 + ord(letter)) % 1000003
    return state


def stops_midway(text):
    letters, spaces = iter(text), 0
    for letter in letters:
        spaces += letter == " "
        if spaces > 300:
            break
    return spaces, next(letters), len(list(letters))


def differences(left, right):
    return sum(place * (a != b) for place, (a, b) in enumerate(zip(left, right))), sum(1 + (a == b) for a, b in zip(left, right))


def checksum(data):
    total = 0
    for place, byte in enumerate(data):
        total += byte * place
        if place == 1200 and isinstance(data, bytearray):
            data[place + 1] = 255
    return total


def counts_down(start, stop, step):
    total = 0
    for number in reversed(range(start, stop, step)):
        total += number % 7
        last = number
    return total, last


def distance(first, second):
    above = list(range(len(second) + 1))
    for row, a in enumerate(first, 1):
        here = [row]
        for column, b in enumerate(second, 1):
            here.append(min(above[column] + 1, here[-1] + 1, above[column - 1] + (a != b)))
        above = here
    return above[-1]


def angles(items):
    return round(sum(math.asin(item) + math.acos(item) * math.log2(item + 1) + math.log10(item + 1) for item in items), 9)


for text in (TEXT, TEXT + "é€\U0001f600\ud800\uffff\udc00x" * 50, list(TEXT) + [b"a"], list(TEXT) + ["ab"]):
    show(hashes, text)
show(stops_midway, TEXT)
letters = iter(TEXT)
show(differences, letters, letters)
show(differences, TEXT, TEXT[::-1] + "€")
show(checksum, TEXT.encode())
show(checksum, bytearray(TEXT.encode()))
for bounds in [(0, 1500, 1), (9000, -3, -7), (2**63 - 1500, 2**63 - 1, 1), (2**63 - 700, 2**63 + 700, 1), (-2**63, 1500 - 2**63, 1)]:
    show(counts_down, *bounds)
show(distance, TEXT[:90], "é€" + TEXT[7:300])
FRACTIONS = [number / 1500 for number in range(1500)]
for extra in ([], [1.5], [-1.0]):
    show(angles, FRACTIONS + extra)
