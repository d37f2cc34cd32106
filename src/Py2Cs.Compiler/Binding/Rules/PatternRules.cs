using System.Numerics;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Binding.Rules;

/// <summary>The rules about what a pattern may bind and match.</summary>
internal sealed class PatternRules(SourceText source)
{
    private readonly HashSet<string> captures = [];

    public static void Check(Pattern pattern, SourceText source, bool mayMatchAll) =>
        new PatternRules(source).Visit(pattern, mayMatchAll);

    private void Visit(Pattern pattern, bool mayMatchAll = true)
    {
        switch (pattern)
        {
            case ValuePattern { Value: FormattedString }:
                throw Errors.InvalidValuePattern.At(source, pattern.Span);
            case AsPattern { Pattern: null, Name: var name } when !mayMatchAll:
                throw name is null
                    ? Errors.WildcardHidesPatterns.At(source, pattern.Span)
                    : Errors.CaptureHidesPatterns.At(source, pattern.Span, name);
            case AsPattern named:
                if (named.Pattern is not null)
                {
                    Visit(named.Pattern, mayMatchAll);
                }

                Capture(named.Name, named);
                break;
            case StarPattern star:
                Capture(star.Name, star);
                break;
            case OrPattern alternatives:
                VisitAlternatives(alternatives, mayMatchAll);
                break;
            case SequencePattern sequence:
                CheckStars(sequence);
                VisitAll(sequence.Patterns);
                break;
            case MappingPattern mapping:
                CheckKeys(mapping);
                VisitAll(mapping.Patterns);
                Capture(mapping.Rest, mapping);
                break;
            case ClassPattern instance:
                CheckAttributes(instance);
                VisitAll(instance.Patterns.Concat(instance.KeywordPatterns));
                break;
        }
    }

    private void VisitAll(IEnumerable<Pattern> patterns)
    {
        foreach (var pattern in patterns)
        {
            Visit(pattern);
        }
    }

    private void VisitAlternatives(OrPattern pattern, bool mayMatchAll)
    {
        HashSet<string>? names = null;
        foreach (var (index, alternative) in pattern.Patterns.Index())
        {
            var rules = new PatternRules(source);
            rules.Visit(alternative, mayMatchAll && index == pattern.Patterns.Count - 1);
            names ??= rules.captures;
            if (!names.SetEquals(rules.captures))
            {
                throw Errors.AlternativesBindDifferentNames.At(source, pattern.Span);
            }
        }

        foreach (var name in names ?? [])
        {
            Capture(name, pattern);
        }
    }

    private void Capture(string? name, Pattern place)
    {
        if (name is not null && !captures.Add(name))
        {
            throw Errors.NameCapturedTwice.At(source, place.Span, name);
        }
    }

    private void CheckStars(SequencePattern sequence)
    {
        if (sequence.Patterns.OfType<StarPattern>().Count() > 1)
        {
            throw Errors.MultipleStarPatterns.At(source, sequence.Span);
        }

        if (sequence.Patterns.Skip(PlacementRules.MaximumItemsBeforeStar + 1).Any(item => item is StarPattern { Name: not null }))
        {
            throw Errors.TooManyBeforeStar.At(source, sequence.Span, "sequence pattern");
        }
    }

    private void CheckAttributes(ClassPattern pattern)
    {
        var seen = new HashSet<string>();
        foreach (var (name, value) in pattern.KeywordNames.Zip(pattern.KeywordPatterns))
        {
            if (!seen.Add(name))
            {
                throw Errors.RepeatedClassAttribute.At(source, value.Span, name);
            }
        }
    }

    private void CheckKeys(MappingPattern pattern)
    {
        var seen = new HashSet<object?>();
        foreach (var key in pattern.Keys.Where(key => key is not AttributeExpression))
        {
            var value = key is FormattedString ? throw Errors.InvalidMappingKey.At(source, pattern.Span) : ValueOf(key);
            if (!seen.Add(Identity(value)))
            {
                throw Errors.DuplicateMappingKey
                    .At(source, pattern.Span, value is Complex number ? Repr(number) : PythonRepr.Of(value));
            }
        }
    }

    private static object? ValueOf(Expression literal) => literal switch
    {
        Constant { Value: ImaginaryLiteral imaginary } => new Complex(0, imaginary.Value),
        UnaryOperation negation => ValueOf(negation.Operand) switch
        {
            BigInteger integer => -integer,
            double real => -real,
            var other => (object)-(Complex)other!,
        },
        BinaryOperation { Right: Constant { Value: ImaginaryLiteral imaginary } } sum => new Complex(
            ValueOf(sum.Left) is BigInteger integer ? (double)integer : (double)ValueOf(sum.Left)!,
            sum.Operator == BinaryOperator.Add ? imaginary.Value : -imaginary.Value),
        _ => ((Constant)literal).Value,
    };

    /// <summary>A value that is equal in .NET for the keys that are equal in Python, such as 1, 1.0 and True.</summary>
    private static object? Identity(object? value) => value switch
    {
        bool truth => truth ? BigInteger.One : BigInteger.Zero,
        double real when double.IsInteger(real) => new BigInteger(real),
        Complex { Imaginary: 0 } number => Identity(number.Real),
        byte[] bytes => Tuple.Create(Convert.ToHexString(bytes)),
        _ => value,
    };

    private static string Repr(Complex number)
    {
        var imaginary = PythonRepr.Of(new ImaginaryLiteral(number.Imaginary));
        var real = PythonRepr.Of(new ImaginaryLiteral(number.Real)).TrimEnd('j');
        return real == "0" ? imaginary : $"({real}{(imaginary.StartsWith('-') ? "" : "+")}{imaginary})";
    }
}
