# Past a few levels, lambdas and comprehensions become local functions.
curried = lambda a: lambda b: lambda c: lambda d: lambda e=5: lambda *f: [a, b, c, d, e, *(g for g in f)]
print(curried(1)(2)(3)(4)()(6, 7), curried(1)(2)(3)(4).__qualname__)
print([[[[[{e: lambda: a + e for e in d} for d in c][0][c]() for c in b] for b in a] for a in "x"] for _ in "12"])
