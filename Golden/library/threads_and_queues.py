# Threads share state safely, wait for each other, and are waited for at exit.
import queue
import sys
import threading
import time

total, guard, seen = 0, threading.Lock(), []


def count():
    global total
    for _ in range(20000):
        with guard:
            total += 1
        seen.append(1)


workers = [threading.Thread(target=count) for _ in range(4)]
print([worker.name for worker in workers], workers[0].is_alive())
for worker in workers:
    worker.start()
for worker in workers:
    worker.join()
print(total, len(seen), threading.active_count(), threading.current_thread().name)

# A loop that never blocks still lets another thread run.
done = False
threading.Timer(0.01, lambda: globals().update(done=True)).start()
while not done:
    pass

jobs, results, mine = queue.Queue(maxsize=2), queue.LifoQueue(), threading.local()
mine.label = "main"


class Worker(threading.Thread):
    def run(self):
        mine.label = self.name
        try:
            while True:
                results.put((mine.label, jobs.get() ** 2))
                jobs.task_done()
        except queue.ShutDown:
            raise KeyError("stopped") from None


threading.excepthook = lambda report: print(report.thread.name, repr(report.exc_value), report.exc_traceback.tb_lineno > 0)
worker = Worker(name="squarer")
worker.start()
for n in range(5):
    jobs.put(n)
jobs.join()
jobs.shutdown()
worker.join()
print([results.get_nowait() for _ in range(results.qsize())], mine.label)

ready, condition, barrier, order = [], threading.Condition(), threading.Barrier(2, action=lambda: order.append("met")), []


def waiter():
    barrier.wait()
    with condition:
        order.append(condition.wait_for(lambda: ready and ready[0]))


thread = threading.Thread(target=waiter)
thread.start()
barrier.wait()
with condition:
    ready.append("go")
    condition.notify_all()
thread.join()
print(order, threading.Event().wait(0.01), guard.acquire(), guard.acquire(timeout=0.01), threading.Semaphore(0).acquire(False))
for action in (thread.start, threading.RLock().release, condition.notify, threading.BoundedSemaphore().release,
               lambda: queue.SimpleQueue().get(timeout=0.01), lambda: threading.Barrier(2).wait(0.01), results.get_nowait):
    try:
        action()
    except Exception as error:
        print(repr(error))


def late():
    time.sleep(0.02)
    print("after the main thread", sys._getframe().f_lineno)


threading.Thread(target=late).start()
