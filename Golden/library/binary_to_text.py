import base64
import binascii
import io


def show(*calls):
    for call in calls:
        try:
            print(ascii(call()))
        except Exception as error:
            print(type(error).__name__, ascii(str(error)))


data = bytes(range(250, 256)) + b"\0\0\0\0\0\0    text"
for name in "b64", "urlsafe_b64", "b32", "b32hex", "b16", "a85", "b85", "z85":
    encode, decode = getattr(base64, name + "encode"), getattr(base64, name + "decode")
    print(name, encode(data), encode(data[:7]), all(decode(encode(data[:n])) == data[:n] for n in range(21)))
    show(lambda: decode("a"), lambda: decode("~~~~~\x7f~~"), lambda: decode("é"), lambda: decode(1))
for text in b"YQ", b"YQ==YQ==", b"=YQ==", b"YQ===", b"Y Q=\n=", b"YWJj=", b"YW=Jj", b"YR==", b"Y===", b"YWI=a":
    show(lambda: binascii.a2b_base64(text), lambda: binascii.a2b_base64(text, strict_mode=True))
show(lambda: base64.a85encode(data, foldspaces=True, wrapcol=7, adobe=True), lambda: base64.b85encode(b"a", pad=True))
show(lambda: base64.a85decode(b"<~zy @/~>", foldspaces=True, adobe=True), lambda: base64.b32decode("me1q====", True, "L"))
show(lambda: base64.encodebytes(data * 4), lambda: base64.decodebytes("a"), lambda: base64.b64encode("a"))
target = io.BytesIO()
base64.encode(io.BytesIO(data * 3), target)
print(target.getvalue())
show(lambda: binascii.hexlify(data, ":", 3), lambda: binascii.unhexlify("0g"), lambda: binascii.crc_hqx(data, 7))
show(lambda: binascii.crc32(data, -1), lambda: binascii.b2a_uu(data, backtick=True), lambda: binascii.a2b_uu(b"#86)C\n"))
quoted = binascii.b2a_qp(b"a=b \n.\n\xff_\t" + b"x" * 80 + b" ")
print(quoted, binascii.a2b_qp(quoted), binascii.b2a_qp(b"a b_\r\n", header=True, istext=False))
