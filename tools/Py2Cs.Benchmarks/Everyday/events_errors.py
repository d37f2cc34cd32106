# Decorators, context managers, coroutines by send, and errors that cross several calls.
from contextlib import contextmanager
from enum import Enum
from functools import wraps


class Random:
    def __init__(self, seed):
        self.state = seed

    def below(self, bound):
        self.state = (self.state * 48271) % 2147483647
        return self.state % bound


class State(Enum):
    IDLE = 0
    BUSY = 1


class Invalid(ValueError):
    pass


def counted(function):
    @wraps(function)
    def wrapper(*args, **kwargs):
        wrapper.calls += 1
        return function(*args, **kwargs)
    wrapper.calls = 0
    return wrapper


@contextmanager
def busy(machine):
    machine["state"] = State.BUSY
    try:
        yield machine
    finally:
        machine["state"] = State.IDLE


def check(value, low=0, high=90):
    if not low <= value <= high:
        raise Invalid(f"{value} is outside {low}..{high}")
    return value


@counted
def convert(text, *, scale=1):
    try:
        return check(int(text)) * scale
    except ValueError as error:
        if isinstance(error, Invalid):
            raise
        return -1


def averager():
    total = count = 0
    while True:
        total += yield total / count if count else 0
        count += 1


def main():
    rng, machine, errors = Random(8), {"state": State.IDLE}, 0
    mean = averager()
    next(mean)
    for _ in range(500000):
        text = str(rng.below(100)) if rng.below(20) else "n/a"
        try:
            with busy(machine):
                last = mean.send(convert(text, scale=2))
        except Invalid:
            errors += machine["state"] is State.IDLE
    print(errors, convert.calls, f"{last:.4f}")


if __name__ == "__main__":
    main()
