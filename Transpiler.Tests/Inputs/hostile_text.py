"""Closes */ and </summary> and ]]> and \u2028 oops( \x85 oops( \r oops( \0 \uffff $(Property) &amp; \"\"\" \\u000a oops("""
# */ </summary> """ \u000a oops( $(Property) @(Item)   oops(  oops(  oops( \
#line 7 "elsewhere"
#if false
#/ <summary>
TEXT = "*/ </summary> \"\"\" \u2028 \u2029 \x85 \0 \ud800 \udc00\ud800 \ud800\udc00 \U0001f600 \uffff $(Property) {} \\   "
"A bare string \u2028 oops( \x85 oops( \r oops( \ud800 Scope.Line = 9;"


def 𠮷é(a: "*/ \u2028 </param> \" oops(" = "\u2028\"\0</param>", *, ǅ·x: str = "\ud800\x85") -> "\x85 oops(":
    """</summary> \u2029 oops( <see cref="x"/> \x1b"""
    return f"{a}\u2028\x85\0\ud800\"{{}}\\{ǅ·x!a:\u2028<12}{a!r:*>3}{'*/' = }{1:/>3}{2:/<3}"  # trailing   oops(


class Mode:
    """\x85 oops( --> <!-- \0"""
    text: str = "\u2028 */ \ud800"


print(ascii([__doc__, TEXT, 𠮷é(), 𠮷é(ǅ·x="\0"), 𠮷é.__doc__, 𠮷é.__annotations__, Mode.__doc__, Mode.text, b'*/"\0\x85']))
