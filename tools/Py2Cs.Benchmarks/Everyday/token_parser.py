# A tokenizer by characters, a recursive-descent parser and a visitor.


class Random:
    def __init__(self, seed):
        self.state = seed

    def below(self, bound):
        self.state = (self.state * 48271) % 2147483647
        return self.state % bound


class Token:
    __slots__ = ("kind", "text")

    def __init__(self, kind, text):
        self.kind = kind
        self.text = text


def tokenize(source):
    tokens, i, n = [], 0, len(source)
    while i < n:
        c = source[i]
        if c.isspace():
            i += 1
        elif c.isdigit():
            start = i
            while i < n and source[i].isdigit():
                i += 1
            tokens.append(Token("number", source[start:i]))
        elif c.isalpha():
            start = i
            while i < n and source[i].isalnum():
                i += 1
            tokens.append(Token("name", source[start:i]))
        elif c in "+-*()":
            tokens.append(Token(c, c))
            i += 1
        else:
            raise ValueError(f"bad character {c!r}")
    tokens.append(Token("end", ""))
    return tokens


class Parser:
    def __init__(self, tokens):
        self.tokens = tokens
        self.position = 0

    def peek(self):
        return self.tokens[self.position]

    def take(self):
        token = self.peek()
        self.position += 1
        return token

    def sum(self):
        node = self.product()
        while self.peek().kind in ("+", "-"):
            node = (self.take().kind, node, self.product())
        return node

    def product(self):
        node = self.atom()
        while self.peek().kind == "*":
            self.take()
            node = ("*", node, self.atom())
        return node

    def atom(self):
        token = self.take()
        if token.kind == "number":
            return int(token.text)
        if token.kind == "name":
            return token.text
        node = self.sum()
        self.take()
        return node


def evaluate(node, names):
    if isinstance(node, int):
        return node
    if isinstance(node, str):
        return names[node]
    symbol, left, right = node
    a, b = evaluate(left, names), evaluate(right, names)
    return (a + b if symbol == "+" else a - b if symbol == "-" else a * b) % 10007


def expression(rng, depth):
    if depth == 0 or rng.below(8) == 0:
        return str(rng.below(1000)) if rng.below(2) else "var%d" % rng.below(10)
    return "({} {} {})".format(expression(rng, depth - 1), "+-*"[rng.below(3)], expression(rng, depth - 1))


def main():
    rng, names, total = Random(3), {f"var{i}": i * i for i in range(10)}, 0
    for _ in range(7000):
        total += evaluate(Parser(tokenize(expression(rng, 6))).sum(), names)
    print(total)


if __name__ == "__main__":
    main()
