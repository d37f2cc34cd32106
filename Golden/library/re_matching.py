import re


def attempt(function, *arguments, **keywords):
    try:
        print(ascii(function(*arguments, **keywords)))
    except Exception as error:
        print(type(error).__name__, ascii(str(error)))


for pattern, subject in [
    (r"|a", "aa"), (r"\b", "é b"), (r"a*?", "aa"), (r"(?i)ſ|k", "sS\u212a"), (r"(?a)\w+", "aéb"), (r"(?m)^.|$", "a\nb\n"),
    (r".", "a\U0001f600\ud83d"), (r"(?<=\W)\w", "\U0001f600\U00010400"), ("\ude00", "\U0001f600"), (r"(?:a|ab){2}+", "aba aa"),
    (r"(<)?(\w)(?(1)>)", "<a> b <c"), (r"(\w)\1", "aabcc"), (rb"\w\xe9", b"\xe9\xe9a\xe9"), (r"(?x) a \  b # note", "a b"),
    (r"((?:)|(b??))+?", "ba"), (r"(b??){1,2}\Z", "b"),
]:
    attempt(re.findall, pattern, subject)

for pattern in [r"(a)(b)", r"((a)(b))", r"(?=(ab))(a)", r"(?:(?P<e>)|(a))+b"]:
    match = re.match(pattern, "ab")
    print(match.lastindex, match.lastgroup, match.regs)

word = re.compile(r"^(?P<word>\w+)|(?<=b)c$", re.I | re.A)
print(word, word.search("abcd", 1, 3), word.fullmatch("ab").groupdict(), dict(word.groupindex), re.I | re.M, re.S & re.I)
print(re.sub(r"(?P<a>a)(b)?", r"[\2\g<a>\n]", "ab a").split(), re.subn("x*", "-", "axb"), re.split(r"(,)|\b", "a,b", maxsplit=3))
print(re.sub(r"\d", lambda match: str(match.start()), "\U0001f6009 9")[1:], re.escape("a.b c_"), re.compile("a") is re.compile("a"))

for pattern in ["(a", "a)", "*", "a**", "[b-a]", r"\q", r"(a\1)", "(?<=a+)", "a(?i)", "(?P<1>)", "\n[", "(?L)"]:
    attempt(re.compile, pattern)
attempt(re.sub, "a", r"\1", "a")
attempt(re.match, "a", b"a")
attempt(re.match("a", "a").group, 1)

scanner = re.Scanner([(r"\d+", lambda scanner, token: int(token)), (r"[+*]", "operator"), (r"\s+", None)])
print(scanner.scan("1 + 23 ?"))

# Enough work to have the pattern compiled.
number = re.compile(r"(\d+)\.(\d)")
print(sum(int(number.search(f"x {index}.5")[1]) for index in range(30000)))
