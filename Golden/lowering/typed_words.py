# Under a mask of 64 bits a typed loop works on unsigned words, and hands them back as ints.
MASK = (1 << 64) - 1
SIZE = 2**64
N = 3000


class Generator:
    def __init__(self, seed):
        self.state = seed

    def below(self, bound):
        self.state = (self.state * 6364136223846793005 + 1442695040888963407) & MASK
        return (self.state >> 33) % bound


def digest(units, code=0xCBF29CE484222325):
    for unit in units:
        code = ((code ^ unit) * 0x100000001B3) & 0xFFFFFFFFFFFFFFFF
    return code


def shuffled(state, shift):
    total = 0
    for _ in range(N):
        state ^= (state << shift) & MASK
        state ^= state >> 7
        state = (state | 1) * 0x9E3779B97F4A7C15 % SIZE
        total += state % 1000 + (state & 255)
    return state, total


def table(rows):
    for index, row in enumerate(rows):
        code = (index - 2000) % 2**64
        for column in range(len(row)):
            row[column] = (code * row[column]) & MASK
            code ^= row[column] >> 0
    return rows[-1], rows[1500]


def scrambled(code):
    code = ((code ^ (code >> 30)) * 0xBF58476D1CE4E5B9) & MASK
    return code ^ (code >> 31)


def capped(code, limit):
    if code > limit:
        code = 0xFFFFFFFFFFFFFFFF
    return code % 7 + limit * 2


def chained(code, count):
    if count == 0:
        return code
    code = (code * 0x9E3779B97F4A7C15 + count) & MASK
    return chained(code, count - 1) ^ (code >> 3)


def kept(code):
    other = code
    for turn in range(N):
        if turn < 0:
            code = (code * 3) & MASK
    return code is other, id(code) == id(other)


units = [unit % 256 for unit in range(N)]
for ending in [[], [-1, 3], [2**64 - 1], [2**64, 2**70], [True], [1.5]]:
    try:
        print(digest(units + ending), digest(bytes(units), -5))
    except TypeError as error:
        print(error)

for shift in [13, 0, 63, 64, 200]:
    print(shuffled(88172645463325252, shift))

rng = Generator(1)
print(sum(rng.below(100) for _ in range(N)), rng.state)
print(table([[3, 5, 7] for _ in range(N)]), table([[3, -5, 2**65 if row % 100 == 0 else 1] for row in range(N)]))
words = [(number * 0x9E3779B97F4A7C15) & MASK for number in range(N)]
print(words[-2:], sum((number * 0x9E3779B97F4A7C15) % SIZE for number in range(N)), max(word ^ MASK for word in words))
for function in [lambda code: scrambled(code), lambda code: capped(code, 7000), lambda code: chained(code, 3)]:
    print(sum(function(code) for code in [*range(3 * N), -1, 2**64 - 1, 2**64]))
print(kept(2**63 + 5))

# The names are only guesses.
for mask, size in [(255, 2**32), (-2, 10**9 + 7), (2**65 - 1, 2**65), (MASK, -8)]:
    globals().update(MASK=mask, SIZE=size)
    print(shuffled(5, 13))
