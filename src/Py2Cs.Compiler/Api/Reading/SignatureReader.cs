using Py2Cs.Compiler.Api.Symbols;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering.Definitions;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Api.Reading;

/// <summary>Reads a function's parameters and result.</summary>
internal sealed class SignatureReader(AnnotationReader annotations)
{
    /// <summary>The decorators that are known to leave the arguments as they are.</summary>
    private static readonly HashSet<string?> Transparent =
    [
        "staticmethod", "classmethod", "abc.abstractmethod", "typing.final", "typing.override", "functools.cache",
        "functools.lru_cache", "contextlib.contextmanager",
    ];

    private readonly ILookup<string, FunctionDefinition> methods = annotations.Symbols.Modules.Values
        .SelectMany(module => module.Tree.SelfAndDescendants()).OfType<ClassDefinition>().Where(type => type.Bases.Count > 0)
        .SelectMany(type => type.Body).OfType<FunctionDefinition>().ToLookup(method => method.Name);

    public AnnotationReader Annotations => annotations;

    public List<string?> Decorators(Place place, FunctionDefinition function) =>
        [.. function.Decorators.Select(decorator => annotations.Symbols.ForeignName(place.Module, decorator))];

    public ApiMember Read(Place place, string name, FunctionDefinition function)
    {
        place = annotations.WithVariables(place, function.TypeParameters);
        var decorators = Decorators(place, function);
        var isStatic = place.Class is null || decorators.Contains("staticmethod") || decorators.Contains("classmethod");
        var parameters = InOrder(function.Parameters);
        if (place.Class is not null && !decorators.Contains("staticmethod") && parameters is [(_, < ParameterRole.Extra), ..])
        {
            parameters.RemoveAt(0);
        }

        var read = parameters.ConvertAll(entry =>
        {
            var (parameter, role) = entry;
            var isOverridden = !isStatic && function.Name != "__init__" && IsOverridden(function.Name, parameter);
            var plain = Parameter(place, parameter.Name, annotations.Read(place, parameter.Annotation), role, parameter.Default);
            return isOverridden ? plain with { Constant = null, DefaultsToNone = false }
                : decorators.TrueForAll(Transparent.Contains) ? plain
                : plain with { Constant = null };
        });
        return new(name, Result(place, function, decorators), read, Source(function))
        {
            Doc = Docstrings.Of(function.Body),
            IsStatic = isStatic,
            IsAbstract = decorators.Contains("abc.abstractmethod"),
            Owner = place.Class,
        };
    }

    public ApiParameter Parameter(Place place, string name, ApiType type, ParameterRole role, Expression? fallback)
    {
        var isNone = fallback is Constant { Value: null };
        var inner = (type as OptionalType)?.Inner ?? type;
        return new(name, isNone ? type.OrNone() : type, role, fallback is not null)
        {
            DefaultsToNone = isNone,

            // In "rate: float = 1" the default is an int, which a C# double would not be.
            Constant = inner != ApiType.Bytes && Literals.TypeOf(fallback) == inner ? Literals.ValueOf(fallback)
                : inner is ClassType { Class: { IsEnum: true } choices } && fallback is AttributeExpression member
                    && annotations.Read(place, member.Value) == inner
                    ? choices.EnumMembers.Find(choice => choice.PythonName == member.Name)
                : null,
        };
    }

    public static string Describe(string name, Expression? annotation, Expression? value) =>
        name + (annotation is null ? "" : $": {Unparser.Unparse(annotation)}")
        + (value is null ? "" : (annotation is null ? "=" : " = ") + Unparser.Unparse(value));

    private static List<(Parameter Parameter, ParameterRole Role)> InOrder(Parameters parameters) =>
    [
        .. parameters.PositionalOnly.Select(parameter => (parameter, ParameterRole.PositionalOnly)),
        .. parameters.Positional.Select(parameter => (parameter, ParameterRole.Positional)),
        .. parameters.VarPositional is { } extra ? [(extra, ParameterRole.Extra)] : Array.Empty<(Parameter, ParameterRole)>(),
        .. parameters.KeywordOnly.Select(parameter => (parameter, ParameterRole.KeywordOnly)),
        .. parameters.VarKeyword is { } named
            ? [(named, ParameterRole.ExtraKeywords)] : Array.Empty<(Parameter, ParameterRole)>(),
    ];

    private static string Source(FunctionDefinition function)
    {
        List<string> parts = [];
        var previous = ParameterRole.Positional;
        foreach (var (parameter, role) in InOrder(function.Parameters))
        {
            parts.AddRange(role == ParameterRole.KeywordOnly && previous < ParameterRole.Extra ? ["*"] : []);
            var stars = role == ParameterRole.Extra ? "*" : role == ParameterRole.ExtraKeywords ? "**" : "";
            parts.Add(Describe(stars + parameter.Name, parameter.Annotation, parameter.Default));
            parts.AddRange(parts.Count == function.Parameters.PositionalOnly.Count ? ["/"] : []);
            previous = role;
        }

        return $"{(function.IsAsync ? "async " : "")}def {function.Name}({string.Join(", ", parts)})"
            + (function.Returns is null ? "" : $" -> {Unparser.Unparse(function.Returns)}");
    }

    /// <summary>Whether the method that a call reaches may have another default for a parameter.</summary>
    private bool IsOverridden(string method, Parameter parameter) => parameter.Default is { } fallback && methods[method].Any(
        other => other.Parameters.InCallOrder().FirstOrDefault(same => same.Name == parameter.Name)?.Default is { } theirs
            && Unparser.Unparse(theirs) != Unparser.Unparse(fallback));

    private ApiType Result(Place place, FunctionDefinition function, List<string?> decorators)
    {
        if (decorators.Contains("contextlib.asynccontextmanager"))
        {
            return ApiType.Unknown;
        }

        var declared = annotations.Read(place, function.Returns);
        if (decorators.Contains("contextlib.contextmanager"))
        {
            return GenericType.Context((declared as GenericType)?.Arguments.FirstOrDefault() ?? ApiType.Unknown);
        }

        var yields = function.OwnNodes().Any(node => node is YieldExpression or YieldFromExpression);
        var isStream = declared is GenericType { Mapping: "AsyncIterator" };
        return !function.IsAsync ? yields && declared == ApiType.Unknown ? GenericType.Iterator(declared) : declared
            : !yields ? GenericType.Awaitable(declared)
            : isStream ? declared
            : GenericType.AsyncIterator(ApiType.Unknown);
    }
}
