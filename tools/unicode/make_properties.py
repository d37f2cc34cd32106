"""Print the character properties and case mappings that str uses, as the running Python reports them.

Run it with CPython 3.14, and save the output as src/Py2Cs.Runtime/Text/UnicodeProperties.txt.

All numbers are hexadecimal. "P start flags" begins a run of code points that share the flags of CharacterTraits; the
top four bits hold a decimal digit's value plus one. "L", "U", "T" and "F" give a code point and its full lower-case,
upper-case, title-case and folded forms. T is listed only where it differs from U, and F where it differs from L.
"""

import sys
import unicodedata


def is_case_ignorable(char: str) -> bool:
    """Whether the search for a cased letter before a final sigma passes over the character."""
    return f"a{char}\u03a3".lower()[-1] != f"{char}\u03a3".lower()[-1]


def flags_of(char: str) -> int:
    traits = (
        char.isalpha(),
        char.isdigit(),
        char.isnumeric(),
        char.isspace(),
        char.islower(),
        char.isupper(),
        char.istitle() and not char.isupper(),
        char.isprintable(),
        char.isidentifier(),
        f"a{char}".isidentifier(),
        is_case_ignorable(char),
    )
    return sum(1 << bit for bit, holds in enumerate(traits) if holds) | (unicodedata.decimal(char, -1) + 1) << 12


def main() -> None:
    print(f"# Unicode {unicodedata.unidata_version}, written by tools/unicode/make_properties.py")
    previous = -1
    for point in range(sys.maxunicode + 1):
        char = chr(point)
        flags = 0 if unicodedata.category(char) in ("Cn", "Co", "Cs") else flags_of(char)
        if flags != previous:
            print(f"P {point:x} {flags:x}")
            previous = flags
        if flags:
            lower, upper = char.lower(), char.upper()
            forms = (("L", lower, char), ("U", upper, char), ("T", char.title(), upper), ("F", char.casefold(), lower))
            for kind, mapped, implied in forms:
                if mapped != implied:
                    print(kind, *(f"{ord(part):x}" for part in char + mapped))


if __name__ == "__main__":
    main()
