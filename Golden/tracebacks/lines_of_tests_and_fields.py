# A test, or a field of an f-string, that stands on a later line reports its own.
class Undecided:
    def __bool__(self):
        raise ValueError

    def __repr__(self):
        raise KeyError


def report(action):
    try:
        action(Undecided(), "text")
    except Exception as error:
        line = error.__traceback__.tb_next.tb_lineno
        print(action.__name__, type(error).__name__, line - action.__code__.co_firstlineno)


@report
def chain(odd, text):
    if (odd
            if 1 < text in text
            else 1):
        pass


@report
def operand(odd, text):
    if (text and
            odd and
            text):
        pass


@report
def negated(odd, text):
    while (
        not text or
        not odd
    ):
        pass


@report
def choice(odd, text):
    return (1
            if odd
            else 2)


@report
def filtered(odd, text):
    return [item for item in (odd,)
            if text
            if item]


@report
def field(odd, text):
    return (f"{text} "
            f"{text:d} "
            f"{text}")


@report
def conversion(odd, text):
    return f"""{text}
        {text}
        {odd!r}"""


@report
def value_below_its_field(odd, text):
    return f"""
        {
            text.upper()
        :d}"""


@report
def after_the_string(odd, text):
    return 1 + f"""{text}
        {text}"""


class Vague:
    def __lt__(self, other):
        return Undecided()


@report
def compared(odd, text):
    if (text and
            Vague() < 1):
        pass


@report
def compared_and_negated(odd, text):
    while (
        not Vague() < 1
    ):
        pass


@report
def compared_in_a_choice(odd, text):
    return (1 if
            Vague() < 1 else 2)


@report
def compared_in_a_filter(odd, text):
    return [item for item in (Vague(),)
            if item < 1]


@report
def compared_in_a_guard(odd, text):
    match Vague():
        case item if (
                item < 1):
            pass


@report
def compared_in_an_assertion(odd, text):
    assert (
        Vague() < 1)


@report
def compared_for_a_value(odd, text):
    return (text and
            Vague() < 1 and
            text)


@report
def negated_for_a_value(odd, text):
    return (not
            Vague() < 1)


@report
def negated_choice_for_a_value(odd, text):
    return not (
        odd if text else text)


@report
def negated_from_the_line_above(odd, text):
    if (not
            odd):
        pass
