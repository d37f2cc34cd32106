# Building a str with += takes linear time, and the variable can still be read, or come to hold anything.
class Reflecting:
    def __radd__(self, other):
        return [len(other)]


def build(count):
    text = ""
    for n in range(count):
        text += "ab"
        if n == 100:
            earlier = text
    return len(text), len(earlier), text[-3:], [len(text) for _ in "a"]


def changes_type(piece):
    if piece:
        text = "x" * 200
    else:
        text = f"{piece}"
    for _ in range(2):
        text += "y"
    try:
        text += piece
    except TypeError as error:
        print(error)
    text += "z"
    return text[-2:]


def never_bound(flag):
    if flag:
        text = ""
    for letter in "ab":
        text += letter
    return text


print(build(1000000), changes_type(Reflecting()), changes_type(0), never_bound(True))
try:
    never_bound(False)
except UnboundLocalError as error:
    print(error)
