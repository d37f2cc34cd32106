# Lists of ints: sorting by hand, permutations, union-find, and hashes that wrap.


class Random:
    def __init__(self, seed):
        self.state = seed

    def below(self, bound):
        self.state = (self.state * 48271) % 2147483647
        return self.state % bound


def merge_sort(items):
    if len(items) <= 1:
        return items
    middle = len(items) // 2
    left, right = merge_sort(items[:middle]), merge_sort(items[middle:])
    merged, i, j = [], 0, 0
    while i < len(left) and j < len(right):
        if left[i] <= right[j]:
            merged.append(left[i])
            i += 1
        else:
            merged.append(right[j])
            j += 1
    return merged + left[i:] + right[j:]


def flips(order):
    count = 0
    while order[0]:
        k = order[0]
        order[:k + 1] = order[k::-1]
        count += 1
    return count


def find(parent, x):
    while parent[x] != x:
        parent[x] = parent[parent[x]]
        x = parent[x]
    return x


def fnv(data):
    value = 0xcbf29ce484222325
    for byte in data:
        value = ((value ^ byte) * 0x100000001b3) & 0xFFFFFFFFFFFFFFFF
    return value


def gcd(a, b):
    while b:
        a, b = b, a % b
    return a


def main():
    from itertools import permutations
    rng = Random(4)
    print(merge_sort([rng.below(10 ** 6) for _ in range(150000)])[::50000])
    print(max(flips(list(order)) for order in permutations(range(9))))
    parent = list(range(200000))
    for _ in range(300000):
        a, b = find(parent, rng.below(200000)), find(parent, rng.below(200000))
        if a != b:
            parent[a] = b
    print(sum(1 for i, p in enumerate(parent) if i == p))
    print(fnv(bytes(range(256)) * 6000))
    print(sum(gcd(a, b) == 1 for a in range(1, 700) for b in range(1, 700)))


if __name__ == "__main__":
    main()
