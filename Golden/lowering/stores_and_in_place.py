# In-place operators reach __iadd__ through every kind of target, and stores keep Python's order.
class Box:
    pass


class Tally:
    def __iadd__(self, other):
        return "in place"

    __ifloordiv__ = __ipow__ = __imatmul__ = __ilshift__ = __irshift__ = __iadd__

    def __add__(self, other):
        return "plain"


def everywhere():
    global top
    box, local, row = Box(), Tally(), [[Tally()], Tally()]
    box.inner = Box()
    box.value = box.inner.value = top = Tally()
    local += 1
    top <<= 1
    box.value //= 1
    box.inner.value += 1
    row[0][0] **= 1
    row[len(row) - 1] >>= 1
    print(local, top, box.value, box.inner.value, row)
    for item in [Tally()]:
        item @= 1
        print(item)
    for item in [box]:
        item.value = "through a loop variable"
    print(box.value)


everywhere()


class Body:
    size = Tally()
    size += 1
    print(size)


def replace(box):
    box.rows = ["new"]
    return "value"


def ordering():
    box = Box()
    old = box.rows = ["old"]
    box.rows[0] = replace(box)
    print(old, box.rows)
    a, b = 1, 2
    a, a = b, a
    row = [0, 1, 2]
    row[a], row[b] = row[b], row[a]
    a, row[a] = 0, "late index"
    print(a, row)
    head = row, tail = [1, 2]
    print(head, row, tail)
    one, two, three, four, five, six, seven = "abcdefg"
    [only] = [seven]
    () = []
    print(only, one < two, three > (four), (five < six, six > five))


ordering()
print(7 / 2, 1 << 70, -7 % 3, 2 ** -1, "a" * 2, True + True, -True, ~5, 1 & 3 == 1, 1 | 2 ^ 3 & 4, - -1, 1 if 0 else 2.0)
