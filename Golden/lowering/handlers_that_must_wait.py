# A header becomes a C# filter only if it is surely an exception class when the filter runs.
import sys


def too_early():
    try:
        raise KeyError
    except Later:
        print("not reached")


try:
    too_early()
except NameError as error:
    print(error)


class Later(Exception):
    pass


class NoException:
    pass


try:
    try:
        raise Later
    except NoException:
        print("not reached")
except TypeError as error:
    print(error)


def descend(depth):
    try:
        return descend(depth + 1)
    except RecursionError:
        raise
    finally:
        sys.exception()


try:
    descend(0)
except RecursionError as error:
    print(type(error).__name__)


class Endless:
    def __repr__(self):
        return repr(self)


try:
    repr(Endless())
except RecursionError as error:
    print(type(error).__name__)


def suspended_in_handler():
    try:
        raise OSError("generator's")
    except OSError:
        yield repr(sys.exception())
        yield repr(sys.exception())
    yield repr(sys.exception())


steps = suspended_in_handler()
print(next(steps), sys.exception())
try:
    raise KeyError("caller's")
except KeyError:
    print(next(steps), next(steps), repr(sys.exception()))
