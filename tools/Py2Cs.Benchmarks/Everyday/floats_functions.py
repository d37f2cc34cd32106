# Floats through small functions: a fractal, a power iteration and a pendulum.
from math import sin, sqrt


def escape(cr: float, ci: float, limit: int) -> int:
    zr = zi = 0.0
    for step in range(limit):
        zr, zi = zr * zr - zi * zi + cr, 2 * zr * zi + ci
        if zr * zr + zi * zi > 4:
            return step
    return limit


def entry(i, j):
    return 1.0 / ((i + j) * (i + j + 1) // 2 + i + 1)


def times(vector):
    return [sum(entry(i, j) * value for j, value in enumerate(vector)) for i in range(len(vector))]


def slope(angle, speed):
    return speed, -9.81 * sin(angle) - 0.01 * speed


def swing(steps, dt):
    angle, speed = 1.0, 0.0
    for _ in range(steps):
        a1, s1 = slope(angle, speed)
        a2, s2 = slope(angle + a1 * dt / 2, speed + s1 * dt / 2)
        angle += a2 * dt
        speed += s2 * dt
    return angle


def main():
    print(sum(escape(x / 150 - 2, y / 150 - 1, 100) for x in range(450) for y in range(300)))
    vector = [1.0] * 400
    for _ in range(20):
        vector = times(vector)
        norm = sqrt(sum(x * x for x in vector))
        vector = [x / norm for x in vector]
    print(f"{norm:.9f} {swing(1200000, 0.0001):.6f}")


if __name__ == "__main__":
    main()
