# Special methods whose exception is an everyday answer, and any other exception of theirs.
import sys


def lines(error):
    entry, found = error.__traceback__, []
    while entry:
        found.append((entry.tb_frame.f_code.co_name, entry.tb_lineno))
        entry = entry.tb_next
    return repr(error), found, repr(error.__context__)


class Countdown:
    def __init__(self, left, ending=StopIteration):
        self.left, self.ending = left, ending

    def __iter__(self):
        return self

    def __next__(self):
        try:
            if not self.left:
                raise self.ending
        finally:
            self.left -= 1
        return self.left


class Forwarding:
    def __init__(self, inner):
        self.inner = iter(inner)

    def __iter__(self):
        return self

    def __next__(self):
        return next(self.inner)


class Squares:
    def __init__(self, ending):
        self.ending = ending

    def __getitem__(self, index):
        if index > 2:
            raise self.ending(index)
        return index * index


class Proxy:
    def __getattr__(self, name):
        if name == "broken":
            raise KeyError(name)
        if name != "known":
            raise AttributeError("no " + name)
        return 1


def shows(action):
    try:
        print(action(), sys.exception())
    except Exception as error:
        print(lines(error))


def steps(items):
    while True:
        try:
            item = next(items)
        except StopIteration as error:
            return lines(error)
        yield item


def reads(sequence, index):
    try:
        item = sequence[index]
    except IndexError as error:
        return lines(error)
    return item


kept = StopIteration("kept")
for ending in StopIteration, kept, ValueError:
    shows(lambda: [item for item in Countdown(2, ending)])
    shows(lambda: sum(Forwarding(Countdown(3, ending))))
    shows(lambda: next(Forwarding(Countdown(0, ending)), "default"))
    shows(lambda: list(steps(Countdown(1, ending))))
print(lines(kept))
shows(lambda: (list(map(next, [Countdown(0, kept.with_traceback(None))])), lines(kept)))
shows(lambda: next(Forwarding([])))
shows(lambda: list(Forwarding("ab")))

for ending in IndexError, StopIteration, KeyError:
    items = iter(Squares(ending))
    shows(lambda: (list(items), list(items), 5 in Squares(ending)))

for name in "known", "other", "broken":
    shows(lambda: (hasattr(Proxy(), name), getattr(Proxy(), name, None)))
    shows(lambda: getattr(Proxy(), name))

for sequence in [1, 2], (1, 2), "ab", "a\U0001f600", []:
    for index in -3, -2, True, 2, -2**63, 2**63:
        print(ascii(reads(sequence, index)))
