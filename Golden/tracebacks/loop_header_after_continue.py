# A loop's header that raises is on its own line, even when a continue has just run cleanup code.


class Quiet:
    def __enter__(self):
        pass

    def __exit__(self, *details):
        pass


def failing():
    yield 1
    raise KeyError


def through_finally(a):
    while a:
        try:
            continue
        finally:
            print(end="")
            del a


def through_with():
    for _ in failing():
        with Quiet():
            continue


def raising_inside():
    for item in [0]:
        with Quiet():
            if item:
                continue
            1 / item


for attempt in lambda: through_finally(1), through_with, raising_inside:
    try:
        attempt()
    except Exception as error:
        lines, entry = [], error.__traceback__
        while entry:
            lines.append(entry.tb_lineno)
            entry = entry.tb_next
        print(type(error).__name__, lines)
