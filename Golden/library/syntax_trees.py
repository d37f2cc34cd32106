# The ast module: parsing, positions, dumps, literals and visitors.
import ast

SOURCE = '''\
def grüß(name, *, loud=False):
    """Greet.

    Twice."""
    a, *b = f"é{name!r:>3}", {**name, 1: -2j}
    return print(
        a)
'''
tree = ast.parse(SOURCE)
function = tree.body[0]
print(ast.dump(tree, include_attributes=True))
print(ast.dump(function.body[1], indent=2), ast.dump(function.args, annotate_fields=False), ast.dump(function.args, show_empty=True))
print(repr(ast.get_docstring(function)), repr(ast.get_source_segment(SOURCE, function.body[2], padded=True)), function.returns)
print([type(node).__name__ for node in ast.walk(function.body[2])], function.body[1], ast.Name("x"), ast.Name._fields)

for text in " (1, -2.5, 1+2j, b'x', None, ...)", "{'a': [set(), {1}]}", "1 + 2", "f(x)", "[1,", "-'a'":
    try:
        print(ast.literal_eval(text))
    except (ValueError, SyntaxError) as error:
        print(type(error).__name__, error)


class Names(ast.NodeVisitor):
    def visit_Name(self, node):
        print(node.id, type(node.ctx).__name__, end="; ")


class Fold(ast.NodeTransformer):
    def visit_BinOp(self, node):
        match self.generic_visit(node):
            case ast.BinOp(ast.Constant(left), ast.Add(), ast.Constant(right)):
                return ast.copy_location(ast.Constant(left + right), node)
        return node

    def visit_Pass(self, node):
        return [ast.Break(), ast.Continue()]


Names().visit(tree)
folded = ast.increment_lineno(ast.fix_missing_locations(Fold().visit(ast.parse("x = 1 + 2 + 3\npass"))), 2)
print(ast.dump(folded, include_attributes=True), ast.dump(ast.parse("a", mode="eval")))
