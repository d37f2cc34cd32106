# A kept constant is all the plumbing that this module needs.
def origin():
    return 0, 2**64


print(origin())
