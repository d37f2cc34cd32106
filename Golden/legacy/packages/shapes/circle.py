import math, units
from square import area
square_area = area

def area(radius): return math.pi * square_area(radius)
