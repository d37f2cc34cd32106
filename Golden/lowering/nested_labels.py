# An inner function and the code after it both need a label, which C# does not let them share.
def cleanups():
    def inner():
        try:
            return 1
        finally:
            if inner:
                return 2

    try:
        return inner()
    finally:
        if inner:
            return inner() + 1


def searches(items):
    def inner():
        for item in items:
            with open(__file__):
                break
        else:
            return "empty"

    for item in items:
        with open(__file__):
            break
    else:
        return inner()


def nests(rows):
    for row in rows:
        if not row:
            def clear():
                for other in rows:
                    for k in range(len(other)):
                        other[k] *= 0

            clear()
        for j in range(len(row)):
            row[j] += 1
    return rows


print(cleanups(), searches([]), searches([1]), nests([[1], [], [2]]))
