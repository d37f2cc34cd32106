# The size of a complex number is C's hypot(), whose last digit is not always that of math.hypot().
# The expected digits are those of glibc 2.35 and later.
import cmath
import math

for z in [-8.378535057275851 - 4.630680476224782j, 6.11964618758282 + 7.309518324285349j, -7.205463197303042 - 2.9590170119125787j]:
    print(abs(z), cmath.polar(z), math.hypot(z.real, z.imag))
    print(z**0.5, z ** (1.5 - 2j))
    print(cmath.isclose(z, 0, abs_tol=abs(z)), cmath.isclose(z, 0, abs_tol=math.nextafter(abs(z), 0)))
print(abs(complex("nan+infj")), abs(complex("nan+1j")), abs(5e-324 + 5e-324j), abs(1e308 + 1e308j))
