using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Binding.Rules;

/// <summary>The future imports at the top of a module. <paramref name="End"/> is the offset at which they end.</summary>
internal sealed record FutureImports(int End, bool HasAnnotations)
{
    private static readonly string[] Features =
    [
        "nested_scopes", "generators", "division", "absolute_import", "with_statement", "print_function", "unicode_literals",
        "barry_as_FLUFL", "generator_stop", "annotations",
    ];

    public static FutureImports Read(ModuleNode module, SourceText source)
    {
        var hasDocstring = module.Body is [ExpressionStatement { Value: Constant { Value: string } }, ..];
        var imports = module.Body.Skip(hasDocstring ? 1 : 0).TakeWhile(IsFuture).Cast<ImportFromStatement>().ToList();
        var features = imports.SelectMany(import => import.Names).ToList();
        if (features.Find(feature => !Features.Contains(feature.Name)) is { } unknown)
        {
            throw (unknown.Name == "braces" ? Errors.FutureBraces : Errors.UnknownFutureFeature)
                .At(source, unknown.Span, unknown.Name);
        }

        return new FutureImports(
            imports is [.., var last] ? last.Span.End : 0, features.Exists(each => each.Name == "annotations"));
    }

    public bool IsLate(Statement statement) => IsFuture(statement) && statement.Span.Start >= End;

    private static bool IsFuture(Statement statement) => statement is ImportFromStatement { Module: "__future__", Level: 0 };
}
