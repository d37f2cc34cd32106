# Classes that wrap lists and dictionaries, copying, and a file in memory.
import copy, operator, sys, bisect
from UserDict import UserDict
from UserList import UserList
from StringIO import StringIO

class Folded(UserDict):
    def __getitem__(self, key): return self.data[abs(key)]
    def __setitem__(self, key, value): UserDict.__setitem__(self, abs(key), value)
table = Folded()
table[-1] = "one"
table.update({2: "two"})
print table[-2], len(table), max(table.keys()), UserDict({3: 4}), table.get(3, "none"), table.copy().__class__.__name__

class Stack(UserList):
    def push(self, item): self.append(item)
stack = Stack([3, 1])
stack.push(2)
stack.sort()
stack[1:2] = [7, 8]
del stack[0]
print stack, stack[1:], (stack + [0]).__class__.__name__, stack.pop(), map(None, stack), 8 in stack and stack == [7, 8] and "equal"

class Node:
    "A node of a tree."
    def __init__(self, label, *children):
        self.label, self.children = label, list(children)
tree = Node("root", Node("leaf"))
tree.children.append(tree)
shallow, deep = copy.copy(tree), copy.deepcopy(tree)
deep.children[0].label = "changed"
print shallow.children[0].label, deep.children[0].label, deep.children[1] is deep and shallow.children is tree.children and "linked"
print Node.__doc__, Node.__module__, str(Node), Node.__init__.im_func.func_code.co_varnames, Node.__init__.im_self

class Record:
    def __init__(self, **fields): self.__dict__.update(fields)
    def __getattr__(self, name):
        if name[:4] == "get_": return lambda self=self, name=name[4:]: getattr(self, name)
        raise AttributeError, name
    def __delattr__(self, name): print "keeps", name
record = Record(size=3)
del record.size
print record.get_size(), getattr(record, "colour", "plain"), record and "true", hasattr(record, "x") or "no x"
record.__class__ = Node
print record.__class__.__name__, vars(record)

class Grid:
    def __getitem__(self, key): return key
print Grid()[1, 2], Grid()[1:9:2], Grid()[..., 1:2]

buffer = StringIO()
saved, sys.stdout = sys.stdout, buffer
print "captured", 1
sys.stdout = saved
sys.stdin = StringIO("first\n6 / 4\n")
print buffer.getvalue()[:-1], raw_input("> "), input()
try: raw_input()
except EOFError: print "end of input"

sizes = [1, 5]
bisect.insort(sizes, 3)
print sizes, reduce(operator.mul, sizes), map(operator.div, sizes, [2, 2, 2]), list(xrange(3)), tuple("ab"), max("abc"), chr(65)

def finish(): print "exit function"
sys.exitfunc = finish
