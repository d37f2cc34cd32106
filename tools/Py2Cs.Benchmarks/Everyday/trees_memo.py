# Recursion over objects, with a memo and by backtracking.
from functools import lru_cache


class Random:
    def __init__(self, seed):
        self.state = seed

    def below(self, bound):
        self.state = (self.state * 48271) % 2147483647
        return self.state % bound


class Node:
    def __init__(self, key):
        self.key = key
        self.left = self.right = None
        self.height = 1


def height(node):
    return node.height if node else 0


def rotate(node, leftwards):
    if leftwards:
        top = node.right
        node.right, top.left = top.left, node
    else:
        top = node.left
        node.left, top.right = top.right, node
    node.height = 1 + max(height(node.left), height(node.right))
    top.height = 1 + max(height(top.left), height(top.right))
    return top


def insert(node, key):
    if node is None:
        return Node(key)
    if key < node.key:
        node.left = insert(node.left, key)
    else:
        node.right = insert(node.right, key)
    node.height = 1 + max(height(node.left), height(node.right))
    lean = height(node.left) - height(node.right)
    return rotate(node, lean < 0) if abs(lean) > 1 else node


def walk(node):
    if node is not None:
        yield from walk(node.left)
        yield node.key
        yield from walk(node.right)


def queens(size, row, columns, rising, falling):
    if row == size:
        return 1
    count = 0
    for column in range(size):
        if column in columns or row + column in rising or row - column in falling:
            continue
        columns.add(column)
        rising.add(row + column)
        falling.add(row - column)
        count += queens(size, row + 1, columns, rising, falling)
        columns.remove(column)
        rising.remove(row + column)
        falling.remove(row - column)
    return count


def common(a, b):
    @lru_cache(maxsize=None)
    def best(i, j):
        if i == len(a) or j == len(b):
            return 0
        if a[i] == b[j]:
            return 1 + best(i + 1, j + 1)
        return max(best(i + 1, j), best(i, j + 1))
    return best(0, 0)


def main():
    rng, root = Random(9), None
    for _ in range(60000):
        root = insert(root, rng.below(1000000))
    print(root.height, sum(walk(root)))
    print(queens(11, 0, set(), set(), set()))
    words = ["".join(chr(97 + rng.below(4)) for _ in range(120)) for _ in range(80)]
    print(sum(common(a, b) for a, b in zip(words, words[1:])))


if __name__ == "__main__":
    main()
