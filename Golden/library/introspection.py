# inspect, warnings and traceback.
import dataclasses
import functools
import inspect
import traceback
import warnings


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


def sample(a, /, b: int = 2, *rest, c, **more) -> str:
    """First line.

    Second line.
    """
    warnings.warn("old", DeprecationWarning, stacklevel=2)
    raise ValueError(a)


@dataclasses.dataclass
class Box:
    size: int = 1

    def grow(self, by): ...


signature = inspect.signature(sample)
print(signature, repr(signature.parameters["b"]), signature.parameters["c"].kind, signature.bind(1, 2, 3, c=4, d=5))
print(inspect.signature(Box), inspect.signature(Box().grow), inspect.signature(functools.partial(sample, 1, c=3)), Box.__doc__)
print(repr(inspect.getdoc(sample)), repr(inspect.getsource(Box.grow)), inspect.getfullargspec(sample))
print([name for name, _ in inspect.getmembers(Box, inspect.isfunction)], inspect.isgeneratorfunction(sample))
attempt(lambda: signature.bind(1))
attempt(lambda: inspect.Parameter("1x", inspect.Parameter.KEYWORD_ONLY))
with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("default")
    for _ in range(2):
        try:
            sample(1, c=2)
        except ValueError as error:
            print([(frame.name, frame.lineno, frame.line) for frame in traceback.extract_tb(error.__traceback__)])
            print(traceback.format_exception_only(error), traceback.format_exc().splitlines()[0])
print([(str(entry.message), entry.category.__name__, entry.lineno) for entry in caught])
warnings.filterwarnings("error", "gone")
attempt(warnings.deprecated("Gone now")(lambda: 1))
