# Each construct reports the line that CPython does, also where a statement spans several.
import sys


def report(action):
    try:
        action()
    except BaseException as error:
        entry, places = error.__traceback__.tb_next, []
        while entry:
            places.append(f"{entry.tb_frame.f_code.co_name}:{entry.tb_lineno}")
            entry = entry.tb_next
        print(action.__name__, type(error).__name__, *places)


def fail(*ignored):
    raise KeyError


def twice():
    yield 1
    fail()


class Manager:
    def __init__(self, on_exit):
        self.on_exit = on_exit

    def __enter__(self):
        return self

    def __exit__(self, *details):
        self.on_exit()


@report
def inner_argument():
    print(1,
          fail(),
          3)


@report
def outer_call():
    fail(len("a"),
         len("b"))


@report
def method_chain():
    return (" a "
            .strip()
            .missing()
            .upper())


@report
def later_condition():
    if len("") > 1:
        pass
    elif fail():
        pass


@report
def loop_header():
    for item in twice():
        if item:
            len("x")
            continue
        len("y")


@report
def while_header():
    items = [1, 0]
    while 1 // items.pop(0):
        len("x")


@report
def comprehension():
    return [
        fail(x)
        for x in "ab"
    ]


@report
def generator_expression():
    return sum(x for x in twice())


@report
def delegation():
    def relay():
        yield from twice()
    list(relay())


@report
def thrown_in():
    def relay():
        yield from twice()
    running = relay()
    next(running)
    running.throw(OSError)


@report
def failing_exit():
    with Manager(fail):
        len("x")


@report
def through_cleanup():
    try:
        with Manager(list):
            fail()
    except OSError:
        pass
    finally:
        len("x")


@report
def raised_again():
    try:
        fail()
    except KeyError as error:
        try:
            raise
        except KeyError:
            raise error


@report
def class_body():
    class Broken:
        size = 1
        other = (lambda: fail())()


def recurse(n):
    frame = sys._getframe()
    if n == 0:
        return [frame.f_lineno, frame.f_back.f_lineno, frame.f_back.f_back.f_back.f_code.co_name]
    return recurse(n - 1)


print(recurse(2)[1:])
