"""What generated programs import: objects that print all that is done to them, and drivers of generators and coroutines."""
import io
import math
import sys
from collections.abc import Callable, Iterator

NAN = float("nan")
INF = float("inf")

# When a generator is finalised is a documented difference, so none that a program abandons is ever let go.
kept: list[object] = []
deferred: list[Callable[[], object]] = []
fuel = 12


class Spent(Exception):
    pass


def tick() -> None:
    """Starts the body of a loop that might not end by itself."""
    global fuel
    fuel -= 1
    if fuel < 0:
        raise Spent


def describe(value: object, depth: int = 0) -> str:
    if not isinstance(value, BaseException):
        return ascii(value)
    text = type(value).__name__
    if depth > 3:
        return text
    if isinstance(value, BaseExceptionGroup):
        text += "[" + ", ".join([describe(part, depth + 1) for part in value.exceptions]) + "]"
    else:
        text += ascii(value.args)
    entry = value.__traceback__
    while entry is not None:
        # That annotation scopes have no entry is a documented difference.
        is_annotation_scope = entry.tb_frame.f_code.co_name.startswith(("<generic parameters", "Alias"))
        if entry.tb_frame.f_globals["__name__"] == "__main__" and not is_annotation_scope:
            text += f" @{entry.tb_lineno}"
        entry = entry.tb_next
    if value.__cause__ is not None:
        text += f" from ({describe(value.__cause__, depth + 1)})"
    if value.__context__ is not None:
        text += f" {'hiding' if value.__suppress_context__ else 'during'} ({describe(value.__context__, depth + 1)})"
    return text


def t[T](tag: object, value: T) -> T:
    print(tag, describe(value))
    return value


def handled() -> None:
    t("handling", sys.exception())


def fail(error: BaseException) -> None:
    raise error


def echo(*args: object, **keywords: object) -> int:
    t("echo", (args, keywords))
    return len(args)


def keep[T](value: T) -> T:
    kept.append(value)
    return value


def later(function: Callable[[], object]) -> int:
    """Calls a closure when the program has ended."""
    deferred.append(function)
    return len(deferred)


def attempt(function: Callable[..., object], /, *args: object, **keywords: object) -> None:
    try:
        t("gave", function(*args, **keywords))
    except BaseException as error:
        t("raised", error)


def drive(routine, script: str) -> None:
    """Takes a step for each letter: next, send, throw or close."""
    keep(routine)
    for index, step in enumerate(script):
        argument = index if step == "s" else KeyError(index) if step == "t" else None
        if hasattr(routine, "asend"):
            method = routine.athrow if step == "t" else routine.asend
            attempt(complete, routine.aclose() if step == "c" else method(argument))
        elif step == "c":
            attempt(routine.close)
        else:
            attempt(routine.throw if step == "t" else routine.send, argument)


def complete(awaitable) -> None:
    keep(awaitable)
    for _ in range(20):
        t("paused", awaitable.send(None))


class Pause:
    def __init__(self, value: object) -> None:
        self.value = value

    def __await__(self):
        return keep(self.steps())

    def steps(self):
        t("resumed", (yield self.value))
        return self.value


class Manager:
    """Serves `with` and `async with`. Its mode is "pass", "swallow", "enter" or "exit"; the last two say where it fails."""

    def __init__(self, value: object, mode: str) -> None:
        self.value = value
        self.mode = mode

    def __enter__(self) -> object:
        if t("enter", self.mode) == "enter":
            raise KeyError("enter")
        return self.value

    def __exit__(self, kind: object, error: object, traceback: object) -> bool:
        t("exit", error)
        handled()
        if self.mode == "exit":
            raise ValueError("exit")
        return self.mode == "swallow"

    async def __aenter__(self) -> object:
        await Pause(0)
        return self.__enter__()

    async def __aexit__(self, kind: object, error: object, traceback: object) -> bool:
        await Pause(1)
        return self.__exit__(kind, error, traceback)


class Items:
    """Serves `for` and `async for`."""

    def __init__(self, *items: object) -> None:
        self.rest = list(items)

    def __repr__(self) -> str:
        return f"Items{self.rest}"

    def __iter__(self) -> Items:
        return t("iter", self)

    def __next__(self) -> object:
        if not t("next", self.rest):
            raise StopIteration
        return self.rest.pop(0)

    def __aiter__(self) -> Items:
        return t("aiter", self)

    async def __anext__(self) -> object:
        if not t("anext", self.rest):
            raise StopAsyncIteration
        return await Pause(self.rest.pop(0))


class Spy:
    """Takes every operator, attribute and subscript."""

    __match_args__ = ("x", "y")

    def __init__(self, number: int) -> None:
        self.__dict__["number"] = number

    def __repr__(self) -> str:
        return f"Spy({self.number})"

    def __bool__(self) -> bool:
        return t("bool", self.number) % 2 == 1

    def __hash__(self) -> int:
        # With a negative hash, CPython's probing meets the same slot again and again, and calls __eq__ each time.
        return abs(self.number)

    def __format__(self, spec: str) -> str:
        return t("format", f"{self.number}:{spec}")

    def __iter__(self) -> Items:
        return Items(self.number, 2)

    def __getattr__(self, name: str) -> object:
        if name not in ("x", "y", "method"):
            raise AttributeError(name)
        return echo if t("get", name) == "method" else self.number


def spy_on(name: str) -> None:
    def method(self: Spy, *args: object) -> Spy:
        t(name, (self, *args))
        return Spy(self.number + 1)

    setattr(Spy, f"__{name}__", method)


for operator in "add sub mul truediv floordiv mod pow lshift rshift and or xor matmul".split():
    spy_on(operator)
    spy_on("r" + operator)
for operator in "iadd imul ior neg pos invert abs lt le gt ge eq ne contains getitem setitem delitem setattr delattr".split():
    spy_on(operator)


class Cell:
    unit = 3

    def __init__(self, x: object, y: object) -> None:
        self.x = x
        self.y = y

    def __repr__(self) -> str:
        return f"Cell({self.x!r}, {self.y!r})"


EDGES = [0, 1, -1, 2**31, 2**53 + 1, 2**63 - 1, 2**63, -(2**63), 2**64 - 1, 2**64]
EDGES += [0.0, -0.0, 2.0**53, 1e308, INF, INF, NAN, True, None]


def samples(kind: type, seed: int) -> Iterator[tuple]:
    """Gives the arguments of many runs of a loop. They are small numbers of one kind, and later some are at the edges."""

    def below(bound: int) -> int:
        nonlocal seed
        seed = (seed * 48271 + 11) % 2147483647
        return seed % bound

    def number() -> object:
        if run > 200 and below(16) == 0:
            return EDGES[below(len(EDGES))]
        return below(23) - 5 if kind is int else (below(89) - 20) / 4

    for run in range(300):
        xs = [number() for _ in range(7)]
        ys = xs if below(5) == 0 else [number() for _ in range(7)]
        grid = [[number(), number()] for _ in range(7)]
        cells = [Cell(number(), number()) for _ in range(7)]
        text = ["abcabca", "abcabca", b"abcabca", "a\U0001f600c\u0100bca"][below(4 if run > 200 else 2)]
        yield xs, ys, grid, cells, cells[below(7)], text, number(), number(), 7 if below(8) == 0 else 6


def exercise(function: Callable[..., object], kind: type, seed: int) -> None:
    for arguments in samples(kind, seed):
        attempt(function, *arguments)
        t("left", arguments[:4])


def heat(function: Callable[..., object], items: list, cell: Cell, a: object, b: object) -> None:
    """The first time, calls a function often enough for its typed form to take over."""
    for _ in range(0 if hasattr(function, "is_hot") else 5010):
        try:
            function(items[:], Cell(cell.x, cell.y), a, b)
        except Exception:
            pass
    setattr(function, "is_hot", True)


def trace(program: Callable[[], object]) -> str:
    """Runs a program, and gives all that it printed."""
    global fuel
    fuel = 12
    deferred.clear()
    before = sys.stdout
    sys.stdout = output = io.StringIO()
    try:
        attempt(program)
        for function in deferred[:10]:
            attempt(function)
    finally:
        sys.stdout = before
    return output.getvalue()
