def attempt(function, *arguments, **keywords):
    try:
        print(ascii(function(*arguments, **keywords)))
    except Exception as error:
        print(type(error).__name__, ascii(str(error)))


for kind in [bytes, bytearray]:
    data = kind(b" it's\xe9 a\tB ")
    print(data, data.split(), data.rsplit(b" ", 2), data.title(), data.strip(), data[::-3], data.partition(b"'"))
    print(data.find(97), b"it" in data, data.hex(":", 4), kind.fromhex("61 62"), data.replace(b" ", b"", 2), data * 0)
    print(data.translate(bytes.maketrans(b"it", b"IT"), b" "), kind(b"-").join([b"a", memoryview(b"b")]))
    for source in [2, -1, [256], "a", 1.5]:
        attempt(kind, source)
    attempt(lambda: data + "a")

buffer = bytearray(b"abcdef")
buffer[1:3] = buffer
del buffer[::3]
del buffer[:2]
buffer += b"xyz"
buffer.insert(-1, 33)
buffer.resize(10)
print(buffer, buffer.pop(0), buffer == bytes(buffer))
attempt(buffer.__setitem__, slice(None, None, 2), b"a")
attempt(buffer.remove, 1)

with memoryview(bytearray(range(8))) as view:
    view[::2] = b"abcd"
    print(view[::-3].tolist(), view.cast("H")[1], view.cast("B", (2, 4)).tolist(), view[1:3] == b"\x01b")
    attempt(view.__setitem__, 0, 256)
    attempt(view.cast, "d", (2,))
attempt(len, view)
attempt(memoryview(b"a").__setitem__, 0, 0)
