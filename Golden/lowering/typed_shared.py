# A typed loop reads properties, and runs in place a function that assigns a global.
N = 3000
seed = 1


def draw():
    global seed
    seed = seed * 48271 % 2147483647
    return seed


def peek(offset):
    return seed % 1000 + offset * 2


class Box:
    def __init__(self, width, height):
        self.width, self.height = width, height

    @property
    def area(self):
        return self.width * self.height


class Plot:
    def __init__(self, area):
        self.width, self.area = 0, area


class Noisy(Box):
    @property
    def area(self):
        print("asked")
        return 1


def grow(shapes):
    total = 0
    for shape in shapes:
        total += shape.area
        shape.width += 1
        total += shape.area * 2
    return total


def mix(divisors):
    total = 0
    for divisor in divisors:
        total += ((seed - draw()) % 11 + seed % 13) // divisor
    return total


def watch():
    total = 0
    for turn in range(N):
        total += draw() % 5 + peek(turn)
    return total


boxes = [Box(side % 10, 3) for side in range(N)]
for last in [Box(1, 1), Plot(5), Noisy(1, 1), Box(2**62, 4), Box(0.5, 2), Box(None, 1)]:
    try:
        print(grow([*boxes, last, boxes[0]]))
    except TypeError as error:
        print(error)
Box.area = property(lambda box: box.height)
print(grow(boxes))

print(mix([3] * N), seed, mix([3] * N + [1.5, 2]), seed)
try:
    mix([3] * N + [0])
except ZeroDivisionError:
    print(seed)
print(watch(), [draw() % 100 for _ in range(N)][-3:], seed)
lazy = (draw() % 1000 == 0 for _ in range(10 * N))
print(any(lazy), seed, any(lazy), seed)
