# Files and streams in memory: text, bytes, encodings, line endings and positions.
import io
import sys


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


def reader(data, **options):
    stream = io.TextIOWrapper(io.BytesIO(data), **options)
    stream._CHUNK_SIZE = 3
    return stream


for newline in None, "", "\n", "\r", "\r\n":
    source, memory = reader(b"ab\r\nc\rd\n\r", newline=newline), io.StringIO("ab\r\nc\rd\n", newline)
    print(list(source), source.newlines, memory.readlines(), memory.newlines)
for encoding in "utf-8", "utf-8-sig", "utf-16", "utf-32-be":
    target = io.TextIOWrapper(io.BytesIO(), encoding, newline="\r\n")
    print(target.write("é😀\n"), target.write("end"), end=" ")
    source = reader(data := target.detach().getvalue(), encoding=encoding)
    print(data.hex(), source.read(2), mark := source.tell(), repr(source.read()), source.seek(mark), repr(source.readline()))
attempt(lambda: reader(b"\xff").read(), lambda: reader(b"a\xffb", errors="replace").read(), lambda: reader(b"", encoding="nonsense"),
        lambda: reader(b"ab").seek(1, 1), lambda: reader(b"", newline="x"), lambda: io.StringIO(1), lambda: io.StringIO().write(b""),
        lambda: io.BytesIO().write(""), lambda: io.BytesIO().seek(-1), lambda: io.StringIO().fileno(), lambda: sys.stdout.read(),
        lambda: open("x", "rw"), lambda: open("x", "rb", encoding="ascii"), lambda: open(1.5))
try:
    open("no such folder/file")
except FileNotFoundError as error:
    print(error.strerror, error.filename)

with io.StringIO("a😀c") as memory:
    print(memory.seek(2), memory.write("XY"), memory.seek(6), memory.write("!"), repr(memory.getvalue()), memory.truncate(1))
attempt(memory.read, lambda: memory.closed)
shared = io.BytesIO(b"abc")
with shared.getbuffer() as view:
    view[1] = 45
print(shared.getvalue())
binary = io.BufferedRandom(io.BytesIO(b"one\ntwo\nthree"), 4)
print(binary.readline(), binary.read(1), binary.write(b"W"), binary.tell(), binary.seek(0), binary.readinto(into := bytearray(7)), into)


class Countdown(io.RawIOBase):
    left = 3

    def readable(self):
        return True

    def readinto(self, target):
        line = b"%d\n" % self.left if self.left else b""
        target[:len(line)] = line
        self.left -= bool(line)
        return len(line)


print(io.TextIOWrapper(io.BufferedReader(Countdown())).readlines(), isinstance(sys.stdout, io.TextIOBase), isinstance(binary, io.RawIOBase))
sys.stdin, sys.stdout = io.StringIO("Ada\n"), io.StringIO()
print(input("Name? "))
attempt(input)
captured, sys.stdout = sys.stdout, sys.__stdout__
print(repr(captured.getvalue()))
