# A nonlocal statement alone makes a free variable, in its own function and in those on the way out.
def outer(flag):
    early = 1

    def middle():
        def inner():
            nonlocal late, early, never
            return locals(), eval("early"), dir()

        def idle():
            nonlocal early

        class Body:
            nonlocal late

        return sorted(locals()), inner(), inner.__code__.co_freevars, idle.__code__.co_freevars

    print(middle())
    for late in range(3):
        pass
    if flag:
        never = 0
    print(middle())


outer(False)
