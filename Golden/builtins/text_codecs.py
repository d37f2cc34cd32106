def attempt(function, *arguments, **keywords):
    try:
        print(ascii(function(*arguments, **keywords)))
    except Exception as error:
        print(type(error).__name__, ascii(str(error)))


text = "aé€\U0001f600"
for encoding in ["utf-8", "UTF_8_sig", "utf-16", "utf-32-be", "unicode_escape", "raw_unicode_escape"]:
    print(text.encode(encoding), text.encode(encoding).decode(encoding) == text)
for errors in ["strict", "ignore", "replace", "backslashreplace", "xmlcharrefreplace", "namereplace", "unknown"]:
    attempt(text.encode, "latin-1", errors)
for errors in ["strict", "replace", "backslashreplace", "surrogateescape", "surrogatepass"]:
    attempt(b"a\xed\xa0\x80\xe2\x82".decode, "utf-8", errors)
    attempt("\udc80".encode, "utf-8", errors)
attempt(b"\x80\x81".decode, "cp1252")
attempt(b"\xbd".decode, "mac-roman")
attempt(b"\x00\xd8a\x00".decode, "utf-16-le")
attempt(b"\\N{BULLET}\\101\\x4".decode, "unicode_escape", "replace")
attempt("a".encode, "no-such")
