using System.Reflection;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Fills the modules that a host supplies from C#.</summary>
internal static class HostModules
{
    public static void Define(MemberTable table, Dictionary<string, object?> members)
    {
        foreach (var (name, value) in members)
        {
            table[name] = Bridge.Current.Hand(value);
        }
    }

    /// <summary>Each member is read when it is asked for, so that a static property gives its value as of then.</summary>
    public static void Define(MemberTable table, Type type)
    {
        Value named = Bridge.Current.Classes.Open(type);
        var names = type.GetMembers(BindingFlags.Public | BindingFlags.Static)
            .Where(member => member is not MethodBase { IsSpecialName: true }).Select(member => member.Name).ToHashSet();
        AddLazily(table, () => names, name => names.Contains(name) ? named.FindAttr(name) : default);
    }

    /// <summary>
    /// Gives a module members that are found on demand. <paramref name="find"/> gives a missing value for no member.
    /// </summary>
    public static void AddLazily(MemberTable table, Func<IEnumerable<string>> names, Func<string, Value> find)
    {
        var module = table["__name__"];
        table.AddFunction("__dir__", "", _ => names().ToPyList());
        table.AddFunction("__getattr__", "name", given => Attributes.NameOf(given[0]) is var name && name == "__all__"
            ? names().ToPyList()
            : find(name) is { IsMissing: false } found ? found
            : throw Error.AttributeError($"module '{module}' has no attribute '{name}'"));
    }
}
