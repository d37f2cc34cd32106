# What except* makes of the parts of an exception: their lines, and which of them is being handled.
import sys


def header(kind):
    print("header sees", repr(sys.exception()))
    return kind


try:
    1 // 0
except* KeyError:
    pass
except* ZeroDivisionError as group:
    print(group.__traceback__.tb_lineno, group.exceptions[0].__traceback__.tb_lineno)

try:
    raise ExceptionGroup("g", [KeyError(1), ValueError(2)])
except* header(KeyError):
    pass
except* header(TypeError):
    pass
except* header(ValueError):
    pass
print(sys.exception())

original = ExceptionGroup("g", [KeyError(1)])
try:
    raise original
except* TypeError:
    pass
except* Exception as group:
    print(group is original, group.__suppress_context__)
