using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Compiler.Naming;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.Lowering.Statements;

// The runtime takes a subject apart into an array, or gives null, and a C# list pattern names the parts.
//
// [a, *rest]          subject.AsSequence(1, 0) is [var a, var rest]
// {"id": n}           subject.IsMapping(1) && subject.ValuesAt("id") is [var n]
// Point(x, y=_)       subject.AsInstance(Point, 1, "y") is [var x, _]
// 1 | 2               subject == 1 || subject == 2
internal sealed class PatternLowering(Context context)
{
    public List<ExpressionSyntax> Conditions { get; } = [];

    /// <summary>The names that are still to be bound, with their values.</summary>
    public List<(string Name, ExpressionSyntax Value)> Captures { get; } = [];

    public void Match(Pattern pattern, ExpressionSyntax subject)
    {
        switch (pattern)
        {
            case ValuePattern literal:
                Conditions.Add(Operators.Compare(subject, ComparisonOperator.Equal, context.Lower(literal.Value)).Syntax);
                break;
            case SingletonPattern singleton:
                Conditions.Add(Operators.Compare(subject, ComparisonOperator.Is, Literals.Lower(singleton.Value)).Syntax);
                break;
            case SequencePattern sequence:
                MatchSequence(sequence.Patterns, subject);
                break;
            case MappingPattern mapping:
                MatchMapping(mapping, subject);
                break;
            case ClassPattern type:
                ExpressionSyntax[] arguments = [context.Lower(type.Class).Syntax, Cs.Number(type.Patterns.Count), .. type.KeywordNames.Select(Cs.Text)];
                MatchParts(subject.Invoke("AsInstance", arguments), [.. type.Patterns, .. type.KeywordPatterns]);
                break;
            case OrPattern alternatives:
                MatchAny(alternatives, subject);
                break;
            default:
                if (pattern is AsPattern { Pattern: { } inner })
                {
                    Match(inner, subject);
                }

                Capture(pattern, subject);
                break;
        }
    }

    private static bool IsWildcard(Pattern pattern) => pattern is AsPattern { Pattern: null, Name: null } or StarPattern { Name: null };

    private void Capture(Pattern site, ExpressionSyntax value)
    {
        if (site.BoundName() is not { } name)
        {
            return;
        }

        if (Variables.DeclareAt(context, site, name) is { } declared)
        {
            Conditions.Add(value.Is(VarPattern(Cs.Designation(declared))));
        }
        else
        {
            Captures.Add((name, value));
        }
    }

    private void MatchSequence(IReadOnlyList<Pattern> patterns, ExpressionSyntax subject)
    {
        var star = patterns.ToList().FindIndex(pattern => pattern is StarPattern);
        if (star >= 0 && IsWildcard(patterns[star]))
        {
            // With *_ the subject is indexed, and only where a pattern needs the item.
            var wanted = patterns.Index().Where(entry => !IsWildcard(entry.Item)).ToList();
            var positions = wanted.Select(entry => Cs.Number(entry.Index < star ? entry.Index : entry.Index - patterns.Count));
            MatchParts(subject.Invoke("ItemsAt", [Cs.Number(patterns.Count - 1), .. positions]), [.. wanted.Select(entry => entry.Item)]);
        }
        else if (patterns.All(IsWildcard))
        {
            Conditions.Add(subject.Invoke("IsSequence", Cs.Number(patterns.Count)));
        }
        else
        {
            int[] counts = star < 0 ? [patterns.Count] : [star, patterns.Count - star - 1];
            MatchParts(subject.Invoke("AsSequence", counts.Select(count => Cs.Number(count))), patterns);
        }
    }

    private void MatchMapping(MappingPattern mapping, ExpressionSyntax subject)
    {
        Conditions.Add(subject.Invoke("IsMapping", Cs.Number(mapping.Keys.Count)));
        if (mapping.Keys.Count > 0 || mapping.Rest is not null)
        {
            var values = subject.Invoke(mapping.Rest is null ? "ValuesAt" : "ValuesAndRest", mapping.Keys.Select(key => context.Lower(key).Syntax));
            MatchParts(values, mapping.Patterns, mapping.Rest is null ? null : mapping);
        }
    }

    private void MatchParts(ExpressionSyntax parts, IReadOnlyList<Pattern> patterns, MappingPattern? rest = null)
    {
        List<PatternSyntax> names = [];
        List<Action> remaining = [];
        foreach (var pattern in rest is null ? patterns : [.. patterns, rest])
        {
            var captured = ReferenceEquals(pattern, rest) || pattern is StarPattern or AsPattern { Pattern: null } ? pattern.BoundName() : null;
            if (IsWildcard(pattern))
            {
                names.Add(DiscardPattern());
            }
            else if (captured is not null && Variables.DeclareAt(context, pattern, captured) is { } declared)
            {
                names.Add(VarPattern(Cs.Designation(declared)));
            }
            else
            {
                var part = context.Names.Declare(captured is null ? "part" : Identifiers.Camel(captured) + "Part");
                names.Add(VarPattern(Cs.Designation(part)));
                remaining.Add(captured is null ? () => Match(pattern, Cs.Name(part)) : () => Capture(pattern, Cs.Name(part)));
            }
        }

        Conditions.Add(parts.Is(ListPattern([.. names])));
        remaining.ForEach(step => step());
    }

    /// <summary>Each alternative puts what it captured into temporaries that they all share.</summary>
    private void MatchAny(OrPattern pattern, ExpressionSyntax subject)
    {
        OrderedDictionary<string, ExpressionSyntax> shared = [];
        List<ExpressionSyntax> alternatives = [];
        foreach (var alternative in pattern.Patterns)
        {
            var inner = new PatternLowering(context);
            inner.Match(alternative, subject);
            foreach (var (name, value) in inner.Captures)
            {
                shared[name] = shared.GetValueOrDefault(name) ?? context.Temporary(pattern, Identifiers.Camel(name) + "Found", Cs.Unbound);
                inner.Conditions.Add(Cs.Call("Binding", Cs.Assignment(shared[name], value)));
            }

            alternatives.Add(Cs.All(inner.Conditions));
        }

        Conditions.Add(Cs.Any(alternatives));
        Captures.AddRange(shared.Select(entry => (entry.Key, entry.Value)));
    }
}
