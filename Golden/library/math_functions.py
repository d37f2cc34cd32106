import cmath
import math


def attempt(function, *arguments, **keywords):
    try:
        print(ascii(function(*arguments, **keywords)))
    except Exception as error:
        print(type(error).__name__, ascii(str(error)))


print(math.fsum([1e100, 1.0, -1e100, 1e-100, 1e50, -1.0, -1e50]), math.fsum([2.0**53, 1.0, 2.0**-100]), math.fsum([0.1] * 10))
print(math.sumprod([0.1] * 10, [3] * 10), math.prod(range(1, 25)), math.hypot(1e200, 1e200), math.dist((1, 2), (4, 6)))
print(math.isqrt(10**60 - 1), math.comb(100, 50), math.perm(30, 20), math.gcd(12, -18, 2**70), math.lcm(4, 6, 10))
print(math.log10(10**400), math.log2(2**2000), math.floor(-1e20), math.ceil(-0.5), math.expm1(1e-20), math.gamma(6))
print(math.remainder(5, 2), math.remainder(7, 2), math.fmod(-7, 2), math.modf(-2.0), math.frexp(5e-324), math.ldexp(1, -1074))
print(math.nextafter(5e-324, -0.0), math.nextafter(0, -1, steps=3), math.ulp(1), math.isclose(1, 1 + 1e-10))
for function, arguments in [
    (math.sqrt, [-1]), (math.log, [0]), (math.log, [-0.5]), (math.log, [2, 1]), (math.asin, [2]), (math.exp, [1000]),
    (math.pow, [0, -1]), (math.sin, [math.inf]), (math.factorial, [-1]), (math.fsum, [[math.inf, -math.inf]]),
    (math.fsum, [[1e308, 1e308]]), (math.sqrt, ["4"]), (cmath.log, [0]), (cmath.exp, [1000]),
]:
    attempt(function, *arguments)
print(cmath.sqrt(-4), cmath.sqrt(complex(-4, -0.0)), cmath.polar(2j), format(cmath.exp(1j), ".9f"))
