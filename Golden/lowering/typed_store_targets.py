# A typed loop that assigns items takes nothing but a plain list for a list, whatever the object's memory looks like.
import array
import collections

N = 3000


def fill(target):
    for k in range(1, N):
        target[k] = k + 1
    return target[N - 1]


class Negating(list):
    def __setitem__(self, index, value):
        super().__setitem__(index, -value)


targets = [
    [0] * N, {}, collections.OrderedDict(), collections.deque([0] * N), array.array("q", [0] * N), Negating([0] * N),
    (0, 0), (0,) * N, "\0" * N, "", 5, None, set(), 1 << 256, range(N), bytes(N), 0j,
]
for target in targets:
    fill([0] * N)
    try:
        print(fill(target))
    except TypeError as error:
        print(error)
