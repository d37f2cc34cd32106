import codecs
import io


def show(*calls):
    for call in calls:
        try:
            print(ascii(call()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)))


text = "é one\r\ntwo\n" + "x" * 200 + "\rlast"
for name in "UTF8", "utf-8-sig", "utf_16", "utf-32-be", "latin1", "windows-1252", "l2":
    data = b"".join(codecs.iterencode(text, name))
    pieces = codecs.iterdecode((bytes([unit]) for unit in data), name)
    reader = codecs.getreader(name)(io.BytesIO(data))
    print(codecs.lookup(name).name, data[:9], "".join(pieces) == text, ascii(reader.read(2)), [len(line) for line in reader])
    writer = codecs.getwriter(name)(io.BytesIO(), "replace")
    writer.write("a")
    writer.writelines(["\u4e00", "b"])
    print(writer.getvalue(), codecs.getincrementalencoder(name)().getstate(), codecs.getincrementaldecoder(name)().getstate())
show(lambda: codecs.encode(b"ab", "hex"), lambda: codecs.decode(b"YQ==", "base64"), lambda: codecs.encode("Hi!", "rot13"))
show(lambda: codecs.lookup("none"), lambda: codecs.decode(b"\xff"), lambda: codecs.utf_8_decode(b"a\xc3"), lambda: codecs.BOM)
show(lambda: codecs.escape_decode(rb"a\n\x41\101\'"), lambda: codecs.escape_decode(rb"\x4"), lambda: codecs.escape_encode(b"'\n"))
show(lambda: codecs.decode("a\\u00e9", "unicode_escape"), lambda: codecs.encode(1), lambda: codecs.lookup_error("none"))
codecs.register_error("marked", lambda error: ("<" + codecs.backslashreplace_errors(error)[0] + ">", error.end))
show(lambda: "aéb".encode("ascii", "marked"), lambda: b"a\xff".decode("utf-8", "marked"))


def search(name):
    if name == "back_wards":
        return codecs.CodecInfo(
            lambda text, errors="strict": (text[::-1].encode(), len(text)),
            lambda data, errors="strict": (bytes(data)[::-1].decode(), len(data)),
            name=name,
        )


codecs.register(search)
show(lambda: "abc".encode("Back-wards"), lambda: b"abc".decode("back wards"), lambda: codecs.getincrementalencoder("back_wards"))
codecs.unregister(search)
show(lambda: "abc".encode("back_wards"))
recoder = codecs.EncodedFile(io.BytesIO(), "utf-8", "latin-1")
recoder.write("é\n".encode())
recoder.seek(0)
print(recoder.getvalue(), recoder.readlines())
table = codecs.charmap_build("xy\ufffez")
show(lambda: codecs.charmap_encode("zyx", "strict", table), lambda: codecs.charmap_encode("xab", "strict", table))
show(lambda: codecs.charmap_decode(b"\0\2\7", "replace", "xy\ufffez"), lambda: codecs.charmap_decode(b"\0\1", None, {0: "ab"}))
