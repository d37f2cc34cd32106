def attempt(function, *arguments, **keywords):
    try:
        print(ascii(function(*arguments, **keywords)))
    except Exception as error:
        print(type(error).__name__, ascii(str(error)))


for value, specs in [
    (1234567, ["_x", "012,", "#012_b", "=+10", "*^11n", ".2e", ".2", ",x", "s", "_,"]),
    (-1234.5678, ["", ".3", "010,.1f", "._f", "%", "#.0f", "G", "\U0001f600<12", ".f", "d"]),
    (-0.0001, ["z.2f", ".2f", "zg"]),
    (float("inf"), ["08,F"]),
    (1.5 - 2j, ["", ".2f", ">12", "05"]),
    ("héllo", [".2", "^9", "08", "+", "=9"]),
]:
    for spec in specs:
        attempt(format, value, spec)

for template in ["{0}{0!r}", "{1[1]}{1[0].real}", "{0:>{w}}", "{{{}}}", "{}{0}", "{2}", "{x}", "{0!x}", "}", "{0[}"]:
    attempt(template.format, "a", [1, 2], w=4)
attempt("{a}".format_map, {"a": 1})

for template, values in [
    ("%5s|%-5r|%.1a", ("a", "b", "é")), ("%+05d %#x %#o %.3d", (7, 255, 8, -5)), ("%*.*f", (-8, 2, 1.005)),
    ("%(a)s%%", {"a": 1}), ("%c%c", (65, "b")), ("%d", 3.9), ("%x", 1.0), ("%s", ()), ("%s", (1, 2)), ("%y", 1),
    (b"%b %5s %a %c", (b"a", bytearray(b"b"), "é", 65)), (b"%s", "a"),
]:
    attempt(lambda: template % values)
