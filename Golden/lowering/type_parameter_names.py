# An annotation finds its type parameter, although a function has the same name once that is spelled for C#.
def t[T](value: T) -> list[T]:
    return [value]


def u():
    pass


class Box[U]:
    item: U

    def get(self) -> U:
        return self.U


print(t.__annotations__, Box.__annotations__, Box.get.__annotations__)
