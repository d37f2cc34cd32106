# A call may take the plain form only where looking the callee up late cannot show.
def note(label, value=None):
    print("evaluate", label)
    return value


class Loud:
    def __getattr__(self, name):
        print("look up", name)
        return lambda *args: print("call", name, args)


class Swap:
    def act(self, value):
        return "class"

    def replace(self):
        self.act = lambda value: "instance"


Loud().method(note("argument"))
swap = Swap()
print(swap.act(swap.replace()), swap.act(0))
for action in lambda: None.absent(note("not reached")), lambda: undefined(note("not reached")), lambda: early(note("not reached")):
    try:
        action()
    except (AttributeError, NameError) as error:
        print(error)


def early(value):
    return "first"


def rebind():
    global early
    early = lambda value: "second"


print(early(rebind()), early(0))


def locals_change():
    callee, rows, table = (lambda value: "old"), ["old"], {}

    def change():
        nonlocal callee, rows, table
        callee, rows, table = (lambda value: "new"), ["new"], {"fresh": 1}
        return 0

    first = table
    print(callee(change()), (rows := ["kept"])[change()])
    rows = ["kept"]
    print(rows[change()])
    table[change()] = "stored after the change"
    print(first, table)
    total = 1
    total += (total := 10)
    print(total)


locals_change()


def not_always_a_list(flag):
    items = []
    if flag:
        items = None
    items.append(note("item"))


not_always_a_list(False)
try:
    not_always_a_list(True)
except AttributeError as error:
    print(error)

# Built-ins can be replaced from outside the module.
measure = lambda: len("abc")
print(measure())
globals()["len"] = lambda value: "global"
print(measure())
del globals()["len"]
import builtins
original, builtins.len = len, lambda value: "patched"
print(measure())
builtins.len = original
print(measure())
