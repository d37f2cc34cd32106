namespace Py2Cs.Library;

/// <summary>An interpreter's classes of <c>ast</c> nodes.</summary>
internal sealed class NodeClasses
{
    public static readonly string[] PositionNames = ["lineno", "col_offset", "end_lineno", "end_col_offset"];

    /// <summary>A family on each line, "@" if its nodes have positions, and then its classes. "*" is a list and "?" is optional.</summary>
    private const string Grammar = """
        mod: Module body* type_ignores*, Interactive body*, Expression body, FunctionType argtypes* returns
        stmt@: FunctionDef name args body* decorator_list* returns? type_comment? type_params*, Return value?, Delete targets*
        stmt@: AsyncFunctionDef name args body* decorator_list* returns? type_comment? type_params*, Expr value, Pass, Break, Continue
        stmt@: ClassDef name bases* keywords* body* decorator_list* type_params*, Assign targets* value type_comment?
        stmt@: TypeAlias name type_params* value, AugAssign target op value, AnnAssign target annotation value? simple
        stmt@: For target iter body* orelse* type_comment?, AsyncFor target iter body* orelse* type_comment?, While test body* orelse*
        stmt@: If test body* orelse*, With items* body* type_comment?, AsyncWith items* body* type_comment?, Match subject cases*
        stmt@: Raise exc? cause?, Try body* handlers* orelse* finalbody*, TryStar body* handlers* orelse* finalbody*
        stmt@: Assert test msg?, Import names*, ImportFrom module? names* level?, Global names*, Nonlocal names*
        expr@: BoolOp op values*, NamedExpr target value, BinOp left op right, UnaryOp op operand, Lambda args body, Set elts*
        expr@: IfExp test body orelse, Dict keys* values*, ListComp elt generators*, SetComp elt generators*, Await value
        expr@: DictComp key value generators*, GeneratorExp elt generators*, Yield value?, YieldFrom value, Name id ctx
        expr@: Compare left ops* comparators*, Call func args* keywords*, FormattedValue value conversion format_spec?
        expr@: Interpolation value str conversion format_spec?, JoinedStr values*, TemplateStr values*, Constant value kind?
        expr@: Attribute value attr ctx, Subscript value slice ctx, Starred value ctx, List elts* ctx, Tuple elts* ctx
        expr@: Slice lower? upper? step?
        expr_context: Load, Store, Del
        boolop: And, Or
        operator: Add, Sub, Mult, MatMult, Div, Mod, Pow, LShift, RShift, BitOr, BitXor, BitAnd, FloorDiv
        unaryop: Invert, Not, UAdd, USub
        cmpop: Eq, NotEq, Lt, LtE, Gt, GtE, Is, IsNot, In, NotIn
        excepthandler@: ExceptHandler type? name? body*
        pattern@: MatchValue value, MatchSingleton value, MatchSequence patterns*, MatchMapping keys* patterns* rest?
        pattern@: MatchClass cls patterns* kwd_attrs* kwd_patterns*, MatchStar name?, MatchAs pattern? name?, MatchOr patterns*
        type_ignore: TypeIgnore lineno tag
        type_param@: TypeVar name bound? default_value?, ParamSpec name default_value?, TypeVarTuple name default_value?
        AST: comprehension target iter ifs* is_async, withitem context_expr optional_vars?, match_case pattern guard? body*
        AST: arguments posonlyargs* args* vararg? kwonlyargs* kw_defaults* kwarg? defaults*
        AST@: arg arg annotation? type_comment?, keyword arg? value, alias name asname?
        """;

    private readonly HashSet<(PyType Type, string Field)> lists = [];

    public NodeClasses()
    {
        Root = Add("AST", PyType.Object, [], hasPosition: false, NodeMembers.Define);
        foreach (var line in Grammar.Split('\n').Select(line => line.Split(": ")))
        {
            var (name, hasPosition) = (line[0].TrimEnd('@'), line[0].EndsWith('@'));
            var family = ByName.GetValueOrDefault(name) ?? Add(name, Root, [], hasPosition);
            Array.ForEach(
                line[1].TrimEnd().Split(", "), entry => Add(entry.Split(' ')[0], family, entry.Split(' ')[1..], hasPosition));
        }
    }

    public static NodeClasses Current => Interpreter.Current.State<NodeClasses>();

    public OrderedDictionary<string, PyType> ByName { get; } = [];

    public PyType Root { get; }

    public static IEnumerable<string> NamesIn(Value node, string attribute) =>
        node.Attr(attribute).Elements().Select(Representation.Str);

    public bool IsNode(Value value) => value.IsInstanceOf(Root);

    public bool Is(Value value, string name) => value.IsInstanceOf(ByName[name]);

    public bool IsList(PyType type, string field) => Array.Exists(type.Mro, ancestor => lists.Contains((ancestor, field)));

    private PyType Add(string name, PyType parent, string[] fields, bool hasPosition, Action<MemberTable>? define = null)
    {
        var type = ByName[name] = LibraryClass.Create("ast." + name, [parent], define, hasDictionary: true);
        var names = PyTuple.Of([.. fields.Select(field => (Value)field.TrimEnd('*', '?'))]);
        ((Value)type).SetAttrs(
            ("_fields", names), ("__match_args__", names), ("_attributes", PyTuple.Of([.. PositionNames.Where(_ => hasPosition).Select(each => (Value)each)])));
        var optional =
            fields.Where(field => field.EndsWith('?')).Select(field => field[..^1]).Concat(hasPosition ? PositionNames[2..] : []);
        optional.ToList().ForEach(field => Attributes.Set(type, field, Value.None));
        lists.UnionWith(fields.Where(field => field.EndsWith('*')).Select(field => (type, field[..^1])));
        return type;
    }
}

[BuiltinMembers]
internal static partial class NodeMembers
{
    private const int ReprDepth = 3;

    [Method("__init__")]
    private static void Init(Value self, Arguments arguments)
    {
        var fields = NodeClasses.NamesIn(self, "_fields").ToList();
        if (arguments.Positional.Length > fields.Count)
        {
            throw Error.TypeError(
                $"{self.Type.Name} constructor takes {(fields.Count == 0 ? "" : "at most ")}{fields.Count} positional argument{(fields.Count == 1 ? "" : "s")}");
        }

        var given = new PyDict();
        for (var index = 0; index < arguments.Values.Length; index++)
        {
            var name = index < arguments.Positional.Length
                ? fields[index]
                : arguments.Names![index - arguments.Positional.Length];
            given[name] = given.ContainsKey(name)
                ? throw Error.TypeError($"{self.Type.Name} got multiple values for argument '{name}'")
                : arguments.Values[index];
            self.SetAttr(name, given[name]);
        }

        var classes = NodeClasses.Current;
        foreach (var field in fields.Where(field => !given.ContainsKey(field) && (field == "ctx" || classes.IsList(self.Type, field))))
        {
            self.SetAttr(field, field == "ctx" ? classes.ByName["Load"].Call() : new PyList());
        }
    }

    [Method("__repr__")]
    private static string Repr(Value self) => Abbreviated(self, ReprDepth);

    private static string Abbreviated(Value value, int depth) => value.Reference switch
    {
        PyList { Count: > 2 } list =>
            $"[{Abbreviated(list.Items[0], depth)}, ..., {Abbreviated(list.Items[list.Count - 1], depth)}]",
        PyList => $"[{string.Join(", ", value.Elements().Select(item => Abbreviated(item, depth)))}]",
        _ when !NodeClasses.Current.IsNode(value) => value.Repr(),
        _ when depth == 0 => $"{value.Type.Name}(...)",
        _ =>
            $"{value.Type.Name}({string.Join(", ", NodeClasses.NamesIn(value, "_fields").Select(field => $"{field}={Abbreviated(value.Attr(field), depth - 1)}"))})",
    };
}
