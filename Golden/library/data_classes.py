# Dataclasses: generated methods, field options, inheritance and copying.
import copy
from dataclasses import KW_ONLY, InitVar, asdict, astuple, dataclass, field, fields, make_dataclass, replace


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


@dataclass(order=True, frozen=True)
class Point:
    x: int
    y: int = 0


@dataclass(slots=True)
class Path:
    points: list[Point] = field(default_factory=list)
    scale: InitVar[int] = 1
    _: KW_ONLY
    following: Path | None = field(default=None, repr=False)
    size: int = field(init=False)

    def __post_init__(self, scale):
        self.size = len(self.points) * scale


path = Path([Point(1), Point(2, 3)], 5)
print(path, Path(), asdict(path), astuple(path), Path.__slots__, Path.__match_args__)
print(sorted({Point(2), Point(1, 1), Point(2)}), replace(Point(1), y=4), copy.replace(Point(1), x=2))
print([(entry.name, entry.kw_only) for entry in fields(Path)], Point.__dataclass_params__, Point.__init__.__annotations__)
path.following = path
twin = copy.deepcopy(path)
print(twin.following is twin, twin.points == path.points, twin.points is path.points, copy.copy(path).points is path.points)
print(make_dataclass("Made", [("a", int), ("b", int, 2)])(1))
attempt(lambda: Point())
attempt(lambda: Point(1, 2, 3))
attempt(lambda: setattr(Point(1), "x", 2))
attempt(lambda: hash(path))
attempt(lambda: replace(path, size=1))
attempt(lambda: make_dataclass("Bad", [("a", int, 1), ("b", int)]))
attempt(lambda: make_dataclass("Bad", [("a", list, [])]))
attempt(lambda: make_dataclass("Bad", [], bases=(Point,)))
