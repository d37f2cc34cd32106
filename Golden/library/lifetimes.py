# Weak references, context variables, exit handlers and importing by name.
import atexit
import contextvars
import gc
import importlib.util
import weakref


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


class Thing:
    size = 3


kept = Thing()
values, keys, members = weakref.WeakValueDictionary(a=kept), weakref.WeakKeyDictionary({kept: 1}), weakref.WeakSet([kept])


def populate():
    thing = Thing()
    values["b"], keys[thing] = thing, 2
    members.add(thing)
    weakref.finalize(thing, print, "finalized")
    return weakref.ref(thing)


dead = populate()
gc.collect()
print(dead(), list(values), list(keys.values()), len(members), weakref.ref(kept) is weakref.ref(kept), weakref.proxy(kept).size)
attempt(lambda: weakref.ref(1))
variable = contextvars.ContextVar("variable", default=0)
token = variable.set(1)
context = contextvars.copy_context()
context.run(variable.set, 2)
print(variable.get(), context[variable], token.old_value, variable.reset(token), variable.get())
print(importlib.import_module("gc") is gc, importlib.util.find_spec("no_such_module"), importlib.util.resolve_name("..a", "b.c"))
atexit.register(print, "last")
atexit.register(print, "first")
atexit._run_exitfuncs()
