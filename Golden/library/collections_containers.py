# The containers of the collections module.
from collections import ChainMap, Counter, OrderedDict, UserDict, UserList, UserString, defaultdict, deque, namedtuple


def attempt(*actions):
    for action in actions:
        try:
            print(repr(action()))
        except Exception as error:
            print(type(error).__name__, error)


queue = deque("abcdef", maxlen=7)
queue.extendleft("xy")
queue.rotate(-2)
del queue[2]
queue.insert(4, "!")
print(queue, queue.index("!"), queue[-1], queue * 2, queue + deque("z"), list(reversed(queue)), queue < deque("b"), queue.count("a"))
attempt(lambda: queue.insert(0, 1), lambda: deque().pop(), lambda: queue[9], lambda: queue[1:], lambda: deque([], -1),
        lambda: queue.remove(0), lambda: [queue.pop() for _ in queue])

groups = defaultdict(list, a=[0])
groups["b"].append(1)
attempt(lambda: (groups, groups | {"c": 1}, groups.copy().default_factory), lambda: defaultdict()[1], lambda: defaultdict(1))

order = OrderedDict.fromkeys("abcde", 0)
for key in "dcbedc":
    order.move_to_end(key, last=False)
order.move_to_end("d")
print(order, order.popitem(last=False), order.keys(), list(reversed(order.items())), order == OrderedDict(reversed(order.items())))
attempt(lambda: [order.move_to_end(key) for key in order], lambda: OrderedDict().popitem(), lambda: OrderedDict([(1,)]), lambda: {1: 2} | order)

letters, other = Counter("mississippi"), Counter(i=5, x=-1, s=1)
print(letters, letters.most_common(2), letters["z"], letters.total(), "".join(letters.elements()), letters >= Counter("sip"))
print(letters + other, letters - other, letters | other, letters & other, -other, +other, Counter(a=0) == Counter())
letters.subtract("mm", p=1)
letters += other
print(letters)

scopes = ChainMap({"a": 1}, {"a": 0, "b": 2}).new_child(c=3)
scopes["b"] = 5
print(scopes, dict(scopes), scopes.parents["b"], len(scopes), scopes | {"d": 4}, scopes.items() >= {("c", 3)})
attempt(lambda: scopes.pop("a"), lambda: scopes["z"])

Point = namedtuple("Point", "x, y z", defaults=[0])
point = Point(1, y=2)
print(point, point.y, point._replace(x=5), point._asdict(), Point._make("abc"), Point._field_defaults, Point.__module__, Point.__doc__)
print(namedtuple("Odd", "a def a _b", rename=True)._fields, namedtuple("Wide", list("abcdefghij"))(*range(10)), point == (1, 2, 0))
attempt(Point, lambda: Point(1, 2, w=3), lambda: point._replace(w=1), lambda: setattr(point, "x", 1), lambda: Point._make([]),
        lambda: namedtuple("P", "x x"), lambda: namedtuple("P", "if"))


class Shouting(UserDict):
    def __setitem__(self, key, value):
        super().__setitem__(key.upper(), value)


shouts, names, word = Shouting(a=1), UserList("ba"), UserString("Hello")
shouts.update(b=2)
names.sort()
print(shouts.copy(), shouts.pop("A"), shouts == {"B": 2}, type(names[:1] + "c").__name__, [0] + names * 2, names == ["a", "b"])
print(word.upper().center(9, "*") + "!", word[1:3], word.count(UserString("l")), word.split("l"), word < "I", hash(word) == hash("Hello"))
