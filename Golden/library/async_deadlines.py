import asyncio


async def job(name, turns=None, error=None, cleanup=None):
    try:
        if turns is None:
            await asyncio.Future()
        for _ in range(turns):
            await asyncio.sleep(0)
        if error:
            raise error
        return name
    finally:
        print(name, "ends")
        if cleanup:
            raise cleanup


async def attempt(awaitable):
    try:
        print("->", await awaitable)
    except BaseException as error:
        chain = []
        while error:
            chain.append(repr(error))
            error = error.__context__ if not error.__suppress_context__ else error.__cause__
        print("->", *chain, asyncio.current_task().cancelling())


async def grouped(*jobs, body=None):
    async with asyncio.TaskGroup() as group:
        tasks = [group.create_task(each) for each in jobs]
        print(group)
        if body:
            await body
    try:
        group.create_task(job("late"))
    except RuntimeError as error:
        print(error)
    return [task.result() for task in tasks]


async def nested():
    async with asyncio.timeout(None) as outer:
        print(outer, outer.when())
        try:
            async with asyncio.timeout(0.01) as inner:
                await job("inner")
        except TimeoutError:
            print(inner, inner.expired(), outer.expired())
        try:
            inner.reschedule(1)
        except RuntimeError as error:
            print(error)
        outer.reschedule(0)
        async with asyncio.timeout_at(0):
            await job("both")


async def main():
    await attempt(asyncio.wait_for(job("quick", 2), 3600))
    await attempt(asyncio.wait_for(job("slow"), 0.01))
    await attempt(asyncio.wait_for(job("never started"), 0))
    await attempt(asyncio.wait_for(job("messy", cleanup=KeyError("k")), 0.01))
    await attempt(asyncio.wait_for(job("failing", 1, OSError(1)), None))
    await attempt(nested())
    await attempt(grouped(job("a", 2), job("b", 1)))
    await attempt(grouped(job("c", 1, KeyError(1)), job("d", cleanup=OSError(2)), body=job("body")))
    await attempt(grouped(job("e"), body=job("body", 1, ValueError(3))))
    await attempt(grouped(grouped(job("f", 1, KeyError(4))), job("g")))
    await attempt(asyncio.wait_for(grouped(job("h")), 0.01))
    task = asyncio.create_task(attempt(grouped(job("i", cleanup=OSError(5)))))
    await job("pause", 3)
    task.cancel()
    await attempt(task)
    try:
        raise KeyError("handled")
    except KeyError:
        try:
            await asyncio.wait_for(job("j"), 0.01)
        except TimeoutError as error:
            print(repr(error.__cause__), repr(error.__cause__.__context__), repr(error.__context__))


asyncio.run(main())
