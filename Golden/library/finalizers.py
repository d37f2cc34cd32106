"""__del__ runs once: at a collection, or when the program ends."""
import atexit
import gc
import sys


class Resource:
    def __init__(self, name):
        self.name = name
        self.cycle = self

    def __del__(self):
        print("released", self.name)


class Phoenix(list):
    def __del__(self):
        saved.append(self)
        raise ValueError("ignored")


def use():
    Resource("first")
    Resource("second")
    bird = Phoenix()
    bird.append(bird)


saved = []
sys.unraisablehook = lambda details: print("unraisable", repr(details.exc_value))
gc.disable()
use()
gc.collect()
print(len(saved))
saved.clear()
gc.collect()
print(len(saved))
sys.unraisablehook = sys.__unraisablehook__
kept = Resource("at exit")
atexit.register(print, "exit handler")
