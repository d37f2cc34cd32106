# Small objects with operator methods: rays traced against spheres.
import math


class Vector:
    def __init__(self, x, y, z):
        self.x = x
        self.y = y
        self.z = z

    def __add__(self, other):
        return Vector(self.x + other.x, self.y + other.y, self.z + other.z)

    def __sub__(self, other):
        return Vector(self.x - other.x, self.y - other.y, self.z - other.z)

    def __mul__(self, factor):
        return Vector(self.x * factor, self.y * factor, self.z * factor)

    def dot(self, other):
        return self.x * other.x + self.y * other.y + self.z * other.z

    def unit(self):
        return self * (1 / math.sqrt(self.dot(self)))


class Sphere:
    def __init__(self, centre, radius, shine):
        self.centre, self.radius, self.shine = centre, radius, shine

    def hit(self, origin, direction):
        offset = origin - self.centre
        half = offset.dot(direction)
        discriminant = half * half - offset.dot(offset) + self.radius ** 2
        if discriminant < 0:
            return None
        distance = -half - math.sqrt(discriminant)
        return distance if distance > 1e-6 else None


def trace(spheres, origin, direction, light, depth=2):
    nearest, best = None, float("inf")
    for sphere in spheres:
        distance = sphere.hit(origin, direction)
        if distance is not None and distance < best:
            nearest, best = sphere, distance
    if nearest is None:
        return 0.1
    point = origin + direction * best
    normal = (point - nearest.centre).unit()
    shade = max(0.0, normal.dot(light))
    if depth > 0:
        bounce = direction - normal * (2 * direction.dot(normal))
        shade += nearest.shine * trace(spheres, point, bounce, light, depth - 1)
    return shade


def main():
    spheres = [Sphere(Vector(i * 1.5 - 5, (i % 3) - 1.0, 8.0 + i % 2), 0.9, 0.4) for i in range(8)]
    light, eye, size = Vector(1.0, 1.0, -1.0).unit(), Vector(0.0, 0.0, 0.0), 380
    total = 0.0
    for row in range(size):
        for column in range(size):
            total += trace(spheres, eye, Vector(column / size - 0.5, row / size - 0.5, 1.0).unit(), light)
    print(f"{total:.4f}")


if __name__ == "__main__":
    main()
