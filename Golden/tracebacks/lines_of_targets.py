# A target that stands on a later line than its statement reports its own.
from contextlib import nullcontext


def report(action):
    try:
        action(None, [0], [(1, 2, 3)])
    except Exception as error:
        entry = error.__traceback__.tb_next
        while entry:
            print(action.__name__, type(error).__name__, entry.tb_lineno - action.__code__.co_firstlineno)
            entry = entry.tb_next


@report
def attribute(nothing, cells, triples):
    (nothing
        .name) = len(cells)


@report
def value_before_attribute(nothing, cells, triples):
    (nothing
        .name) = len(nothing)


@report
def second_target(nothing, cells, triples):
    cells[0] = \
        cells[1] = 5


@report
def item_of_tuple(nothing, cells, triples):
    (cells[0],
     cells[1]) = 1, 2


@report
def nested_tuple(nothing, cells, triples):
    (first,
     (second, third)) = 1, triples[0]


@report
def with_target(nothing, cells, triples):
    with nullcontext(
            1) as cells[1]:
        pass


@report
def for_target(nothing, cells, triples):
    for (first, second,
         cells[1]) in triples:
        pass


@report
def for_names(nothing, cells, triples):
    for \
            first, second in triples:
        pass


@report
def comprehension_names(nothing, cells, triples):
    return [first
            for first, second in triples]


@report
def inner_comprehension_names(nothing, cells, triples):
    return {first
            for cell in cells
            for first, second in triples}


@report
def generator_names(nothing, cells, triples):
    return sum(first
               for first, second
               in triples)


@report
def comprehension_source(nothing, cells, triples):
    return [first
            for first
            in nothing]


@report
def later_item(nothing, cells, triples):
    return [first + 1
            for first, second in [(0, 1), (1, 2), nothing]
            if first > 0]


@report
def unhashable_element(nothing, cells, triples):
    return {[cell]
            for cell in cells}


@report
def update_reads(nothing, cells, triples):
    (nothing
        .name) += 1


@report
def update_operates(nothing, cells, triples):
    (cells[0]
        .real) += nothing


@report
def update_stores(nothing, cells, triples):
    (cells[0]
        .real) //= 1


@report
def deleted_owner(nothing, cells, triples):
    del (cells[1]
         .name)
