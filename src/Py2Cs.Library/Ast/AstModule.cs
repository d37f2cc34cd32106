using System.Text;

namespace Py2Cs.Library;

[BuiltinModule("ast")]
internal static partial class AstModule
{
    private static NodeClasses Classes => NodeClasses.Current;

    public static IEnumerable<(string Name, Value Value)> Fields(Value node) =>
        NodeClasses.NamesIn(node, "_fields").Select(name => (name, node.FindAttr(name))).Where(field => !field.Item2.IsMissing);

    public static IEnumerable<Value> Children(Value node) =>
        Fields(node).SelectMany(
            field => field.Value.Reference is PyList ? field.Value.Elements() : [field.Value]).Where(Classes.IsNode);

    private static void Initialize(MemberTable table)
    {
        table.Export([.. Classes.ByName.Values]);
        table.AddClass("NodeTransformer", NodeTransformer.Define, [table.AddClass("NodeVisitor", NodeVisitor.Define)]);
        table["PyCF_ONLY_AST"] = 0x400;
    }

    [Function("parse", "source, filename, mode, *, type_comments, feature_version, optimize")]
    private static Value Parse(
        Value source, Value fileName = default, string mode = "exec", bool hasTypeComments = false, Value version = default, int optimize = -1) =>
        hasTypeComments || !version.IsMissingOrNone
            || optimize > 0 ? throw Error.Unsupported("ast.parse with type_comments, feature_version or optimize")
        : Classes.IsNode(source) ? source
        : NodeBuilder.Parse(source, fileName.Or("<unknown>").ToString(), mode);

    [Function("unparse", "ast_obj")]
    private static Value Unparse(Value node) => throw Error.Unsupported("ast.unparse");

    [Function("literal_eval", "node_or_string")]
    private static Value Evaluate(Value source)
    {
        var node = source.AsString is { } text ? NodeBuilder.Parse(text.TrimStart(' ', '\t'), "<unknown>", "eval") : source;
        return Literal(Classes.Is(node, "Expression") ? node.Attr("body") : node);
    }

    private static Value Literal(Value node)
    {
        ThreadState.CheckStack();
        return (Classes.IsNode(node) ? node.Type.Name : null) switch
        {
            "Constant" => node.Attr("value"),
            "Tuple" => Python.Tuple(Each("elts")),
            "List" => Python.List(Each("elts")),
            "Set" => Python.Set(Each("elts")),
            "Dict" => Python.Dict([.. Each("keys").Zip(Each("values"))]),
            "Call" when node.Attr("func").FindAttr("id").AsString == "set" && !node.Attr("args") && !node.Attr("keywords") =>
                Python.Set(),
            "BinOp" when node.Attr("op").Type.Name is "Add" or "Sub"
                && Signed(node.Attr("left")) is { TypeName: not "complex" } real
                && Number(node.Attr("right")) is { TypeName: "complex" } imaginary => Classes.Is(node.Attr("op"), "Add")
                    ? real + imaginary
                    : real - imaginary,
            _ => Signed(node),
        };

        Value[] Each(string field) => Array.ConvertAll(node.Attr(field).Elements(), Literal);
    }

    private static Value Signed(Value node) => (Classes.Is(node, "UnaryOp") ? node.Attr("op").Type.Name : null) switch
    {
        "UAdd" => +Number(node.Attr("operand")),
        "USub" => -Number(node.Attr("operand")),
        _ => Number(node),
    };

    private static Value Number(Value node) =>
        Classes.Is(node, "Constant") && node.Attr("value") is { TypeName: "int" or "float" or "complex" } number
        ? number
        : throw Error.ValueError(
            $"malformed node or string{(node.FindAttr("lineno").IsSet() ? $" on line {node.Attr("lineno")}" : "")}: {node.Repr()}");

    [Function("dump", "node, annotate_fields, include_attributes, *, indent, show_empty")]
    private static string Dump(
        Value node, bool namesFields = true, bool hasPositions = false, Value indent = default, bool showsEmpty = false) =>
        Classes.IsNode(node)
            ? new NodeDump(
                namesFields,
                hasPositions,
                indent.IsMissingOrNone ? null : indent.AsString ?? (" " * indent).AsString,
                showsEmpty).Show(node,
                1).Text
            : throw Error.TypeError($"expected AST, got '{node.Type.Name}'");

    [Function("iter_fields", "node")]
    private static LazyIterator IterateFields(Value node) =>
        new(Fields(node).Select(field => (Value)PyTuple.Of(field.Name, field.Value)));

    [Function("iter_child_nodes", "node")]
    private static LazyIterator IterateChildren(Value node) => new(Children(node));

    [Function("walk", "node")]
    private static LazyIterator Walk(Value node) => new(BreadthFirst(node));

    private static IEnumerable<Value> BreadthFirst(Value top)
    {
        for (Queue<Value> pending = new([top]); pending.TryDequeue(out var node);)
        {
            Children(node).ToList().ForEach(pending.Enqueue);
            yield return node;
        }
    }

    private static bool HasPosition(Value node) => NodeClasses.NamesIn(node, "_attributes").Contains("lineno");

    [Function("copy_location", "new_node, old_node")]
    private static Value CopyPosition(Value target, Value source)
    {
        foreach (var name in HasPosition(target) && HasPosition(source) ? NodeClasses.PositionNames.Where(name => source.HasAttr(name)) : [])
        {
            target.SetAttr(name, source.Attr(name));
        }

        return target;
    }

    [Function("fix_missing_locations", "node")]
    private static Value FillPositions(Value top)
    {
        for (Stack<(Value Node, Value[] Outer)> pending = new([(top, [1, 0, 1, 0])]); pending.TryPop(out var next);)
        {
            var (node, position) = next;
            if (HasPosition(node))
            {
                position =
                    [.. NodeClasses.PositionNames.Select((name, index) => node.FindAttr(name).OrIfNone(next.Outer[index]))];
                node.SetAttrs([.. NodeClasses.PositionNames.Zip(position)]);
            }

            Children(node).ToList().ForEach(child => pending.Push((child, position)));
        }

        return top;
    }

    [Function("increment_lineno", "node, n")]
    private static Value MoveLines(Value top, long count = 1)
    {
        foreach (var node in BreadthFirst(top).Where(HasPosition))
        {
            var end = node.FindAttr("end_lineno");
            node.SetAttrs(
                ("lineno", node.FindAttr("lineno").Or(0) + count), ("end_lineno", end.IsMissingOrNone ? end : end + count));
        }

        return top;
    }

    [Function("get_docstring", "node, clean")]
    private static Value Docstring(Value node, bool cleans = true)
    {
        if (node.Type.Name is not ("Module" or "ClassDef" or "FunctionDef" or "AsyncFunctionDef"))
        {
            throw Error.TypeError($"'{node.Type.Name}' can't have docstrings");
        }

        var text = node.Attr("body").Elements() is [var first, ..] && Classes.Is(first, "Expr")
            && Classes.Is(first.Attr("value"), "Constant")
            ? first.Attr("value").Attr("value").AsString
            : null;
        return text is null ? Value.None : cleans ? ValueAccess.Imported("inspect", "cleandoc").Call(text) : text;
    }

    [Function("get_source_segment", "source, node, *, padded")]
    private static string? Segment(string source, Value node, bool isPadded = false)
    {
        if (Array.ConvertAll(NodeClasses.PositionNames, name => node.FindAttr(name)) is var position
            && !Array.TrueForAll(position, part => part.IsSmallInt))
        {
            return null;
        }

        var lines = System.Text.RegularExpressions.Regex.Split(source, @"(?<=\n|\r(?!\n))")[((int)position[0].Bits - 1)..(int)position[2].Bits];
        lines[^1] = Head(lines[^1], position[3]);
        var skipped = Head(lines[0], position[1]);
        var padding = isPadded && lines.Length > 1
            ? string.Concat(skipped.Select(unit => unit is '\t' or '\f' ? unit : ' '))
            : "";
        return padding + string.Concat(lines)[skipped.Length..];

        static string Head(string line, Value bytes) =>
            Encoding.UTF8.GetString([.. Encoding.UTF8.GetBytes(line).Take((int)bytes.Bits)]);
    }
}

/// <summary><c>ast.dump</c>.</summary>
internal sealed class NodeDump(bool namesFields, bool hasPositions, string? indent, bool showsEmpty)
{
    /// <summary>A node with at most this many simple fields stays on one line.</summary>
    private const int MostOnOneLine = 3;

    public (string Text, bool IsSimple) Show(Value value, int level)
    {
        ThreadState.CheckStack();
        var lead = indent is null ? "" : "\n" + string.Concat(Enumerable.Repeat(indent, level));
        var separator = indent is null ? ", " : "," + lead;
        if (value.Reference is PyList list)
        {
            return list.Count == 0
                ? ("[]", true)
                : ($"[{lead}{string.Join(separator, value.Elements().Select(item => Show(item, level + 1).Text))}]", false);
        }

        if (!NodeClasses.Current.IsNode(value))
        {
            return (value.Repr(), true);
        }

        var parts = Parts(value).Select(part => (part.Label, Shown: Show(part.Value, level + 1))).ToList();
        var texts = parts.Select(part => part.Label + part.Shown.Text);
        return parts.Count <= MostOnOneLine && parts.TrueForAll(part => part.Shown.IsSimple)
            ? ($"{value.Type.Name}({string.Join(", ", texts)})", parts.Count == 0)
            : ($"{value.Type.Name}({lead}{string.Join(separator, texts)})", false);
    }

    private static bool IsAbsent(Value node, string name) =>
        node.FindAttr(name) is var value && (value.IsMissing || (value.IsNone && ((Value)node.Type).FindAttr(name).IsNone));

    /// <summary>
    /// Without names, an empty list is shown only to hold a place, and once a field is absent the rest are named.
    /// </summary>
    private List<(string Label, Value Value)> Parts(Value node)
    {
        List<(string, Value)> parts = [], held = [];
        var isNamed = namesFields;
        foreach (var name in NodeClasses.NamesIn(node, "_fields"))
        {
            if (IsAbsent(node, name))
            {
                isNamed = true;
            }
            else if (!showsEmpty && node.Attr(name).Reference is PyList { Count: 0 }
                && NodeClasses.Current.IsList(node.Type, name))
            {
                held.Add(("", node.Attr(name)));
            }
            else
            {
                parts.AddRange([.. isNamed ? [] : held, (isNamed ? name + "=" : "", node.Attr(name))]);
                held.Clear();
            }
        }

        var positions = NodeClasses.NamesIn(node, "_attributes").Where(name => hasPositions && !IsAbsent(node, name));
        return [.. parts, .. positions.Select(name => (name + "=", node.Attr(name)))];
    }
}

[BuiltinMembers]
internal static partial class NodeVisitor
{
    [Method("visit", "node")]
    private static Value Visit(Value self, Value node)
    {
        ThreadState.CheckStack();
        return self.FindAttr("visit_" + node.Type.Name).Or(self.Attr("generic_visit")).Call(node);
    }

    [Method("generic_visit", "node")]
    private static void VisitChildren(Value self, Value node)
    {
        foreach (var child in AstModule.Children(node))
        {
            self.Invoke("visit", child);
        }
    }
}

[BuiltinMembers]
internal static partial class NodeTransformer
{
    [Method("generic_visit", "node")]
    private static Value ReplaceChildren(Value self, Value node)
    {
        var classes = NodeClasses.Current;
        foreach (var (name, value) in AstModule.Fields(node))
        {
            if (value.Reference is PyList)
            {
                value[Python.Slice(Value.None, Value.None)] = value.Elements().SelectMany(Replacements).ToPyList();
            }
            else if (classes.IsNode(value) && self.Invoke("visit", value) is var replacement)
            {
                Attributes.SetPlain(node, name, replacement.IsNone ? default : replacement);
            }
        }

        return node;

        Value[] Replacements(Value item) => !classes.IsNode(item) ? [item]
            : self.Invoke("visit", item) is var made && classes.IsNode(made) ? [made]
            : made.IsNone ? [] : made.Elements();
    }
}
