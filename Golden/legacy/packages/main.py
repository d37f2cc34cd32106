# Sibling modules, and a package whose modules import each other by their short names.
import sys
import units
import shapes.square
from shapes import circle
from units import *

print shapes.square.area(3), circle.area(2), shapes.describe(), shapes.square.__name__, circle.units.__name__, units.__name__
print inches(100), sys.modules.has_key("shapes.square") and "recorded", __import__("units") is units and "the same"
try: _hidden
except NameError: print "a private name stays behind"
try: inches(-1)
except units.error, why: print why
