# Where 1.5 differs from 2.7: the order of mixed types, the text of values, and what did not exist yet.
import sys, string, types, whrandom

mixed = ["a", (1,), None, [1], 2.5, {}, 1L, 2]
mixed.sort()
print mixed, None < 0, 1 < "1", [2] < (1,), {1: 2} < {1: 3}
print `"tab\tline\n\351"`, `0.1`, [1.0 / 3, 1e16], len("\x0041\u0041"), hex(255L), oct(8L)
print type(1), type(1L), type(""), type({}), type(None), type([]).__name__, type([].sort) is types.BuiltinMethodType
print hex(-1)[:6], 1 << 200, 0xFFFFFFFFFFFFFFFF

class Plain:
    shared = 1
    def method(self): pass
plain = Plain()
plain.own = 2
print dir(plain), dir(Plain), dir([]), Plain.method, type(plain), type(Plain), type(plain.method)

pairs = []
pairs.append(1, 2)
print pairs, KeyError, issubclass(KeyError, StandardError), issubclass(SystemExit, StandardError)

for source in [
    "'a b'.split()", "undefined", "{}['key']", "1 / 0", "1.0 / 0", "2 ** -1", "'ab' in 'abc'", "1 in {1: 2}", "[1, 2][::2]",
    "-sys.maxint - 2", "'%r' % 1", "'%d' % (1L << 80)", "zip", "{}.setdefault", "int('1_0')",
    "len(1)", "'a' + 1", "1 + 'a'", "string.index('a', 'b')", "Plain().method(1)", "Plain() - 1", "(lambda (a, b): a)((1,))",
]:
    try: eval(source)
    except: print source, "->", sys.exc_type.__name__, sys.exc_value

whrandom.seed(1, 2, 3)
print "%.6f" % whrandom.random(), whrandom.randint(1, 6), whrandom.choice("abcdef")

class Declining:
    def __coerce__(self, other): return None
    def __add__(self, other): return "never"
try: Declining() + 1
except TypeError: print "a declined coercion skips the method"

class Spy:
    def __getattr__(self, name):
        print name,
        raise AttributeError, name
for test in lambda: not Spy(), lambda: 1 == Spy(), lambda: Spy() == Spy(), lambda: hash(Spy()) * 0, lambda: len(str(Spy())) * 0:
    print test()
print 10.0 ** 400, "%f %#x" % (1e60, 0), `xrange(1, 10, 4)`, xrange(3), (lambda a, * *k: k)(1, b=2)

import traceback
try: {}["a"]
except KeyError: print traceback.extract_tb(sys.exc_traceback)[0][1:3], traceback.format_exception_only(sys.exc_type, sys.exc_value)
