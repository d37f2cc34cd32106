# Subscripted classes, unions and the substitution of type parameters.


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


class Table[Key, Item = str]:
    pass


class Row[First, *Rest]:
    pass


class Hook[**Given, Result]:
    pass


class Index[Key](Table[Key, list[Key]]):
    pass


Key, Item = Table.__type_params__
First, Rest = Row.__type_params__
print(dict[str, list[int]], tuple[()], tuple[int, ...], [*tuple[int]], list[None], list[int]("ab"), list[int] == list[int], list[int].append)
print(int | str | None | int, (int | str) == (str | int), list[int] | None, (int | None).__args__, type(int | str), Key | "Later")
print(Table[int], Table[int, None], Table["Later"], Row[int], Row[int, str, bytes], Hook[[int, str], bool], Hook[..., Key][int])
print(dict[Key, list[Item]][int, bytes], (Key | list[Key])[int], tuple[First, *Rest][int, str, bytes], Row.__orig_bases__)
print(Index.__mro__, Index.__parameters__, Index[int]().__orig_class__, Table[Key, int].__parameters__, Table[int] == Table[int, str])
attempt(lambda: Table[int, int, int], lambda: Table[()], lambda: Row[()], lambda: list[int][str], lambda: list[Key][int, str],
        lambda: isinstance([], list[int]), lambda: isinstance(1, Table[int]), lambda: int | 1, lambda: None | None, lambda: int[str])

TypeVar = type(Key)
Number = TypeVar("Number", int, float, covariant=True)
print(Number, Number.__constraints__, Number.__module__, Number.has_default(), Item.__default__, Hook.__type_params__[0].args)
attempt(lambda: TypeVar("T", int), lambda: TypeVar("T", int, str, bound=int), lambda: TypeVar("T", bound="Later").__bound__)
