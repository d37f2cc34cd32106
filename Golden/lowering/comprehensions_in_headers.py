# A comprehension in a header may become a local function, whose name no block before or after it can have.
def drain(rows):
    for _ in "a":
        print([cell for row in rows for cell in row])
    while [cell for row in rows for cell in row if cell > 3]:
        rows.pop()
    while [cell for row in rows for cell in row if cell > 2]:
        rows.pop()
    for cell in [cell for row in rows for cell in row]:
        print([cell * other for row in rows for other in row])
    for _ in "ab":
        match rows:
            case [] if [cell for row in rows for cell in row]:
                pass
            case _ if [cell for row in rows for cell in row]:
                print([cell for row in rows for cell in row])


drain([[1, 2], [3], [4]])
