using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Naming;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.Lowering.Statements;

// Python evaluates the value before the target, and C# after it. A temporary holds the value where that could show.
//
// row[i] = f()            row[i] = f();
// self.rows[i] = f()      var value = f(); ItemsOf(self.rows)[i] = value;
// self.owner.name = n     var owner = self.owner; owner.name = n;
// a, b = pair             var (a, b) = pair;
// a, *b = items           var parts = Unpack(items, 1, 0); var a = parts[0]; var b = parts[1];
internal static class Assignments
{
    /// <summary>The most targets that <c>Value</c> has a <c>Deconstruct</c> for.</summary>
    private const int MostDeconstructed = 6;

    public static void Lower(Context context, Assignment assignment)
    {
        if (assignment.Targets is [var only])
        {
            Assign(context, assignment, only, assignment.Value);
            return;
        }

        var value = context.Lower(assignment.Value);
        value = assignment.Value is Constant { Value: not (byte[] or ImaginaryLiteral) }
            ? value
            : context.Temporary(assignment, "value", value);
        foreach (var target in assignment.Targets)
        {
            Store(context, assignment, target, value);
        }
    }

    public static void Assign(Context context, Node origin, Expression target, Expression source)
    {
        if (source is TupleDisplay { Elements: var values } && CanDeconstruct(target)
            && target.TargetElements()!.Count == values.Count
            && !values.Any(value => value is StarredExpression) && HasStableParts(context, target)
            && IsOnLineOf(context, origin, target))
        {
            var lowered = values.Select(context.Lower).ToList();
            var type = lowered.TrueForAll(value => value.Type == StaticType.Value) ? Cs.Inferred : Cs.ValueType;
            context.Emit(origin, Cs.Assign(Targets(context, target, type), Cs.Tuple(lowered.Select(value => value.Syntax))));
            return;
        }

        var result = context.Lower(source);
        var canWait = target.TargetElements() is not null || context.IsStable(source) || HasStableParts(context, target);
        Store(context, origin, target, canWait ? result : context.Temporary(origin, "value", result));
    }

    /// <summary>Stores a value that is either safe to evaluate after the target, or is being unpacked.</summary>
    public static void Store(Context context, Node origin, Expression target, Lowered value)
    {
        if (target is NameExpression name)
        {
            Variables.Store(context, name, name.Name, value, origin);
        }
        else if (!context.Module.AreOnOneLine(target, origin))
        {
            var kept = value.Syntax is LiteralExpressionSyntax ? value : context.Temporary(origin, "value", value);
            context.OnLineOf(target, () => Store(context, target, target, kept));
        }
        else if (target.TargetElements() is not { } elements)
        {
            context.Emit(origin, Cs.Assign(Place(context, origin, target), value.Syntax));
        }
        else if (CanDeconstruct(target) && HasStableParts(context, target) && IsOnLineOf(context, origin, target))
        {
            context.Emit(origin, Cs.Assign(Targets(context, target, Cs.Inferred), value.AsValue));
        }
        else
        {
            var star = elements.ToList().FindIndex(element => element is StarredExpression);
            int[] counts = star < 0 ? [elements.Count] : [star, elements.Count - star - 1];
            var parts = context.Temporary(
                origin, "parts", Cs.Call("Unpack", [value.Syntax, .. counts.Select(count => Cs.Number(count))]));
            foreach (var (index, element) in elements.Index())
            {
                Store(context, origin, (element as StarredExpression)?.Value ?? element, parts.Index(Cs.Number(index)));
            }
        }
    }

    /// <summary>An attribute or a subscript as C# can assign to it.</summary>
    public static ExpressionSyntax Place(Context context, Node origin, Expression target)
    {
        if (target is AttributeExpression attribute)
        {
            return Owner(context, origin, attribute.Value).Dot(context.Attribute(attribute.Name));
        }

        var subscript = (SubscriptExpression)target;
        var container = context.LowerValue(subscript.Value);
        var isAssignable = context.IsStableVariable(subscript.Value) || container is InvocationExpressionSyntax;
        return (isAssignable ? container : Cs.Call("ItemsOf", container)).Index(context.Lower(subscript.Index).Syntax);
    }

    /// <summary>A variable that holds an expression's value for the rest of the statement.</summary>
    public static ExpressionSyntax Owner(Context context, Node origin, Expression owner) => context.IsStableVariable(owner)
        ? context.LowerValue(owner)
        : context.Temporary(
            origin, owner is AttributeExpression named ? Identifiers.Camel(named.Name) : "target", context.Lower(owner));

    public static bool CanDeconstruct(Expression target) =>
        target.TargetElements() is { Count: >= 2 and <= MostDeconstructed } elements
        && elements.All(element => element is NameExpression or AttributeExpression or SubscriptExpression)
        && elements.OfType<NameExpression>().CountBy(name => name.Name).All(name => name.Value == 1);

    public static DeclarationExpressionSyntax Deconstruction(IEnumerable<string> names) =>
        DeclarationExpression(Cs.Inferred, ParenthesizedVariableDesignation([.. names.Select(Cs.Designation)]));

    public static void Delete(Context context, IEnumerable<Expression> targets)
    {
        foreach (var target in targets)
        {
            switch (target)
            {
                case NameExpression name:
                    Variables.Delete(context, name);
                    break;
                case AttributeExpression attribute:
                    var mangled = Cs.Text(context.Scope.Mangle(attribute.Name));
                    context.OnLineOf(target, () => context.Emit(
                        target, Cs.Do(Cs.Call("DeleteAttribute", context.Lower(attribute.Value).Syntax, mangled))));
                    break;
                case SubscriptExpression subscript:
                    context.OnLineOf(target, () => context.Emit(target, Cs.Do(Cs.Call(
                        "DeleteItem", context.Lower(subscript.Value).Syntax, context.Lower(subscript.Index).Syntax))));
                    break;
                default:
                    Delete(context, target.TargetElements()!);
                    break;
            }
        }
    }

    /// <summary>Whether every store into a tuple of targets that can raise would report the same line.</summary>
    private static bool IsOnLineOf(Context context, Node origin, Expression targets) => targets.TargetElements()!
        .All(element => element is NameExpression || context.Module.AreOnOneLine(element, origin));

    /// <summary>
    /// Whether the objects and keys in a target are the same before the value is evaluated as after it is stored.
    /// </summary>
    private static bool HasStableParts(Context context, Expression target)
    {
        var targets = target.TargetElements() ?? [target];
        var assigned = targets.OfType<NameExpression>().Select(name => name.Name).ToList();
        return targets.All(element => element switch
        {
            AttributeExpression attribute => context.IsStableVariable(attribute.Value) && IsStable(attribute.Value),
            SubscriptExpression subscript => IsStable(subscript.Value) && IsStable(subscript.Index),
            _ => true,
        });

        bool IsStable(Expression part) =>
            context.IsStable(part) && !(part is NameExpression name && assigned.Contains(name.Name));
    }

    private static ExpressionSyntax Targets(Context context, Expression target, TypeSyntax type)
    {
        var elements = target.TargetElements()!;
        var declared = elements.Select(
            element => element is NameExpression name ? Variables.DeclareAt(context, name, name.Name) : null).ToList();
        if (type == Cs.Inferred && !declared.Contains(null))
        {
            return Deconstruction(declared!);
        }

        return Cs.Tuple(elements.Select((element, index) =>
            declared[index] is { } variable ? DeclarationExpression(type, Cs.Designation(variable))
            : element is NameExpression name ? Variables.Target(context, name.Name)
            : Place(context, target, element)));
    }
}
