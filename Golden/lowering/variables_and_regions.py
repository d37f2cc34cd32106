# A variable is declared where it is bound only if no use can come from elsewhere.
def attempt(action, *args):
    try:
        print(action.__name__, action(*args))
    except NameError as error:
        print(action.__name__, type(error).__name__, error)


def carried_over():
    for n in range(3):
        if n:
            seen.append(previous)
        else:
            seen = []
        previous = n
    return seen


def shared_by_closures():
    makers = []
    for n in range(3):
        square = n * n
        makers.append(lambda: (n, square))
    return [make() for make in makers]


def two_regions(flag):
    if flag:
        value = "first"
        read = lambda: value
    value = "second"
    return read()


def suppressed(fail):
    class Quiet:
        def __enter__(self):
            pass

        def __exit__(self, *details):
            return True

    with Quiet():
        result = 1 // (not fail)
    return result


def deleted_inside():
    value = 1

    def drop():
        nonlocal value
        del value

    drop()
    return value


def nested_handlers():
    try:
        raise KeyError
    except KeyError as error:
        try:
            raise OSError
        except OSError as error:
            pass
        return error


def cancelled_break():
    class Angry:
        def __enter__(self):
            pass

        def __exit__(self, *details):
            raise OSError

    for _ in "a":
        try:
            with Angry():
                break
        except OSError:
            pass
    else:
        return "else ran"


def hides_global():
    top = "local"

    def inner():
        global top
        return top

    return top, inner()


def underscore():
    for _, _ in [(1, 2)]:
        pass
    _, other = _, 3
    return _, other


def failed_pattern(subject):
    match subject:
        case [first, 0] | [0, first] if [first for _ in "a"]:
            pass
    return first


def many(a, b, c, d, e, f, g, h, i=9, *rest, j=10):
    return (lambda a, b, c, d, e, f, g, h, i: a + i)(a, b, c, d, e, f, g, h, i), rest, j


top = "global"
for action, *args in ([carried_over], [shared_by_closures], [two_regions, True], [two_regions, False], [suppressed, False],
                      [suppressed, True], [deleted_inside], [nested_handlers], [cancelled_break], [hides_global], [underscore],
                      [failed_pattern, [0, 5]], [failed_pattern, [4, 5]], [many, *range(8)], [many, *range(11)]):
    attempt(action, *args)

classes = []
for label in "ab":
    class Repeated:
        name = label

        def own(self):
            return __class__.name

    classes.append(Repeated)
print([made().own() for made in classes])
