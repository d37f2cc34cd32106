# Keys with one hash are compared in the order in which they were added.
class Key:
    def __init__(self, name):
        self.name = name

    def __hash__(self):
        return 1

    def __eq__(self, other):
        asked.setdefault(self.name)
        return other == "any" if isinstance(other, str) else False


class Wild(str):
    def __hash__(self):
        return 1


asked = {}
a, b, c = Key("a"), Key("b"), Key("c")
table = {1: "one", a: "a", b: "b", c: "c"}
for _ in range(2):
    for key in 1, a, c, Wild("any"):
        asked.clear()
        print(table[key], list(asked))
    table.update(dict.fromkeys(range(2, 40)))
