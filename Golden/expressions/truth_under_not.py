# As a value, "not" tests the result of its operand afresh. As a condition, each part is tested once.
class Falsy:
    def __bool__(self):
        print("bool", end=" ")
        return False

    def __lt__(self, other):
        return self


f, yes = Falsy(), 1
print(not f < 1 < 2)
print(not (f and yes), not (yes and f))
print(not (f or f))
print(not (f and yes if yes else f))
print(not not (f and yes))
print(yes and not (f and yes))
print((not (f and yes)) or yes)
print(((not (f and yes)) and yes) or yes, (f < 1 < 2 and yes) or yes)
print((f if not yes else f and yes) or yes, (f and yes if yes else f) or yes, ((f if not yes else f and f) and f) or yes)
print(1 if not (f and yes) else 0, 1 if not f < 1 < 2 else 0)
print([0 for _ in "a" if not (f and yes)], [0 for _ in "a" if not not f < 1 < 2])
if not (f and yes) and not f < 1 < 2:
    print("condition")
assert not (f and yes)
while not (f and yes):
    break
print()
