using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Flow;

/// <summary>Guesses, by their names, which iterables are generators that end in an exception that the module handles.</summary>
internal sealed class FailingGenerators
{
    /// <summary>All the generator functions, if any of them may fail, since one may well read another.</summary>
    private readonly HashSet<string> names;

    public FailingGenerators(ScopeTable scopes, RaisingFunctions raising, ExpectedFailures failures)
    {
        names =
        [
            .. scopes.Outline.OfType<FunctionDefinition>()
                .Where(function => !function.IsAsync && scopes[function, ScopeKind.Function].HasYield)
                .Select(function => function.Name),
        ];
        if (!names.Any(name => raising.Has(name) || failures.MayComeFrom(name)))
        {
            names.Clear();
        }
    }

    /// <summary>A variable is suspected only where the caller has another reason to.</summary>
    public bool MayBe(Expression iterable, bool suspectsVariables) => names.Count > 0 && iterable switch
    {
        CallExpression call => call.CalleeName() is { } name && names.Contains(name),
        _ => suspectsVariables && iterable is NameExpression,
    };
}
