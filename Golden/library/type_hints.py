# typing: special forms, protocols, named tuples, typed dicts and hints.
import typing
from typing import *


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


T = TypeVar("T")
P = ParamSpec("P")


@runtime_checkable
class Closable(Protocol[T]):
    def close(self) -> T: ...


class File:
    def close(self): ...


class Pair(NamedTuple):
    left: int
    right: "list[Pair]" = ()

    def first(self):
        return self.left


class Film(TypedDict, total=False):
    title: Required[str]
    year: ReadOnly[int]


def function(a: "Optional[int]", b: Annotated[List["File"], 1]) -> None: ...


print(Dict[str, T][int], Optional[List[int]], Tuple[int, ...], Tuple[()], Type[Any], Literal[1, "a", 1], List[int] | None)
print(Callable[[int, T], str][bytes], Callable[..., T], Callable[Concatenate[int, P], T], ClassVar[int], Annotated[T, 1][int])
print(get_origin(List[int]), get_args(Callable[[int], str]), get_args(Annotated[int, 2]), get_origin(int | str), Sequence)
print(isinstance(File(), Closable), issubclass(int, Closable), isinstance(1, SupportsInt), isinstance([], List), Closable[int])
print(Pair(1), Pair(2).first(), get_type_hints(Pair), NamedTuple("N", [("a", int)])(1), NewType("Id", int)(3))
print(Film(title="x"), Film.__required_keys__, Film.__readonly_keys__, get_type_hints(Film), is_typeddict(Film))
print(get_type_hints(function), get_type_hints(function, include_extras=True)["b"], get_protocol_members(Closable))
attempt(lambda: List[int, str])
attempt(lambda: List[int]())
attempt(lambda: Closable())
attempt(lambda: Any())
attempt(lambda: isinstance({}, Film))
attempt(lambda: Optional[int, str])
attempt(lambda: NoReturn[int])
attempt(lambda: overload(function)())
attempt(lambda: assert_never(typing.cast(int, "x")))
