# What a clause raises rejoins the original group only while it has that group's traceback, cause and context.
def group():
    return ExceptionGroup("all", [ValueError(1), KeyError(2), ExceptionGroup("inner", [ValueError(3), OSError(4)])])


def through_an_inner_statement():
    try:
        raise group()
    except* ValueError:
        try:
            raise
        except* NameError:
            pass


def partly_handled_inside():
    try:
        raise group()
    except* (ValueError, OSError):
        try:
            raise
        except* OSError:
            print("handled")


def with_a_new_cause():
    try:
        raise group()
    except* ValueError as part:
        part.__cause__ = TypeError()
        raise


def with_a_new_context():
    try:
        raise group()
    except* KeyError as part:
        part.__context__ = TypeError()
        raise


def with_a_note():
    try:
        raise group()
    except* KeyError as part:
        part.add_note("lost")
        raise


def after_the_original_changed():
    original = group()
    try:
        raise original
    except* KeyError:
        original.__cause__ = TypeError()
        raise


def the_whole_by_name():
    try:
        raise group()
    except* Exception as whole:
        raise whole


def a_part_by_name():
    try:
        raise group()
    except* OSError as part:
        raise part


def from_a_callee():
    def again():
        raise

    try:
        raise group()
    except* OSError:
        again()


def naked():
    try:
        raise ValueError(5)
    except* ValueError:
        try:
            raise
        except* NameError:
            pass


for case in (through_an_inner_statement, partly_handled_inside, with_a_new_cause, with_a_new_context, with_a_note,
             after_the_original_changed, the_whole_by_name, a_part_by_name, from_a_callee, naked):
    try:
        case()
    except Exception as error:
        lines, entry = [], error.__traceback__
        while entry:
            lines.append(entry.tb_lineno)
            entry = entry.tb_next
        print(case.__name__, repr(error), lines, getattr(error, "__notes__", None))
