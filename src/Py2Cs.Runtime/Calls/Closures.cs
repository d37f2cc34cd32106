using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace Py2Cs.Runtime;

/// <summary><c>function.__closure__</c>: cells that are views of the fields in which C# keeps captured variables.</summary>
internal static class Closures
{
    public static Value Of(Code code, object? captured)
    {
        var names = Code.Split(code.FreeVariables);
        var fields = code.CapturedAs.Length == 0 ? names : Code.Split(code.CapturedAs);
        return names.Length == 0
            ? Value.None
            : PyTuple.Of([.. names.Zip(fields, (name, field) => CellFor(code, captured, name, field))]);
    }

    private static PyCell CellFor(Code code, object? captured, string name, string fieldName)
    {
        if (name == "__class__" && code.Owner?.Invoke().Members is { } members)
        {
            return members.ClassCell;
        }

        var (holder, field) = Find(captured, fieldName)
            ?? throw Error.Unsupported($"the closure cell of '{name}' in this function");
        return field.GetValue(holder) is Namespace local ? local.ClassCell : new CapturedCell(holder, field);
    }

    /// <summary>
    /// Variables of outer blocks are in other objects, which the C# compiler links to under names that start "CS$".
    /// </summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A field that was trimmed away is refused by name.")]
    private static (object Holder, FieldInfo Field)? Find(object? holder, string name)
    {
        var fields = holder?.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public) ?? [];
        return Array.Find(fields, field => field.Name == name) is { } found
            ? (holder!, found)
            : fields.Where(field => field.Name.StartsWith("CS$", StringComparison.Ordinal))
                .Select(link => Find(link.GetValue(holder), name))
                .FirstOrDefault(outer => outer is not null);
    }

    private sealed class CapturedCell(object holder, FieldInfo variable) : PyCell(default)
    {
        public override Value Contents
        {
            get => (Value)variable.GetValue(holder)!;
            set => variable.SetValue(holder, value);
        }
    }
}
