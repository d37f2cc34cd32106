# An exception reaches a clause without a throw whatever its header is, and each header is evaluated once.
import sys
import traceback


class Errors:
    def __getattr__(self, name):
        print("  header", name, repr(sys.exception()))
        return {"key": KeyError, "value": ValueError, "wrong": 3}[name]


errors = Errors()


def fail(kind):
    if kind is not None:
        raise kind("carried")


also_fail = fail


def thrown(kind):
    list(map(fail, [kind]))


def by_attribute(cause, kind):
    try:
        try:
            cause(kind) if kind is OSError else also_fail(kind) if cause is fail else thrown(kind)
        finally:
            print("  cleanup")
    except errors.key as error:
        return f"key {error}"
    except errors.value:
        return "value"
    else:
        return "nothing"


def directly(cause, kind):
    try:
        also_fail(kind)
        cause(LookupError)
    except errors.key:
        return "key"
    except Later:
        return "later"
    except errors.wrong:
        return "wrong"


def by_variable(cause, kind, caught=(KeyError, ValueError)):
    for attempt in range(2):
        try:
            also_fail(kind)
            cause(ValueError if attempt else None)
        except caught as error:
            print("  caught", repr(error))
        else:
            print("  passed")


def in_generator(cause, kind, caught=KeyError):
    def steps():
        try:
            yield 1
            also_fail(kind)
            cause(KeyError)
        except* caught as group:
            print("  group", repr(group))
        yield 2

    return list(steps())


def show(function, cause, kind):
    print(function.__name__, cause.__name__, kind and kind.__name__)
    try:
        print(" ", function(cause, kind))
    except Exception as error:
        places = [(entry.name, entry.lineno) for entry in traceback.extract_tb(error.__traceback__)]
        print(" ", repr(error), repr(error.__context__), places)


show(directly, fail, ValueError)
Later = ValueError
for function in by_attribute, directly, by_variable, in_generator:
    for cause in fail, thrown:
        for kind in None, KeyError, ValueError, OSError:
            show(function, cause, kind)


class Lazy:
    __slots__ = ("cached", "other")

    def get(self):
        try:
            return self.cached
        except AttributeError as error:
            print(error, error.name, error.obj is self)
            self.cached = 1
            return self.get()


class Falling(Lazy):
    def __getattr__(self, name):
        return "fallback"


print(Lazy().get(), Falling().get())
