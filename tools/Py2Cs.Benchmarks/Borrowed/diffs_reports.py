# difflib, textwrap and pprint: comparing drafts of a document, and laying out what changed.
import difflib
import pprint
import textwrap

WORDS = "river stone lamp quiet north harbour thread copper winter gate orchard signal".split()


def draft(seed, count):
    lines = []
    for number in range(count):
        state = number * 7919 + (seed if number % 9 == 0 else 0)
        lines.append(" ".join(WORDS[(state >> shift) % len(WORDS)] for shift in range(8)))
    return lines


def main():
    size = 0
    for seed in range(1, 25):
        old, new = draft(0, 400), draft(seed, 400)
        changes = [line for line in difflib.ndiff(old, new) if line[0] in "+-"]
        size += len(textwrap.fill(" ".join(new), 60))
        size += len(pprint.pformat({number: line.split() for number, line in enumerate(changes)}, width=50))
    print(size)


if __name__ == "__main__":
    main()
