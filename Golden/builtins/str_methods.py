def attempt(function, *arguments, **keywords):
    try:
        print(ascii(function(*arguments, **keywords)))
    except Exception as error:
        print(type(error).__name__, ascii(str(error)))


# A lone low surrogate or U+FFFF must not be found inside another code point.
wide = "a\U0001f600b\ud83d" + "\ude00\uffff"
print(len(wide), ascii(wide[::-1]), ascii(wide[1:4]), ascii((wide * 9)[37]), (wide * 9).index("b", 20))
for needle in ["\ude00", "\uffff", "\ud83d", ""]:
    print(wide.find(needle), wide.rfind(needle), wide.count(needle), ascii(wide.replace(needle, "-")))
print(ascii(wide.split("\ude00")), ascii(wide.strip("a\uffff")), "\U0001f600".endswith("\ude00"), "\uffff" < "\U00010000")
print(ascii("abc".center(6, "\U0001f600")), ascii("a".ljust(3, "\ud83d")), "-5".zfill(4), "a\tb\n\tc".expandtabs(4).split("\n"))

for text in ["Straße", "ΟΔΟΣ ΟΔΟΣ.", "ǆemal İ", "ﬁn they're"]:
    print(ascii([text.lower(), text.upper(), text.title(), text.swapcase(), text.capitalize(), text.casefold()]))
for text in ["²", "½", "\u0663", "\x1c", "Ab Cd", "é1", ""]:
    print(text.isdecimal(), text.isdigit(), text.isnumeric(), text.isspace(), text.istitle(), text.isidentifier())

print(" a  b c ".split(None, 1), " a  b c ".rsplit(None, 1), "a,,b".split(","), "a=b=c".rpartition("="))
print(ascii("a\r\nb\x0bc\u2028".splitlines(True)), "abc".startswith("", 4), "abc".endswith(("x", "b"), 0, -1))
print("abcd".translate(str.maketrans("ab", "xy", "c")), "aaa".replace("a", "b", count=2), ascii(repr("'\x7f\xa0é\\")))
attempt("a".split, "")
attempt("a".join, ["b", 1])
attempt("a".index, "b")
attempt("a".center, 3, "ab")
attempt("a".startswith, 1)
attempt(lambda: "a"[1])
attempt(ord, "ab")
attempt(chr, 0x110000)


class Name(str):
    pass


print(type(Name("a").strip()), type(Name("a")[:]), Name("a") == "a", {"a": 1}[Name("a")])
