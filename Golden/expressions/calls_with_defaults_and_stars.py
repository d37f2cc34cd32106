# Calls that fill in defaults or pass arguments on take short cuts, which must bind as the long way does.
def attempt(call):
    try:
        print(call())
    except TypeError as error:
        print(error)


def three(a, b="b", c="c"):
    return a, b, c


def forward(*arguments, **keywords):
    keywords["seen"] = True
    del keywords["seen"]
    return three(*arguments, **keywords)


def collect(*arguments, **keywords):
    keywords[len(keywords)] = arguments
    return keywords


class Holder:
    method = three


attempt(lambda: (three(1), three(1, c=3), three(c=3, a=1), three(1, 2), Holder().method(c=3)[1:]))
attempt(lambda: three())
attempt(lambda: three(b=2))
attempt(lambda: three(1, a=2))
attempt(lambda: (forward(1), forward(1, 2), forward(1, 2, 3), forward(1, c=3)))
attempt(lambda: forward(*range(9)))
attempt(lambda: (collect(**{}), collect(*(), **{}), collect(0, *(1, 2), *(3,) * 6)))
three.__defaults__ = (0, 1, 2, 3)
attempt(lambda: (three(), three(b="given")))
three.__defaults__ = None
attempt(lambda: three(1, c=3))
