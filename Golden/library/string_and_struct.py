import string
import struct


def attempt(function, *arguments, **keywords):
    try:
        print(ascii(function(*arguments, **keywords)))
    except Exception as error:
        print(type(error).__name__, ascii(str(error)))


class Percent(string.Template):
    delimiter = "%"


class Lenient(string.Formatter):
    def get_value(self, key, args, kwargs):
        return kwargs.get(key, "?") if isinstance(key, str) else args[key]


template = string.Template("$a ${b}c $$ $")
print(template.safe_substitute({"a": 1}), template.get_identifiers(), template.is_valid(), Percent("%a $a").substitute(a=1))
attempt(template.substitute, a=1, b=2)
attempt(template.substitute, a=1)
print(Lenient().format("{} {x!r:>{w}}", 1, w=5), list(string.Formatter().parse("a{b!r:c}{{")), string.capwords(" a  bC"))

for layout, values in [("<bHq", (-1, 2, -3)), (">e f d?", (0.1, 0.1, 0.1, 5)), ("bi", (1, 2)), ("3s4px", (b"a", b"bcdef"))]:
    packed = struct.pack(layout, *values)
    print(packed.hex(), struct.calcsize(layout), struct.unpack(layout, packed))
print(struct.pack(">d", float("nan")).hex(), list(struct.iter_unpack("<H", b"abcd")), struct.Struct("B").unpack_from(b"ab", -1))
for layout, value in [("B", 256), ("<h", 1.0), ("<f", 1e39), ("<e", 70000), ("2b", 1), ("z", 1)]:
    attempt(struct.pack, layout, value)
attempt(struct.unpack, "<i", b"a")
attempt(struct.pack_into, "<i", bytearray(4), 1, 0)
