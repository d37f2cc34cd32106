# Tuple keys that start with text sort as they do when compared one pair at a time.
from functools import cmp_to_key
from itertools import product

for words in (
    ["", "a", "ab", "b", "ba"],
    ["a", "a\0", "a\0b", "", "\0"],
    ["\xfe", "\xff", "\u0100", "\u0101", "\U0001f600"],
    ["x" * 15, "x" * 16, "x" * 15 + "y", "x"],
    ["x" * 16, "x" * 17, "x" * 16 + "y", "x"],
    [""] * 4,
):
    for keys in product(words, [3, -2, 0], words), product([1, 0], words, words, [0.5, -0.5]):
        keys = list(keys)[::-1]
        ordered = sorted(keys)
        print(ordered == sorted(keys, key=cmp_to_key(lambda a, b: (a > b) - (a < b))), ascii(ordered[len(keys) // 3]))
