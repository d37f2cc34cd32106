# A mapping may list a key twice. A display takes that, and a call does not.
class Repeating:
    def keys(self):
        return ["a", "b", "a", "c"]

    def __getitem__(self, key):
        print("get", key)
        return key * 2


def takes(a=0, b=0, c=0, d=0):
    return a, b, c, d


print({**Repeating()}, dict(Repeating()))
for call in lambda: takes(**Repeating()), lambda: takes(d=1, **Repeating()), lambda: dict(**Repeating()):
    try:
        print(call())
    except TypeError as error:
        print(error)
