# Lines and frames are the same after the JIT has optimised and inlined the functions.
class Point:
    def __init__(self, **changes):
        self.x, self.y, self.items = 1, 2.0, [1, 2, 3]
        for name, value in changes.items():
            if value is None:
                delattr(self, name)
            else:
                setattr(self, name, value)

    def next(self, k):
        return k + 1


def bump(v):
    return v + 1


def mix(p, q, r, a, b, c, d, xs, h):
    t = p.x + q.x * a
    if t > 100 or b < 0:
        t = 0
    u = xs[0] + xs[c] - r.next(d)
    for i in range(2):
        t += h(i) + q.y
        u = u % 7 + bump(t) // 2
    w = (t, u, r.items[1] * 2)
    return w[0] + r.x / p.y


def places(error):
    entry = error.__traceback__
    while entry:
        yield f"{entry.tb_frame.f_code.co_name}:{entry.tb_lineno}"
        entry = entry.tb_next


good = dict(p=Point(), q=Point(), r=Point(), a=1, b=1, c=1, d=1, xs=[1, 2], h=bump)
for _ in range(400000):
    mix(*good.values())
for bad in (dict(p=Point(x=None)), dict(a=None), dict(b="s"), dict(c=9), dict(d="s"), dict(h=None),
            dict(q=Point(y="s")), dict(r=Point(items=[])), dict(p=Point(y=0)), dict(r=1)):
    try:
        mix(**{**good, **bad})
    except Exception as error:
        print(type(error).__name__, *places(error))
