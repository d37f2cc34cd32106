import asyncio


async def turns(count):
    for _ in range(count):
        await asyncio.sleep(0)


def state(thing):
    return repr(thing).partition(" [")[2][:-2]


def attempt(function, *arguments):
    try:
        print(function(*arguments))
    except Exception as error:
        print(repr(error))


async def hold(guard, name):
    async with guard as entered:
        print(name, "in", entered, state(guard))
        await turns(2)
    print(name, "out")


async def collect(*awaitables):
    print(await asyncio.gather(*awaitables, return_exceptions=True))


async def consume(queue, name):
    while True:
        print(name, await queue.get(), queue.qsize())
        queue.task_done()


async def watch(condition, values, wanted):
    async with condition:
        return await condition.wait_for(lambda: len(values) >= wanted and values[:])


async def main():
    for guard in asyncio.Lock(), asyncio.Semaphore(2), asyncio.BoundedSemaphore():
        tasks = [asyncio.create_task(hold(guard, number)) for number in range(5)]
        await turns(3)
        tasks[2].cancel()
        await collect(*tasks)
        attempt(guard.release)

    barrier = asyncio.Barrier(2)
    await collect(*(hold(barrier, number) for number in range(4)))
    await collect(barrier.wait(), barrier.reset())
    await collect(barrier.wait(), barrier.abort(), barrier.wait())
    print(barrier.broken, barrier.n_waiting, barrier.parties)

    event, condition, values = asyncio.Event(), asyncio.Condition(), []
    tasks = [asyncio.create_task(each) for each in (event.wait(), *(watch(condition, values, n) for n in (2, 1, 9)))]
    for value in "xy":
        await turns(2)
        async with condition:
            values.append(value)
            print(state(event), state(condition))
            condition.notify_all()
    event.set()
    tasks[-1].cancel()
    await collect(*tasks, condition.wait())
    attempt(condition.notify)

    for kind in asyncio.Queue, asyncio.LifoQueue, asyncio.PriorityQueue:
        queue = kind(2)
        attempt(queue.get_nowait)
        workers = [asyncio.create_task(consume(queue, name)) for name in "pq"]
        for item in 3, 1, 2, 5, 4:
            await queue.put(item)
        print(queue)
        await queue.join()
        queue.shutdown()
        await collect(*workers, queue.put(0))
        attempt(queue.task_done)
    queue = asyncio.Queue[int](maxsize=1)
    queue.put_nowait(1)
    attempt(queue.put_nowait, 2)
    queue.shutdown(immediate=True)
    await collect(queue.join(), queue.get())
    attempt(asyncio.Semaphore, -1)


asyncio.run(main())
