using Parlot.Fluent;
using Py2Cs.Syntax.Grammar;
using Py2Cs.Syntax.Legacy;
using Py2Cs.Syntax.Mistakes;
using Py2Cs.Syntax.Tokens;

namespace Py2Cs.Syntax;

/// <summary>Parses Python, in the dialect of its source. It may be called from several threads at once.</summary>
public static class PythonParser
{
    private static readonly PythonGrammar Rules = new();

    /// <exception cref="SyntaxErrorException">The text is not a module.</exception>
    public static ModuleNode ParseModule(SourceText source) => Parse(source, grammar => grammar.File, out _);

    /// <summary>Parses the input of <c>eval</c>, to a body of one <see cref="ExpressionStatement"/>.</summary>
    /// <exception cref="SyntaxErrorException">The text is not an expression.</exception>
    public static ModuleNode ParseExpression(SourceText source) => Parse(source, grammar => grammar.Evaluation, out _);

    internal static ModuleNode Parse(
        SourceText source, Func<PythonGrammar, Parser<IReadOnlyList<Statement>>> start, out PythonParseContext state)
    {
        var tokens = Tokenizer.Tokenize(source);
        state = new PythonParseContext(source, tokens);
        var isLegacy = source.Dialect == Dialect.Python15;
        SyntaxErrorException? error = null;
        try
        {
            if (state.Match(start(isLegacy ? LegacyRules.Grammar : Rules)) is { } body)
            {
                var module = new ModuleNode(body, tokens.Comments) { Span = new Span(0, source.Text.Length) };
                return isLegacy ? LaterSyntax.Checked(module, state) : module;
            }
        }
        catch (SyntaxErrorException raised)
        {
            error = raised;
        }

        throw Diagnosis.Explain(state, start, error, tokens.Error);
    }
}
