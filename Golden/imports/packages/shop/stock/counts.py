# This module and prices import each other.
from .. import prices

ITEMS = 3
print("prices has", prices.UNIT)
