# exec and import * inside functions and classes, late global statements, and errors as objects.
import sys

count = 0
def calculate(formula, x, (low, high)=(0, 10)):
    from math import *
    import string
    global count
    count = count + 1
    def clip(value, high=high): return value < high and value or high
    exec "result = " + formula
    for step in 1, 2: pass
    names = filter(lambda name: name in ("result", "step", "clip", "count"), locals().keys())
    names.sort()
    del step
    try: step
    except NameError: print "deleted",
    return clip(result), eval("floor(x) + high"), string.upper(formula), names
print calculate("sqrt(x) + 1 / 2", 6.25), count

class Colours:
    for name in "red", "green":
        exec "def %s(self): return %s" % (name, `name`)
print Colours().red(), Colours().green()

def sees_locals(a):
    b = 2
    return eval("a / b"), eval("a", {"a": "other"})
print sees_locals(7), eval(" `1L` "), eval(compile("1 <> 2 and 'differ'", "<s>", "eval"))

class ParseError(ValueError):
    def __init__(self, line, text):
        ValueError.__init__(self, text)
        self.line = line
    def __str__(self): return "line %d: %s" % (self.line, self.args[0])

def retry(function):
    try: function()
    except (KeyboardInterrupt, SystemExit): raise
    except StandardError, error: print sys.exc_type.__name__, error
def parse(): raise ParseError(3, "odd")
def check(): assert 1 > 2, "impossible"
for function in parse, check, lambda: {}[4]: retry(function)
try: retry(lambda: sys.exit(3))
except SystemExit, leaving: print "exit", leaving.code
try: exec "x = (1,\n2 3)\n"
except SyntaxError, error: print "syntax error on line", error.lineno
try: import no_such_module
except ImportError, why: print why

def forever(n): return forever(n + 1)
try: forever(0)
except RuntimeError: print "too deep"

# Names that the generated C# uses too.
def add(a, b): return a + b
def Print(Long, Format=2): return Long * Format - 1
def compare(Add, Site):
    Sequence = [Add + Site]
    for Caught in Sequence: print Caught,
class Python15:
    def divide(self, Divide): return 9 / Divide
compare(add(1, 2), Print(3))
print Python15().divide(2), map(lambda ((a, b), c), d: a + b + c + d, [((1, 2), 3)], [4])
