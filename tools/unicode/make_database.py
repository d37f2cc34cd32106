"""Write the tables of the unicodedata module from this CPython's Unicode database.

Run it with CPython 3.14. The format is that of tools/syntax/generate_unicode_tables.py.
"""

import sys
import unicodedata
import zlib
from collections.abc import Iterator
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[2] / "src" / "Py2Cs.Library" / "UnicodeData"
HANGUL = range(0xAC00, 0xD7A4)


def character_rows() -> Iterator[str]:
    """The first code point of each run of characters that are alike, and their properties."""
    previous: tuple[object, ...] = ()
    for code in range(sys.maxunicode + 1):
        char = chr(code)
        mapping = "" if code in HANGUL else unicodedata.decomposition(char)
        composes = bool(mapping) and not mapping.startswith("<") and unicodedata.normalize("NFC", char) == char
        fields = (
            unicodedata.category(char),
            unicodedata.bidirectional(char),
            unicodedata.east_asian_width(char),
            f"{unicodedata.combining(char):X}",
            unicodedata.mirrored(char),
            unicodedata.decimal(char, ""),
            unicodedata.digit(char, ""),
            unicodedata.numeric(char, ""),
            mapping,
            int(composes),
        )
        if fields != previous:
            yield ";".join(map(str, (f"{code:X}", *fields)))
            previous = fields


def sequence_rows() -> Iterator[str]:
    """unicodedata cannot list named sequences, but the namereplace handler shows them in plane 15."""
    for code in range(0xF0000, 0xF1000):
        escape = chr(code).encode("ascii", "namereplace").decode()
        if escape.startswith("\\N{") and len(text := unicodedata.lookup(escape[3:-1])) > 1:
            yield escape[3:-1] + ";" + " ".join(f"{ord(char):X}" for char in text)


def main() -> None:
    if sys.version_info[:2] != (3, 14):
        sys.exit("Run this with CPython 3.14, whose Unicode version the library follows.")
    for name, rows in ("characters", character_rows()), ("sequences", sequence_rows()):
        (FOLDER / f"{name}.zlib").write_bytes(zlib.compress("\n".join(rows).encode("ascii"), 9))


if __name__ == "__main__":
    main()
