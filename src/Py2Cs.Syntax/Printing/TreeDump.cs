using System.Numerics;
using System.Text;

namespace Py2Cs.Syntax;

/// <summary>Prints a tree as CPython 3.14's <c>ast.dump</c> does.</summary>
public static class TreeDump
{
    public static string Dump(ModuleNode module)
    {
        var output = new StringBuilder();
        Write(output, new AstShape("Module", ("body", module.Body)));
        return output.ToString();
    }

    private static void Write(StringBuilder output, object? value)
    {
        if (!StackGuard.HasRoom)
        {
            StackGuard.OnFreshStack(builder => Write(builder, value), output);
            return;
        }

        var separator = "";
        switch (value is Node node ? AstShapes.Of(node) : value)
        {
            case AstShape shape:
                output.Append(shape.Name).Append('(');
                foreach (var (name, field) in shape.Fields)
                {
                    if (field is not null && (field is not IEnumerable<object?> items || items.Any()))
                    {
                        Write(output.Append(separator).Append(name).Append('='), field);
                        separator = ", ";
                    }
                }

                output.Append(')');
                break;
            case IEnumerable<object?> items:
                output.Append('[');
                foreach (var item in items)
                {
                    Write(output.Append(separator), item);
                    separator = ", ";
                }

                output.Append(']');
                break;
            case int number:
                output.Append(PythonRepr.Of(new BigInteger(number)));
                break;
            case var leaf:
                output.Append(PythonRepr.Of(leaf is AstLiteral literal ? literal.Value : leaf));
                break;
        }
    }
}
