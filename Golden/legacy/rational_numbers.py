# Arithmetic on classic instances, with __coerce__, __cmp__, __hash__ and the conversions.
import types, math

def gcd(a, b):
    while b: a, b = b, a % b
    return a

class Rat:
    def __init__(self, num, den=1):
        if den == 0: raise ZeroDivisionError, "Rat(%s, 0)" % `num`
        g = gcd(num, den)
        self.num, self.den = num / g, den / g
    def __repr__(self): return "Rat(%s, %s)" % (`self.num`, `self.den`)
    def __str__(self): return "%d/%d" % (self.num, self.den)
    def __coerce__(self, other):
        if type(other) in (types.IntType, types.LongType): return self, Rat(other)
        if type(other) is types.FloatType: return float(self), other
        if isinstance(other, Rat): return self, other
    def __add__(a, b): return Rat(a.num * b.den + b.num * a.den, a.den * b.den)
    __radd__ = __add__
    def __sub__(a, b): return a + -b
    def __rsub__(a, b): return b - a
    def __mul__(a, b): return Rat(a.num * b.num, a.den * b.den)
    def __div__(a, b): return Rat(a.num * b.den, a.den * b.num)
    def __rdiv__(a, b): return b / a
    def __neg__(a): return Rat(-a.num, a.den)
    def __abs__(a): return Rat(abs(a.num), a.den)
    def __cmp__(a, b): return cmp(a.num * b.den, b.num * a.den)
    def __hash__(a): return hash((a.num, a.den))
    def __nonzero__(a): return a.num != 0
    def __float__(a): return float(a.num) / a.den
    def __int__(a): return int(a.num / a.den)
    def __hex__(a): return hex(a.num) + "/" + hex(a.den)

half, third = Rat(1, 2), Rat(2, 6)
print half + third, half - third, half * third, half / third, 1 + half, 1 - third, 2 / third, abs(-half)
print half + 0.25, 0.25 + half, 1.0 - half, half * 2.0, int(Rat(7, 2)), math.sqrt(Rat(9, 4)), hex(Rat(17, 2)), "%d %.2f" % (Rat(9, 2), half)
print [half + 2L], coerce(half, 3), coerce(2, half), coerce(1, 2L), coerce(1L, 0.5)
mixed = [Rat(3, 2), 1, half, 0.75, 2L, third]
mixed.sort()
print mixed, min(mixed), `max(mixed)`, mixed.index(Rat(2, 4))
if Rat(4, 2) == 2 and 0 < third < half < 1 and not Rat(0) and 2 >= Rat(2): print "compared"
print {half: "found"}[Rat(2, 4)]
try: half / 0
except ZeroDivisionError, why: print why

class Unhashable:
    def __cmp__(self, other): return 0
try: {Unhashable(): 1}
except TypeError: print "__cmp__ without __hash__"

harmonic = Rat(0L)
for n in range(1, 50): harmonic = harmonic + Rat(1, n)
print `harmonic`, round(float(harmonic), 4)
print [1L << 70, -7L / 2, -7L % 2, ~5L, +5L, abs(-5L), 6L & 3, 6 | 1L, 6L ^ 3, 256L >> 4, divmod(7L, -2), 2 ** 10L, long("12"), long(2.9)]
print 7.5 / 2, 7 % -2.0, 2 ** 0.5, 1e100, 1e-7, 123456789.0 * 1000, math.floor(-2.5), math.ceil(2.1), round(1234.567, -2), (1 + 2j) * 1j
