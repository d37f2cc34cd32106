# A pattern that has often failed is no longer tried where its first character cannot match.
import re

PATTERNS = [
    r"a+", r"(?i)k", "(?i)\u212a", r"(?i)[^s]x", r"\d*x", r"(?:a|b?)c", r"(?=q)\w", r"(?!a)\S", r"\b\s", r"(a)?(?(1)b|c)", r"(a?)\1z",
    r"(?=(b))\1", r"x{0}y", r"(?>m*)n", r"[\x00\x3f\x40\x7f]", r"(?s).z", r".", r"$\n", r"(?<=a)b", r"\W", r"(?a)\w", r"|a",
]
SUBJECTS = [chr(code) + tail for code in [*range(128), 0xE9, 0x212A] for tail in ("", "x", "z", "bc", "n")]
SUBJECTS += ["ab", "\U0001f600b", "\U0001f600ab"]


def outcomes(pattern):
    return [
        (found and found.span())
        for subject in SUBJECTS
        for found in (pattern.match(subject), pattern.fullmatch(subject), pattern.match(subject, 1), pattern.match(subject, -1))
    ]


for source in PATTERNS:
    pattern = re.compile(source)
    spans = outcomes(pattern)
    total = sum(place * (span[1] + 1) for place, span in enumerate(spans) if span)
    print(ascii(source), sum(map(bool, spans)), total, spans == outcomes(pattern))

pattern = re.compile(b"a")
print([pattern.match(b"b") for _ in range(100)][-1])
try:
    pattern.match("b")
except TypeError as error:
    print(error)
