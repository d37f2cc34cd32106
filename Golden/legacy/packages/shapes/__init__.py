import units

def describe(): return "in " + units.NAME
