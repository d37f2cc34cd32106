# Each decorator is applied on its own line, and the definition runs on the line of its header.
def same(value):
    return value


def fails(value):
    raise KeyError


def applying():
    @same
    @fails
    @same
    def target():
        pass


def default():
    @same
    def target(size=fails(0)):
        pass


def base():
    @same
    class Target(fails(0)):
        pass


def body():
    @same
    class Target:
        fails(0)


for case in applying, default, base, body:
    try:
        case()
    except KeyError as error:
        print(case.__name__, error.__traceback__.tb_next.tb_lineno)
