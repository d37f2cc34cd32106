import asyncio
import contextvars
import inspect
from asyncio.exceptions import CancelledError

who = contextvars.ContextVar("who", default="nobody")


async def steps(name, count, error=None):
    try:
        for step in range(count):
            print(name, step)
            await asyncio.sleep(0)
    except CancelledError as cancelled:
        print(name, "cancelled", cancelled.args)
        raise
    if error:
        raise error
    return name


async def outcome(awaitable):
    try:
        print("->", await awaitable)
    except BaseException as error:
        print("->", repr(error), repr(error.__cause__))


async def rename():
    print(who.get(), asyncio.current_task().get_name())
    who.set("child")


async def selfish():
    try:
        await asyncio.current_task()
    except RuntimeError as error:
        return str(error)[:28]


class Odd:
    def __await__(self):
        yield 5


async def main():
    clock = asyncio.create_task(steps("tick", 14))
    await outcome(asyncio.gather(steps("a", 2), steps("b", 1)))
    await outcome(asyncio.gather(steps("c", 3), steps("d", 1, KeyError(1))))
    await outcome(asyncio.gather(steps("e", 0, KeyError(2)), clock, clock, return_exceptions=True))
    await outcome(asyncio.gather())
    group = asyncio.gather(steps("f", 9), steps("g", 9))
    await asyncio.sleep(0)
    print(group.cancel("enough"), group.cancelled())
    await outcome(group)

    task = asyncio.create_task(steps("h", 2), name=7)
    print(task.cancel(), task.cancelling(), task.uncancel(), task.get_name(), len(asyncio.all_tasks()))
    guard = asyncio.shield(task)
    guard.cancel()
    await outcome(guard)
    await outcome(task)
    print(task.cancel(), task.done(), repr(task).split(" coro")[0], task.get_stack())

    tasks = [asyncio.create_task(steps(f"w{n}", n * 4, OSError() if n == 2 else None)) for n in range(4)]
    for condition in asyncio.FIRST_COMPLETED, asyncio.FIRST_EXCEPTION, asyncio.ALL_COMPLETED:
        done, pending = await asyncio.wait(tasks, return_when=condition)
        print(condition, len(done), len(pending))
    for awaitable in asyncio.as_completed([asyncio.create_task(steps(f"n{n}", n)) for n in (3, 1)]):
        await outcome(awaitable)
    async for ended in asyncio.as_completed([clock]):
        print(ended is clock)
    for awaitable in asyncio.as_completed([asyncio.Future()], timeout=0):
        await outcome(awaitable)

    who.set("parent")
    await asyncio.create_task(rename(), name="copy")
    await asyncio.create_task(rename(), name="fresh", context=contextvars.Context())
    print(who.get())
    for bad in selfish(), Odd(), asyncio.wait([]), asyncio.wait(clock), asyncio.sleep(float("nan")):
        await outcome(asyncio.ensure_future(bad))
    asyncio.get_running_loop().set_task_factory(asyncio.eager_task_factory)
    eager = asyncio.create_task(steps("eager", 1)), asyncio.create_task(steps("instant", 0))
    print([task.done() for task in eager], await eager[0], eager[1].get_coro())
    asyncio.create_task(steps("left behind", 99))


asyncio.run(main())
print([inspect.iscoroutinefunction(f) for f in (asyncio.sleep, asyncio.gather, asyncio.Queue().put)])
