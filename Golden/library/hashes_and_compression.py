import hashlib
import io
import zlib
from _operator import _compare_digest


def show(*calls):
    for call in calls:
        try:
            print(ascii(call()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)))


data = bytes(range(256)) * 3
for name in sorted(hashlib.algorithms_guaranteed):
    length = (200,) if name.startswith("shake") else ()
    summary = hashlib.md5()
    for size in range(300):
        first = hashlib.new(name, data[: size // 3])
        second = first.copy()
        second.update(data[size // 3 : size])
        summary.update(first.digest(*length) + second.digest(*length))
    print(first.name, first.digest_size, first.block_size, summary.hexdigest())
for blake in hashlib.blake2b, hashlib.blake2s:
    print(blake(b"a", digest_size=9, key=b"k", salt=b"s", person=b"p", depth=2, node_offset=5, last_node=True).hexdigest())
    show(lambda: blake(digest_size=99), lambda: blake(key=data))
show(lambda: hashlib.sha256("a"), lambda: hashlib.sha1(1), lambda: hashlib.new("other"))
print(hashlib.file_digest(io.BytesIO(data), "sha1").hexdigest(), _compare_digest("a", "a"), _compare_digest(b"a", b"ab"))
print(zlib.crc32(data), zlib.crc32(b"", 5), zlib.adler32(data), zlib.adler32(data, 99), zlib.compress(b""))
for wbits in 15, -15, 31:
    packer = zlib.compressobj(wbits=wbits)
    packed = packer.compress(data) + packer.flush(zlib.Z_SYNC_FLUSH) + packer.compress(data * 99) + packer.flush()
    unpacker = zlib.decompressobj(wbits)
    head = unpacker.decompress(packed + b"rest", 10)
    print(head, unpacker.eof, head + unpacker.decompress(unpacker.unconsumed_tail) == data * 100, unpacker.unused_data)
    reader = zlib._ZlibDecompressor(wbits)
    print(reader.decompress(packed, 3), reader.needs_input, len(reader.decompress(b"more")), reader.eof, reader.unused_data)
    show(lambda: zlib.decompress(packed[:-5], wbits), lambda: reader.decompress(b""), lambda: packer.compress(b"a"))
show(lambda: zlib.decompress(b"garbage"), lambda: zlib.compress(b"", 12), lambda: zlib.decompressobj(3))
