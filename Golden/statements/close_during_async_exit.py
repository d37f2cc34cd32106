# A coroutine that waits for __aexit__ is still handling the body's exception, whatever ends the wait.
import sys


class Pause:
    def __await__(self):
        yield


class Manager:
    def __init__(self, name):
        self.name = name

    async def __aenter__(self):
        pass

    async def __aexit__(self, kind, error, traceback):
        print(self.name, repr(error), "during", repr(error.__context__), "handling", repr(sys.exception()))
        if self.name == "inner":
            try:
                await Pause()
            except GeneratorExit:
                print("inner is closed")
                raise


async def coroutine():
    async with Manager("outer"), Manager("inner"):
        raise KeyError("body")


async def generator():
    async with Manager("outer"), Manager("inner"):
        raise KeyError("body")
    yield


for make in coroutine, lambda: generator().asend(None):
    for finish in lambda it: it.close(), lambda it: it.throw(ValueError()), lambda it: it.send(None):
        running = make()
        running.send(None)
        print("suspended", sys.exception())
        try:
            finish(running)
        except Exception as error:
            print("raised", repr(error), repr(error.__context__))
        print("after", sys.exception())
