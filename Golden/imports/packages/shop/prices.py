from .stock import counts

UNIT = 5


def total():
    return counts.ITEMS * UNIT
