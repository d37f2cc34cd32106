using Py2Cs.Compiler.Api.Symbols;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering.Definitions;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Api.Reading;

/// <summary>Reads the members that a public class has, its own and those that it inherits.</summary>
internal sealed class ClassReader(SignatureReader signatures, ApiClass type)
{
    private readonly AnnotationReader annotations = signatures.Annotations;
    private readonly Records records = new(signatures, type);
    private readonly OrderedDictionary<string, ApiMember> members = [];

    public void Read()
    {
        foreach (var owner in type.Ancestry.AsEnumerable().Reverse())
        {
            var place = records.PlaceIn(owner);
            foreach (var statement in owner.Node.Body)
            {
                ReadStatement(place, statement);
            }

            foreach (var method in owner.Node.Body.OfType<FunctionDefinition>())
            {
                ReadAssignments(place, method);
            }
        }

        type.Members.AddRange(members.Values);
        type.IsOrdered = members.ContainsKey("__lt__") || members.ContainsKey("__gt__") || type.IsNamedTuple
            || type.Ancestry.Exists(ancestor => records.Option(ancestor, "order") == true);
        if (type.IsEnum && type.Find("value") is null && EnumReader.ValueType(annotations.Symbols, type) is { } value)
        {
            type.Members.Insert(0, new("value", value, null, "value"));
        }

        var canBeMade = !type.IsEnum && !type.IsProtocol && !type.Members.Exists(member => member.IsAbstract);
        type.Constructor = canBeMade ? records.Constructor() : null;
    }

    private void ReadStatement(Place place, Statement statement)
    {
        foreach (var name in statement.DefinedNames().Where(name => !name.IsPrivate() || SpecialMethods.Names.Contains(name)))
        {
            var definition = new Definition(place.Module, $"{place.Class!.Definition.Path}.{name}", statement);
            if (statement is FunctionDefinition function)
            {
                ReadMethod(place, function);
            }
            else if (statement is ClassDefinition)
            {
                annotations.Classes.Mention(annotations.Classes.Of(definition));
            }
            else if (definition.Value is NameExpression other
                && members.GetValueOrDefault(other.Name) is { Parameters: not null } same)
            {
                members[name] = same with { PythonName = name };
            }
            else if (!type.IsEnum && !name.IsPrivate() && !annotations.IsTypeDefinition(definition))
            {
                ReadAttribute(place, definition);
            }
        }
    }

    private void ReadMethod(Place place, FunctionDefinition function)
    {
        var decorators = signatures.Decorators(place, function);
        if (function.Decorators.OfType<AttributeExpression>()
            .FirstOrDefault(word => word.Name is "setter" or "deleter") is { } part)
        {
            if (part.Name == "setter" && members.TryGetValue(function.Name, out var property))
            {
                members[function.Name] = property with { IsSettable = true };
            }

            return;
        }

        var member = signatures.Read(place, function.Name, function);
        var isProperty = decorators.Exists(name => name is "property" or "functools.cached_property" or "enum.property");
        Add(isProperty ? member with { Parameters = null } : member);
    }

    private void ReadAttribute(Place place, Definition attribute)
    {
        var annotation = (attribute.Node as AnnotatedAssignment)?.Annotation;
        var qualifier = annotations.Qualifier(place, annotation);
        if (qualifier is "dataclasses.InitVar" or "dataclasses.KW_ONLY")
        {
            return;
        }

        var isField = annotation is not null && records.HasFields(place.Class!);
        var isConstant = !isField && attribute.Value is not null && (qualifier == "typing.Final" || attribute.Name.IsConstant());
        var isStatic = qualifier == "typing.ClassVar" || isConstant;
        var source = SignatureReader.Describe(attribute.Name, annotation, null);
        Add(new(attribute.Name, annotations.ReadVariable(place, attribute), null, source)
        {
            IsStatic = isStatic,
            IsSettable = !isConstant && qualifier != "typing.Final" && (isStatic || !records.IsFrozen),
            Owner = place.Class,
            Doc = place.Class!.Node.Body.DocAfter(attribute.Node),
        });
    }

    /// <summary>Finds the attributes that a method assigns to <c>self</c>. One that takes a parameter has its type.</summary>
    private void ReadAssignments(Place place, FunctionDefinition method)
    {
        var parameters = method.Parameters.InCallOrder();
        var isInitializer = method.Name is "__init__" or "__post_init__";
        var statements = method.OwnNodes().Where(node => node is AnnotatedAssignment || (isInitializer && node is Assignment));
        place = annotations.WithVariables(place, method.TypeParameters);
        foreach (var statement in statements.OrderBy(node => node.Span.Start))
        {
            foreach (var (target, value) in Pairs(statement))
            {
                if (target is not AttributeExpression { Value: NameExpression receiver, Name: var name } || name.IsPrivate()
                    || parameters is [] || receiver.Name != parameters[0].Name
                    || members.GetValueOrDefault(name) is { IsUntyped: false } or { Parameters: not null })
                {
                    continue;
                }

                var given = parameters.FirstOrDefault(parameter => parameter.Name == (value as NameExpression)?.Name);
                var isExact =
                    given is not null && given != method.Parameters.VarPositional && given != method.Parameters.VarKeyword
                    && !IsRebound(method, given.Name);
                var annotation = (statement as AnnotatedAssignment)?.Annotation ?? (isExact ? given!.Annotation : null);
                var read = annotations.Read(place, annotation);
                read = statement is Assignment && given?.Default is Constant { Value: null } ? read.OrNone() : read;
                members[name] = new(name, read, null, SignatureReader.Describe(name, annotation, null))
                {
                    IsSettable = !records.IsFrozen && annotations.Qualifier(place, annotation) != "typing.Final",
                    Owner = place.Class,
                };
            }
        }
    }

    private static bool IsRebound(FunctionDefinition method, string parameter) =>
        method.OwnNodes().OfType<Assignment>().Any(assignment => assignment.DefinedNames().Contains(parameter));

    private static IEnumerable<(Expression Target, Expression? Value)> Pairs(Node statement) => statement is Assignment plain
        ? plain.Targets.SelectMany(target => target.TargetElements() is not { } parts ? [(target, plain.Value)]
            : parts.Select((part, index) =>
                (part,
                    plain.Value.TargetElements() is { } values && values.Count == parts.Count
                        ? values[index]
                        : (Expression?)null)))
        : [(((AnnotatedAssignment)statement).Target, null)];

    /// <summary>An override that has no annotations keeps those of what it overrides.</summary>
    private void Add(ApiMember member)
    {
        var keepsTypes = members.GetValueOrDefault(member.PythonName) is { } earlier && member.IsUntyped
            && earlier.Owner != member.Owner && earlier.Parameters?.Count == member.Parameters?.Count;
        members[member.PythonName] = keepsTypes ? members[member.PythonName] with { IsAbstract = member.IsAbstract } : member;
    }
}

internal static class AttributeDocstrings
{
    /// <summary>The string that follows an assignment, which by convention describes it.</summary>
    public static string? DocAfter(this IReadOnlyList<Statement> body, Statement assignment) =>
        Docstrings.Of([.. body.SkipWhile(statement => !ReferenceEquals(statement, assignment)).Skip(1).Take(1)]);
}
