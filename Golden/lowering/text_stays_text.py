"""A docstring with </summary>, <b>&amp;, */ and a line separator: \u2028 int x;"""
# A comment with */, a trailing backslash \
#/ and one that would be a documentation comment.
#if true


def documented():
    """First line.

        Indented <more>.\x00
    Last line.
    """
    "A second string, which documents nothing.\nreturn 1;"
    return documented.__doc__  # trailing "comment"


width = 3
print(ascii(__doc__), ascii(documented()))
print(f"{{\"}}{width:\"^5}{width:{"{"}<4}{width: }{"}" if width else ""}\\{width!r:\\>3}\u2028".encode())
print(b"\x00\"\\", b"\xff\x80", 0x7FFFFFFFFFFFFFFF + 1, -9223372036854775808, 1e400, 1e22, 5e-324, 4294967295 if width else 1)
