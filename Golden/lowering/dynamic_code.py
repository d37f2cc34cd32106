# exec, eval and compile go through the same compiler, and see the namespaces that CPython gives them.
factor = 3


def inside(n):
    extra = 1
    exec("extra = 100")
    return eval("n * factor + extra"), sorted(locals()), dir()


print(inside(2))
space, names = {"seed": 2}, {}
exec("def double(x): return x * seed\nresult = [double(n) for n in range(3)]\nglobal made; made = 1", space, names)
print(names["result"], sorted(names), space["made"], "__builtins__" in space)
space["seed"] = 5
print(names["double"](1))
code = compile("value + 1", "<formula>", "eval")
print([eval(code, {"value": n}) for n in range(2)], code.co_filename)
exec("factor = 4")
print(factor, eval(" 1 + 1"), eval(b"2 * 2"))
try:
    exec("if x:\npass")
except SyntaxError as error:
    print(type(error).__name__, error, error.lineno, error.offset)
