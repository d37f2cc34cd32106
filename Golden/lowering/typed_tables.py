# A typed loop reads a dict that has int keys, and float("inf"), for as long as they are what they seem.
import collections

N = 3000


def total(table, count):
    result = 0
    for key in range(count):
        result += table[key] * 2
    return result


def least(values):
    found = 0.0
    for value in values:
        best = float("inf")
        worst = float("-inf")
        if worst < value < best:
            found = min(found, value * 2.0)
    return found


class Loud:
    def __hash__(self):
        return 2500

    def __eq__(self, other):
        print("compared with", other)
        return False


squares = {key: key * key for key in range(N)}
tables = [squares, {**squares, 2000: 0.5}, {float(key): key for key in range(N)}, {Loud(): 0, **squares},
          collections.defaultdict(int, {5: 1}), collections.Counter({7: 2}), {key: key for key in range(N - 1)}]
for table in tables:
    try:
        print(total(table, N), len(table))
    except KeyError as error:
        print("KeyError", error)

values = [-key / 2 for key in range(N)]
print(least(values), least([*values, float("-inf"), float("nan")]))
float = lambda text: 5 if text == "inf" else -5
print(least(values))
