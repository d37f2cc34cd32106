using System.Numerics;
using System.Text;
using Py2Cs.Syntax;

namespace Py2Cs.Library;

/// <summary>Parses source text into <c>ast</c> nodes.</summary>
internal sealed class NodeBuilder(SourceText source)
{
    private readonly NodeClasses classes = NodeClasses.Current;

    public static Value Parse(Value text, string fileName, string mode)
    {
        try
        {
            var source = SourceInput.From(text, fileName);
            return new NodeBuilder(source).Build(mode switch
            {
                "exec" => new AstShape("Module", ("body", PythonParser.ParseModule(source).Body)),
                "single" => new AstShape("Interactive", ("body", PythonParser.ParseModule(source).Body)),
                "eval" =>
                    new AstShape(
                        "Expression", ("body", ((ExpressionStatement)PythonParser.ParseExpression(source).Body[0]).Value)),
                "func_type" => throw Error.Unsupported("parsing type comments"),
                _ => throw Error.ValueError("compile() mode must be 'exec', 'eval', 'single' or 'func_type'"),
            });
        }
        catch (SyntaxErrorException error)
        {
            throw SourceInput.ToException(error.Diagnostic);
        }
    }

    private Value Build(object? value)
    {
        ThreadState.CheckStack(" during ast construction");
        return value switch
        {
            null => Value.None,
            Node node => Build(AstShapes.Of(node)),
            AstShape shape => BuildNode(shape),
            AstLiteral literal => Build(literal.Value),
            IEnumerable<object?> items => items.Select(Build).ToPyList(),
            string text => text,
            bool truth => truth,
            int number => number,
            BigInteger number => number,
            double number => number,
            ImaginaryLiteral number => Python.Imaginary(number.Value),
            byte[] bytes => new PyBytes(bytes),
            _ => Python.Ellipsis,
        };
    }

    private Value BuildNode(AstShape shape)
    {
        var type = classes.ByName[shape.Name];
        Value node = new PyObject(type);
        foreach (var field in NodeClasses.NamesIn(type, "_fields"))
        {
            var value = Array.Find(shape.Fields, entry => entry.Name == field).Value;
            node.SetAttr(field, value is null && classes.IsList(type, field) ? new PyList() : Build(value));
        }

        if (Attributes.Get(type, "_attributes"))
        {
            var (start, end) = (shape.Span.Start, shape.Span.End);
            node.SetAttrs(
                ("lineno", source.LineOf(start)),
                ("col_offset", Column(start)),
                ("end_lineno", source.LineOf(end)),
                ("end_col_offset", Column(end)));
        }

        return node;
    }

    /// <summary>Columns count the bytes of UTF-8.</summary>
    private int Column(int offset)
    {
        var before = source.Text.AsSpan(0, offset);
        return Encoding.UTF8.GetByteCount(before[(before.LastIndexOf('\n') + 1)..]);
    }
}
