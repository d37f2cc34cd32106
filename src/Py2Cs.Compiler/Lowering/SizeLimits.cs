using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering;

/// <summary>Refuses a module that .NET has no room for, before any time goes into compiling it.</summary>
/// <remarks>
/// A class holds 65,535 methods and as many fields, a method 65,534 locals, and an assembly 16 MB of string literals. The limits
/// leave room for what the plumbing adds.
/// </remarks>
internal sealed class SizeLimits(SourceText source)
{
    private const int MostDefinitions = 30_000;
    private const int MostLambdas = 10_000;
    private const int MostAttributes = 20_000;
    private const int MostLocals = 50_000;
    private const int MostCharacters = 7_000_000;

    private static ErrorKind TooLarge => new(3101, "too large for .NET: more than {0:N0} {1}; split it up");

    public static void Check(SourceText source, ScopeTable scopes)
    {
        // The lowest limit, in characters, is that of attributes. Most modules are too short to reach it.
        if (source.Text.Length > MostAttributes * ".a".Length)
        {
            new SizeLimits(source).Check(scopes);
        }
    }

    private void Check(ScopeTable scopes)
    {
        var (definitions, lambdas, characters) = (0, 0, 0L);
        HashSet<string> attributes = [], texts = [];
        var counted = scopes.Nodes.Where(node => node is FunctionDefinition or ClassDefinition or LambdaExpression
            or Comprehension or AttributeExpression or Constant { Value: string });
        foreach (var node in counted.OrderBy(node => node.Span.Start))
        {
            definitions += node is FunctionDefinition or ClassDefinition ? 1 : 0;
            lambdas += node is LambdaExpression or Comprehension ? 1 : 0;
            Require(node, definitions, MostDefinitions, "functions and classes in one module");
            Require(node, lambdas, MostLambdas, "lambdas and comprehensions in one module");
            switch (node)
            {
                case AttributeExpression attribute when attributes.Add(attribute.Name):
                    Require(node, attributes.Count, MostAttributes, "different attribute names in one module");
                    break;
                case Constant { Value: string text } when texts.Add(text):
                    Require(node, characters += text.Length + 2, MostCharacters, "characters of string literals in one module");
                    break;
                case FunctionDefinition:
                    Require(node, scopes[node, ScopeKind.Function].Symbols.Count, MostLocals, "variables in one function");
                    break;
            }
        }
    }

    private void Require(Node place, long count, int most, string what)
    {
        if (count > most)
        {
            throw TooLarge.At(source, new Span(place.Span.Start, place.Span.Start), most, what);
        }
    }
}
