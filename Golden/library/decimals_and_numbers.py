import contextvars
import copy
import numbers
from collections.abc import MutableMapping
from decimal import *

D = Decimal


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


print(getcontext(), BasicContext, ExtendedContext, IEEEContext(64), sep="\n")
print(D("0.1") + D("0.20"), D(1) / 7, D("2.40") / 2, 7 - D("1.5"), D(-7) // 2, D(-7) % 2, divmod(9, D("2.5")), D("1.10") ** 2)
print(D(0.1), D(" 1_000.5 "), D((1, (1, 2), -1)), D("١٢"), D("-nan12"), D("1e-7"), D("123E+5").to_eng_string())
print(D(2).sqrt(), D(1).exp(), D(10).ln(), D(2).log10(), D(2) ** D("0.5"), D(4) ** D("0.5"), pow(D(3), 50, 7))
for mode in ROUND_UP, ROUND_DOWN, ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN, ROUND_05UP:
    print(mode, *[D(text).quantize(D("0.1"), mode) for text in ("0.25", "-0.35", "1.01", "9.99")])
print(round(D("2.5")), round(D("2.675"), 2), int(D("-9.9")), float(D("0.1")), D("-1.50").as_tuple())
print(D("1.25").as_integer_ratio())
print(hash(D("1.5")) == hash(1.5), hash(D("-1E+30")) == hash(-10**30), D("0.1") == 0.1, D("0.5") == 0.5 + 0j, D(2) > 1.5)
print(f"{D('1234567.891'):,.2f} {D('0.256'):.1%} {D('-0.001'):.1f} {D('12345'):.2e} {D('1.5'):*^9} {D(1234):010,} {D(7):0=7,}")
with localcontext(prec=4, rounding=ROUND_DOWN) as context:
    context.clear_flags()
    print(D(2) / 3, +D("12.3456"), [signal.__name__ for signal, is_set in context.flags.items() if is_set])
    print(contextvars.Context().run(getcontext).prec)
    context.traps[Inexact] = context.traps[FloatOperation] = True
    attempt(lambda: D(1) / 3, lambda: D(1.5), lambda: D(1) < 1.5, lambda: D(1) == 1.0, lambda: copy.deepcopy(context))
print(ExtendedContext.divide(1, 0), Context(prec=MAX_PREC).divide(1, 8), Context(3, Emin=-5).create_decimal("1.2345e-6"))
print(isinstance(getcontext().flags, MutableMapping), ExtendedContext.traps.update({Clamped: True}), ExtendedContext)
print(getcontext().traps, Underflow.__mro__[1:4], issubclass(DivisionUndefined, ZeroDivisionError))
attempt(
    lambda: D("1..2"), lambda: D(1) / 0, lambda: D(0) / 0, lambda: D("1e40") // 3, lambda: D("9e999999") * 10,
    lambda: D("NaN") < 1, lambda: D(1) + 1.5, lambda: D(None), lambda: D((2, (), 0)), lambda: int(D("inf")),
    lambda: hash(D("sNaN")), lambda: D(1).__format__(1), lambda: Context(prec=0), lambda: D(1).quantize(1, "up"),
    lambda: D(1).sqrt(context=1), lambda: D.from_number("1"), lambda: getcontext().flags[int],
)


class Money(Decimal):
    pass


print(type(Money("1.5")).__name__, type(Money(1) + 1).__name__, type(Money.from_float(0.5)).__name__, Money(2).__reduce__())
print(D(3).max(D("inf")), D(3).min(D("inf")), D(3).compare_total(D("nan")), D("1.0").compare_total(1))
tower = numbers.Number, numbers.Complex, numbers.Real, numbers.Rational, numbers.Integral
for value in True, 1.5, 1j, D(1), "1":
    print([isinstance(value, level) for level in tower])
print([len(level.__abstractmethods__) for level in tower], sorted(numbers.Complex.__abstractmethods__))


class Third(numbers.Rational):
    numerator, denominator = 1, 3


Third.__abstractmethods__ = frozenset()
print(float(Third()), complex(Third()), Third().imag, D("0.33") < Third(), D("0.34") < Third())
attempt(lambda: -Third(), lambda: hash(Third()))
