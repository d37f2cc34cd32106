# A StopIteration that carries a result has no context, and the GeneratorExit of close() has one.
def returns(value):
    return value
    yield


async def yields(value):
    yield value


def stop_of(routine):
    try:
        raise KeyError
    except KeyError:
        try:
            routine.send(None)
        except StopIteration as stop:
            return stop.args, stop.__context__


for value in None, 1, (1, 2):
    stream = yields(value)
    print(stop_of(returns(value)), stop_of(stream.asend(None)), stop_of(stream.aclose()))


def closed():
    try:
        yield
    except GeneratorExit as error:
        return error.__context__


routine = closed()
next(routine)
try:
    raise KeyError
except KeyError:
    print(repr(routine.close()))
