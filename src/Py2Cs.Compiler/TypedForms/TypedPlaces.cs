using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Naming;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

// grid[i][j], where only j changes      var row = Items(Item(Items(grid), i));      before the first turn
//                                       if (!Has(row, j)) { goto GiveUp; }  ...  At(row, j)
// body.x, where body changes            if (!FieldsOf(body, out var t) || !t.CanRead(xSlot, "x")) ...  t.At(xSlot)
//
// A typed store replaces only a number or None, so no turn can change where a fixed chain of lists and objects leads.
// What is not found before the first turn stands for a missing value, and so fails only if a turn uses it.
// A list that grows keeps its array, so items found earlier stay where they are. Only what counts from its end is found anew.
// A pop can take anything out of a chain, so a form that has one finds no item in advance.
internal static class TypedPlaces
{
    private static readonly TypeSyntax Reference = RefType(Cs.ValueType);

    private static readonly TypeSyntax ReadOnlyReference =
        RefType(Token(SyntaxKind.RefKeyword), Token(SyntaxKind.ReadOnlyKeyword), Cs.ValueType);

    /// <summary>The C# variable that an item or an attribute is in.</summary>
    public static Operand Place(this Form form, Expression expression, bool isWritten) =>
        expression is AttributeExpression attribute
        ? Attribute(form, attribute, isWritten)
        : Item(form, (SubscriptExpression)expression, isWritten, mayBeUnit: !isWritten && !form.IsForFloats);

    /// <summary>A place is read only when its value is used, unless a call could store to it in between.</summary>
    public static Operand InTime(this Form form, Expression read, Operand place) =>
        form.Survey.ChangingPlaces.Contains(read) ? new TypedStatements(form).Keep(place) : place;

    private static Operand Attribute(Form form, AttributeExpression attribute, bool isWritten)
    {
        var (site, owner) = (form.SiteOf(attribute.Name), Container(form, attribute.Value));
        var (name, stem) = (form.Scope.Mangle(attribute.Name), Identifiers.Camel(attribute.Name));
        if (form.Ahead(owner.Stability) is { } preparation)
        {
            var slot = site.Invoke(isWritten ? "WritableSlot" : "Locate", owner.Syntax);
            return Hoisted(preparation, stem, slot, isWritten) with { Region = name };
        }

        // It may well be a module's or a class's, and so in no slot.
        if (!isWritten && (form.IsFunction || form.Scope != form.OwnScope)
            && (owner.Variable is { IsGlobal: true } || form.Scope.EnclosingClass?.Symbols.ContainsKey(name) == true))
        {
            return new(site.Invoke("Locate", owner.Syntax), Kind.Value);
        }

        var fields = form.Open(owner, "FieldsOf");
        var key = (fields.ToString(), name);
        if (!isWritten && (form.Findings.Find(key, Findings.Stored) ?? form.Findings.Find(key, Findings.Located)) is { } known)
        {
            return known;
        }

        var offset = site.Dot(isWritten ? "WriteSlot" : "ReadSlot");
        offset = form.Ahead(Stability.Fixed)?.Hoist(stem + "Slot", offset) ?? form.Temporary(stem + "Slot", offset);
        form.Require(fields.Invoke(isWritten ? "CanWrite" : "CanRead", offset, Cs.Text(name)));
        var place = new Operand(fields.Invoke("At", offset), Kind.Value, Region: name, Owner: fields.ToString());
        form.Findings.Add(key, Findings.Located, place, form.Current);
        return place;
    }

    private static Operand Item(Form form, SubscriptExpression subscript, bool isWritten, bool mayBeUnit)
    {
        var container = Container(form, subscript.Value);
        var index = form.As(form.Lower(subscript.Index, Kind.Int), Kind.Int);
        var opener = isWritten ? "ListItems" : "Items";
        var isFromEnd = subscript.Index is UnaryOperation { Operator: UnaryOperator.Minus };
        var preparation = form.Survey.MayResizeLists && (isFromEnd || container.Variable is { IsResized: true })
            ? null
            : form.Ahead(container.Stability);
        var name = (subscript.Value as NameExpression)?.Name is { } list ? Identifiers.Camel(list) + "Items" : "row";
        var mayBeText = mayBeUnit && container.Stability != Stability.Varying
            && !(form.Survey.MayResizeLists && preparation is null);
        var finder = preparation == form.Preparation ? opener : opener + "IfAny";
        var items = preparation?.Hoist(name, Cs.Call(finder, container.Syntax))
            ?? (mayBeText ? Cs.Call("ItemsIfAny", container.Syntax) : form.Open(container, opener));
        if (preparation is not null && !form.Survey.MayShrinkLists
            && form.Ahead(Operand.Latest(container, index)) is { } early)
        {
            if (form.Survey.MayResizeLists && index.Syntax is not LiteralExpressionSyntax { Token.Value: >= 0L })
            {
                early.Require(Cs.Binary(index.Syntax, SyntaxKind.GreaterThanOrEqualExpression, Cs.Number(0)));
            }

            var item = mayBeText && !form.Survey.StoresBytes
                ? Cs.Call("Item", items, index.Syntax, container.Syntax)
                : Cs.Call("Item", items, index.Syntax);
            return Hoisted(early, "item", item, isWritten) with { Region = Changes.Items };
        }

        if (mayBeText)
        {
            return new(Cs.Call("Item", items, index.Syntax, container.Syntax), Kind.Value);
        }

        // Any other index that counts from the end is left to the general code.
        var position = isFromEnd ? form.Temporary("position", Cs.Call("FromEnd", items, index.Syntax)) : index.Syntax;
        form.Require(Cs.Call("Has", items, position));
        return new(Cs.Call("At", items, position), Kind.Value);
    }

    private static Operand Hoisted(Preparation preparation, string name, ExpressionSyntax place, bool isWritten) =>
        new(preparation.Hoist(name, place, isWritten ? Reference : ReadOnlyReference), Kind.Value, preparation.Stability);

    public static Operand Container(this Form form, Expression expression) =>
        (expression is SubscriptExpression row
            ? form.InTime(row, Item(form, row, isWritten: false, mayBeUnit: false))
            : form.Lower(expression)) is { Kind: Kind.Value } container ? container : form.Impossible();
}
