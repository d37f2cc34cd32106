# contextlib: generators as context managers, exit stacks and the small managers.
import contextlib
import io


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


@contextlib.contextmanager
def tag(name, swallows=()):
    print("enter", name)
    try:
        yield name
    except swallows as error:
        print("swallowed", repr(error))
    finally:
        print("leave", name)


@tag("decorator")
def unwind():
    with contextlib.ExitStack() as stack:
        stack.enter_context(tag("outer", KeyError))
        stack.callback({}.pop, "second")
        stack.callback(print, "callback", end="!\n")
        raise ValueError("first")


def stop():
    with tag("stop"):
        raise StopIteration("kept")


@contextlib.asynccontextmanager
async def session():
    try:
        yield 1
    except KeyError:
        print("handled")


async def main():
    async with contextlib.AsyncExitStack() as stack, contextlib.nullcontext(2) as two:
        print(await stack.enter_async_context(session()), two)
        raise KeyError


attempt(unwind)
attempt(stop)
attempt(lambda: main().send(None))
attempt(lambda: contextlib.contextmanager(lambda: iter(()))().__enter__())
attempt(lambda: contextlib.ExitStack().enter_context(1))
with contextlib.redirect_stdout(io.StringIO()) as captured, contextlib.suppress(KeyError):
    print("hidden")
    raise ExceptionGroup("all", [KeyError()])
print(repr(captured.getvalue()), isinstance(captured, contextlib.AbstractContextManager), unwind.__name__)
