import array
import copy
import unicodedata
import zlib


def show(*calls):
    for call in calls:
        try:
            print(ascii(call()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)))


for code in "bBhHiIqQfd":
    items = array.array(code, range(8))
    items[1:3] = items[::-3]
    del items[::-4]
    items.insert(-1, 9)
    items.extend(items)
    items.reverse()
    print(items, items.pop(2), items.index(9), items.count(9), items[:2].tobytes(), memoryview(items)[1], items[:1] * 2)
    show(lambda: items.append("a"), lambda: items.append(1 << 16), lambda: items.append(-200), lambda: items[99])
text = array.array("w", "a\U0001f600")
show(lambda: text + text, text.tounicode, lambda: text.append("ab"), lambda: array.array("i", "a"), lambda: array.array("x"))
show(lambda: items + text, lambda: items < items * 2, lambda: copy.deepcopy(text), lambda: array.array("h", b"abc"))
sample = [chr(code) for code in range(0, 0x20000, 23)]
for name in "category", "bidirectional", "combining", "east_asian_width", "mirrored", "decomposition":
    print(name, zlib.crc32(ascii(list(map(getattr(unicodedata, name), sample))).encode()))
for name in "decimal", "digit", "numeric":
    print(name, zlib.crc32(ascii([getattr(unicodedata, name)(char, None) for char in sample]).encode()))
for form in "NFC", "NFD", "NFKC", "NFKD":
    normal = unicodedata.normalize(form, "".join(sample) + "\u1e9b\u0323a\u0301\u0328\u1100\u1161\u11a8")
    print(form, zlib.crc32(ascii(normal).encode()), unicodedata.is_normalized(form, "é"))
show(lambda: unicodedata.name("é"), lambda: unicodedata.name("\0"), lambda: unicodedata.lookup("KEYCAP DIGIT ONE"))
show(lambda: unicodedata.lookup("none"), lambda: unicodedata.category("ab"), lambda: unicodedata.digit(1))
