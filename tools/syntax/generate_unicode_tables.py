"""Write the tables in src/Py2Cs.Syntax/Unicode from this CPython's Unicode database.

Run it with CPython 3.14. A table is zlib-compressed text: a row a line, fields parted by ";", numbers in hexadecimal.
"""

import sys
import unicodedata
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[2] / "src" / "Py2Cs.Syntax" / "Unicode"
CODE_POINTS = range(sys.maxunicode + 1)
HANGUL = range(0xAC00, 0xD7A4)
IDEOGRAPH = "CJK UNIFIED IDEOGRAPH-"


def boundaries(holds: Callable[[str], bool]) -> str:
    """The code points at which a property turns on or off."""
    edges: list[str] = []
    for code in CODE_POINTS:
        if holds(chr(code)) != (len(edges) % 2 == 1):
            edges.append(f"{code:X}")
    return " ".join(edges)


def property_rows() -> Iterator[str]:
    yield "XID_Start;" + boundaries(lambda char: char != "_" and char.isidentifier())
    yield "XID_Continue;" + boundaries(lambda char: ("a" + char).isidentifier())
    yield "Ideograph;" + boundaries(lambda char: unicodedata.name(char, "").startswith(IDEOGRAPH))


def name_rows() -> Iterator[str]:
    """The step from the previous row's code point, and a name. Aliases come last."""
    named = [(code, unicodedata.name(chr(code), "")) for code in CODE_POINTS if code not in HANGUL]
    previous = 0
    for code, name in named + list(aliases()):
        if name and not name.startswith(IDEOGRAPH):
            yield f"{(code - previous) % len(CODE_POINTS):X};{name}"
            previous = code


def aliases() -> Iterator[tuple[int, str]]:
    """unicodedata cannot list aliases, but the namereplace handler shows them in plane 15."""
    for code in range(0xF0000, 0xF1000):
        escape = chr(code).encode("ascii", "namereplace").decode()
        if escape.startswith("\\N{") and len(text := unicodedata.lookup(escape[3:-1])) == 1:
            yield ord(text), escape[3:-1]


def normalization_rows() -> Iterator[str]:
    """Code point, combining class, compatibility decomposition, and the pair that composes to it."""
    for code in CODE_POINTS:
        char = chr(code)
        mapping = unicodedata.decomposition(char)
        if code in HANGUL or not (mapping or unicodedata.combining(char)):
            continue
        decomposed = " ".join(f"{ord(part):X}" for part in unicodedata.normalize("NFKD", char))
        composes = not mapping.startswith("<") and unicodedata.normalize("NFC", char) == char
        yield f"{code:X};{unicodedata.combining(char):X};{decomposed};{mapping if composes else ''}"


def main() -> None:
    if sys.version_info[:2] != (3, 14):
        sys.exit("Run this with CPython 3.14, whose Unicode version the parser follows.")
    for name, rows in ("properties", property_rows()), ("names", name_rows()), ("normalization", normalization_rows()):
        (FOLDER / f"{name}.zlib").write_bytes(zlib.compress("\n".join(rows).encode("ascii"), 9))


if __name__ == "__main__":
    main()
