using Parlot;
using Parlot.Fluent;
using Parlot.Rewriting;
using Py2Cs.Syntax.Tokens;

namespace Py2Cs.Syntax.Grammar;

/// <summary>What the grammar adds to Parlot's combinators: nodes that know their spans, and left factoring.</summary>
internal static class Combinators
{
    /// <summary>Makes a value from the match, the context and the index of the first token. Null refuses the match.</summary>
    public static Parser<TResult> Build<T, TResult>(this Parser<T> parser, Func<T, PythonParseContext, int, TResult?> build)
        where TResult : class => new Builder<T, TResult>(parser, build);

    /// <summary>Makes a node that spans the match. The overloads name the parts of a sequence.</summary>
    public static Parser<TNode> Node<T, TNode>(this Parser<T> parser, Func<T, TNode> make)
        where TNode : Node => parser.Build((value, state, start) => make(value).At(state.SpanFrom(start)));

    public static Parser<TNode> Node<T1, T2, TNode>(this Parser<(T1, T2)> parser, Func<T1, T2, TNode> make)
        where TNode : Node => parser.Node(parts => make(parts.Item1, parts.Item2));

    public static Parser<TNode> Node<T1, T2, T3, TNode>(this Parser<(T1, T2, T3)> parser, Func<T1, T2, T3, TNode> make)
        where TNode : Node => parser.Node(parts => make(parts.Item1, parts.Item2, parts.Item3));

    public static Parser<TNode> Node<T1, T2, T3, T4, TNode>(
        this Parser<(T1, T2, T3, T4)> parser, Func<T1, T2, T3, T4, TNode> make)
        where TNode : Node => parser.Node(parts => make(parts.Item1, parts.Item2, parts.Item3, parts.Item4));

    public static Parser<TNode> Node<T1, T2, T3, T4, T5, TNode>(
        this Parser<(T1, T2, T3, T4, T5)> parser, Func<T1, T2, T3, T4, T5, TNode> make)
        where TNode : Node => parser.Node(parts => make(parts.Item1, parts.Item2, parts.Item3, parts.Item4, parts.Item5));

    public static TNode At<TNode>(this TNode node, Span span)
        where TNode : Node
    {
        node.Place(span);
        return node;
    }

    /// <summary><c>[parser]</c></summary>
    public static Parser<T?> OrNull<T>(this Parser<T> parser)
        where T : class => parser.Else(default(T)!)!;

    /// <summary><c>[parser]</c>, for a list.</summary>
    public static Parser<IReadOnlyList<T>> OrEmpty<T>(this Parser<IReadOnlyList<T>> parser) => parser.Else(Array.Empty<T>());

    /// <summary><c>item (',' item)*</c></summary>
    public static Parser<IReadOnlyList<T>> CommaSeparated<T>(this Parser<T> item) =>
        Parsers.Separated(Terminals.Take(TokenKind.Comma), item);

    /// <summary><c>item (',' item)* [',']</c></summary>
    public static Parser<IReadOnlyList<T>> CommaList<T>(this Parser<T> item) =>
        item.CommaSeparated().AndSkip(Terminals.Take(TokenKind.Comma).OrNull());

    /// <summary><c>item | item ',' [item (',' item)* [',']]</c>, where a comma makes a sequence.</summary>
    public static Parser<TNode> OrSequence<TNode>(this Parser<TNode> item, Func<IReadOnlyList<TNode>, TNode> make)
        where TNode : Node => item.Extend(item.AfterComma(), (first, rest) => make([first, .. rest]));

    /// <summary><c>',' [item (',' item)* [',']]</c>: what follows the first item of a sequence.</summary>
    public static Parser<IReadOnlyList<T>> AfterComma<T>(this Parser<T> item) =>
        Terminals.Take(TokenKind.Comma).SkipAnd(item.CommaList().OrEmpty());

    /// <summary><c>head [tail]</c>. The head is parsed once, and the tail decides what it was part of.</summary>
    public static Parser<TNode> Extend<TNode, TTail>(this Parser<TNode> head, Parser<TTail> tail, Func<TNode, TTail, TNode> make)
        where TNode : Node => new Extender<TNode, TTail>(head, tail, make, repeats: false);

    /// <summary><c>head tail*</c>, grouped to the left without recursion.</summary>
    public static Parser<TNode> Fold<TNode, TTail>(this Parser<TNode> head, Parser<TTail> tail, Func<TNode, TTail, TNode> make)
        where TNode : Node => new Extender<TNode, TTail>(head, tail, make, repeats: true);

    /// <summary>Starts where its first parser does, and tells Parlot so.</summary>
    private abstract class Wrapper<T>(ISeekable? first) : Parser<T>, ISeekable
    {
        public bool CanSeek => first?.CanSeek ?? false;

        public char[] ExpectedChars => first?.ExpectedChars ?? [];

        public bool SkipWhitespace => false;
    }

    private sealed class Builder<T, TResult>(Parser<T> parser, Func<T, PythonParseContext, int, TResult?> build)
        : Wrapper<TResult>(parser as ISeekable)
        where TResult : class
    {
        public override bool Parse(ParseContext context, ref ParseResult<TResult> result)
        {
            var state = (PythonParseContext)context;
            var start = state.Index;
            var match = default(ParseResult<T>);
            if (!parser.Parse(context, ref match))
            {
                return false;
            }

            if (build(match.Value, state, start) is not { } value)
            {
                state.Index = start;
                return false;
            }

            result.Set(start, state.Index, value);
            return true;
        }
    }

    private sealed class Extender<TNode, TTail>(
        Parser<TNode> head, Parser<TTail> tail, Func<TNode, TTail, TNode> make, bool repeats)
        : Wrapper<TNode>(head as ISeekable)
        where TNode : Node
    {
        // Most tails are absent, and one look at the next token shows it.
        private readonly bool[] mayStartTail = StartsOf(tail);

        public override bool Parse(ParseContext context, ref ParseResult<TNode> result)
        {
            var cursor = context.Scanner.Cursor;
            var start = cursor.Offset;
            if (!head.Parse(context, ref result))
            {
                return false;
            }

            while (mayStartTail[cursor.Current] && TryExtend((PythonParseContext)context, start, ref result) && repeats)
            {
            }

            return true;
        }

        private static bool[] StartsOf(Parser<TTail> parser)
        {
            var starts = new bool[128];
            if (parser is not ISeekable { CanSeek: true } seekable || seekable.ExpectedChars.Contains('\0'))
            {
                Array.Fill(starts, true);
                return starts;
            }

            foreach (var kind in seekable.ExpectedChars)
            {
                starts[kind] = true;
            }

            return starts;
        }

        private bool TryExtend(PythonParseContext state, int start, ref ParseResult<TNode> result)
        {
            var match = default(ParseResult<TTail>);
            if (!tail.Parse(state, ref match))
            {
                return false;
            }

            result.Set(start, state.Index, make(result.Value, match.Value).At(state.SpanFrom(start)));
            return true;
        }
    }
}
