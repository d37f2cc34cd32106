import asyncio
import signal
import sys
import threading


def attempt(function, *arguments):
    try:
        print(function(*arguments))
    except BaseException as error:
        print(repr(error))


async def numbers(name):
    try:
        yield 1
    finally:
        await asyncio.sleep(0)
        print(name, "closed")


async def threads():
    loop = asyncio.get_running_loop()
    print(await asyncio.to_thread(lambda *, x: (x, threading.current_thread().name), x=1))
    print(await asyncio.gather(loop.run_in_executor(None, divmod, 1, 0), return_exceptions=True) != [])
    arrived = loop.create_future()
    threading.Thread(target=loop.call_soon_threadsafe, args=(arrived.set_result, "woken")).start()
    attempt(loop.run_until_complete, arrived)
    attempt(loop.close)
    return await arrived


async def interrupted():
    signal.raise_signal(signal.SIGINT)
    try:
        await asyncio.sleep(3600)
    finally:
        print("cleaning up", asyncio.current_task().cancelling())


async def first(generator):
    return await anext(generator)


async def leave():
    sys.exit(3)


loop = asyncio.new_event_loop()
loop.set_exception_handler(lambda _, details: print(sorted(details), repr(details["exception"])))
loop.time = lambda: 10
for number in range(6):
    loop.call_at(5, print, "tie", number)
loop.call_later(-9, print, "early")
loop.call_soon(print, "dropped").cancel()
print(loop.call_soon(int, "x"), loop.call_at(20, print, 1))
future = loop.create_future()
attempt(future.result)
future.add_done_callback(print)
future.add_done_callback(id)
print(future, future.remove_done_callback(id))
loop.call_soon(future.set_result, [1])
loop.call_soon(loop.stop)
loop.run_forever()
print("stopped", loop.run_until_complete(future))
attempt(future.set_exception, KeyError)
loop.call_soon(loop.stop)
attempt(loop.run_until_complete, loop.create_future())
attempt(loop.run_until_complete, 5)
attempt(loop.create_task, 5)
loop.close()
attempt(loop.call_soon, print)
attempt(asyncio.get_running_loop)

kept = numbers("kept")
with asyncio.Runner() as runner:
    print(runner.run(first(kept)), runner.run(threads()))
attempt(runner.get_loop)
attempt(asyncio.get_event_loop)
attempt(asyncio.run, interrupted())
attempt(asyncio.run, leave())

sys.set_asyncgen_hooks(firstiter=lambda generator: print("first use of", generator.__name__))
attempt(numbers("hooked").aclose().send, None)
print(sys.get_asyncgen_hooks().finalizer)
print(repr(signal.signal(signal.SIGTERM, lambda number, frame: print("signal", signal.Signals(number).name))))
signal.raise_signal(signal.SIGTERM)
print(signal.getsignal(signal.SIGINT) is signal.default_int_handler, repr(signal.SIGINT))
attempt(signal.raise_signal, signal.SIGINT)
attempt(signal.signal, signal.SIGINT, 5)
