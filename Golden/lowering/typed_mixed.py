# In a module with an infinity, a typed loop adds and compares numbers that may each be an int or a float.
import math

INF = float("inf")


def fewest(coins, amount):
    best = [0] + [math.inf] * amount
    for total in range(1, amount + 1):
        for coin in coins:
            if coin <= total:
                best[total] = min(best[total], best[total - coin] + 1)
    return best


def shorten(costs):
    size = len(costs)
    for via in range(size):
        for start in range(size):
            for end in range(size):
                if costs[start][via] + costs[via][end] < costs[start][end]:
                    costs[start][end] = costs[start][via] + costs[via][end]
    return costs


def network(odd):
    costs = [[(a * b) % 9 + 1 if (a + 2 * b) % 7 == 0 else INF for b in range(30)] for a in range(30)]
    costs[21][28] = odd
    return costs


def survey(values):
    low, high, same, spread = INF, -INF, 0, 0
    for value in values:
        low, high = min(low, value), max(value, high)
        if value == high or value >= INF:
            same += 1
        elif value != low and value > low:
            spread = value * 2 - low
    return low, high, same, spread


best = fewest([14, 22, 60], 4000)
print(best[-3:], best.count(INF), {type(count).__name__ for count in best} == {"int", "float"})
for odd in [1, 0.5, 2**63 - 1, -2**63, 2**53 + 1, -INF, True, None]:
    try:
        print(odd, [row[28] for row in shorten(network(odd))[19:23]])
    except TypeError as error:
        print(odd, error)

mixed = [number % 50 if number % 3 else float(number % 50) for number in range(6000)]
for ending in [[], [49.0, 0], [2**53 + 1, 2.0**53], [2.0**53, 2**53 + 1], [math.nan, 7], [INF, 2**62], [True, -1]]:
    print(survey(mixed + ending))
