# A class pattern may read an instance's slots directly, but only while they are its __match_args__, in order.


class Point:
    __match_args__ = ("x", "y")

    def __init__(self, x, y):
        self.x = x
        self.y = y


class Meddler:
    def __init__(self, point):
        self.point = point

    def __eq__(self, other):
        self.point.y = "changed"
        return True


def parts(subject):
    match subject:
        case Point(0, y):
            return "on the axis", y
        case Point(x, y):
            return x, y
    return None


point = Point(1, 2)
for _ in range(3):
    print(parts(point), parts(Point(0, 5)), parts("text"))
point.x = Meddler(point)
print(parts(point))
Point.__match_args__ = ("y", "x")
print(parts(Point(1, 2)), parts(Point(1, 2)))
Point.__match_args__ = ("x", "y")
print(parts(Point(1, 2)), parts(Point(1, 2)))
point = Point(3, 4)
Point.y = property(lambda self: "computed")
print(parts(point))
del Point.y, point.x
print(parts(point))
