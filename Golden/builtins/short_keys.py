# Short ASCII strs are compared and hashed by other means than long ones, and small dicts search in another way than large ones.
import struct

texts = ["", "\0", "\0\0", "a", "aa", "aaa", "aba", "aaaa", "aaaaa", "abab", "ababab", "abababab", "ababababa", "\x7f" * 8, "\x80",
         "é", "aéa", "abcdéfgh", "\U0001f600", "a\0", "\0a", "abcdefgh", "abcdxfgh", "abcd", "abcdabcd", "x" * 24, "x" * 25]


def rebuilt(text):
    yield "".join(list(text))
    yield ("<" + text + ">")[1:-1]
    yield text[:1] + text[1:]
    yield text.encode().decode()
    yield f"{text}"
    yield text[::-1][::-1]


table = {text: number for number, text in enumerate(texts)}
print(len(table), len(set(texts)), len({(text, 1) for text in texts}))
for number, text in enumerate(texts):
    for copy in rebuilt(text):
        assert table[copy] == number and copy in set(texts) and hash(copy) == hash(text) and {(text, 1): 2}[copy, 1] == 2
        assert [other == copy for other in texts] == [place == number for place in range(len(texts))]
        assert texts.index(copy) == number and not copy != text
    if text.isascii():
        assert hash(text) == hash(text.encode())
print([character in table for character in "a\0é"], [table.get("aé"[place]) for place in range(2)], hash(""), hash(b""))


class Text(str):
    pass


print(table[Text("abab")], {Text("abab"): 1}["abab"], Text("a") == "a")

# No number is taken for a str.
for bits in (-(2 ** 63), -(2 ** 63) + 0x6100614061, 0x6100614061):
    numbers = [bits, struct.unpack("d", struct.pack("q", bits))[0]]
    print([number in table or number == "" or number == "a" for number in numbers], "" in dict.fromkeys(numbers))


class Colliding:
    def __init__(self, name):
        self.name = name

    def __hash__(self):
        return 1 << 40

    def __eq__(self, other):
        print("compare", self.name, other.name)
        return self.name == other.name


small = {0: "zero", 128: "same mark", 256: "again"}
del small[0]
print(small.get(0), small[128], small[256], small.get(384))
for name in "abc":
    small[Colliding(name)] = name
print(small.pop(Colliding("b")), small[Colliding("c")], len(small.copy()))

for size in range(1, 5):
    renewed = dict.fromkeys(range(size))
    try:
        for key in renewed:
            renewed[key + 10] = renewed.pop(key)
    except RuntimeError as error:
        print(size, error)
    print(list(renewed))

# Sorting packs the starts of keys into numbers.
words = [a + b + c for a in ("", "\0", "a", "z" * 33) for b in ("", "b", "\ud7ff", "\uffff", "\U00010000") for c in ("", "c", "\ud800")]
for chosen in (words, [word for word in words if word.isascii()] * 2, [word for word in words if len(word) < 4 and word.isascii()] * 3):
    for keys in (chosen, [(word, -len(word)) for word in chosen], [(len(word) % 2, (word, word[::-1])) for word in chosen]):
        ordered = sorted(range(len(keys)), key=lambda place: keys[place])
        print(all((keys[a], a) < (keys[b], b) for a, b in zip(ordered, ordered[1:])), ordered[:12])
