# Tuples as keys, sets and a deque: a maze flooded, and the game of life on a set of cells.
from collections import Counter, deque


class Random:
    def __init__(self, seed):
        self.state = seed

    def below(self, bound):
        self.state = (self.state * 48271) % 2147483647
        return self.state % bound


STEPS = ((0, 1), (1, 0), (0, -1), (-1, 0))


def neighbours(cell):
    x, y = cell
    for dx in (-1, 0, 1):
        for dy in (-1, 0, 1):
            if dx or dy:
                yield x + dx, y + dy


def advance(alive):
    counts = Counter(other for cell in alive for other in neighbours(cell))
    return {cell for cell, count in counts.items() if count == 3 or (count == 2 and cell in alive)}


def flood(maze, start):
    distance = {start: 0}
    queue = deque([start])
    while queue:
        x, y = cell = queue.popleft()
        for dx, dy in STEPS:
            nx, ny = x + dx, y + dy
            if 0 <= nx < len(maze) and 0 <= ny < len(maze) and maze[ny][nx] != "#" and (nx, ny) not in distance:
                distance[nx, ny] = distance[cell] + 1
                queue.append((nx, ny))
    return distance


def main():
    rng = Random(5)
    maze = ["".join("#" if rng.below(100) < 25 else "." for _ in range(150)) for _ in range(150)]
    print(sum(max(flood(maze, (rng.below(150), rng.below(150))).values()) for _ in range(35)))
    alive = {(rng.below(80), rng.below(80)) for _ in range(2500)}
    for _ in range(350):
        alive = advance(alive)
    print(len(alive))


if __name__ == "__main__":
    main()
