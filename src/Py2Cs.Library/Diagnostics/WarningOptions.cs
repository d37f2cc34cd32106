using System.Globalization;

namespace Py2Cs.Library;

/// <summary>The filters in PYTHONWARNINGS, each written as <c>action:message:category:module:line</c>.</summary>
internal static class WarningOptions
{
    public static string[] FromEnvironment() =>
        (Permit.Has(Permissions.Environment) ? Environment.GetEnvironmentVariable("PYTHONWARNINGS") : null)
            ?.Split(',', StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>An entry of <c>warnings.filters</c>. A bad option is reported, and gives null.</summary>
    public static PyTuple? ToFilter(string option, string[] actions)
    {
        var given = option.Split(':', StringSplitOptions.TrimEntries);
        string[] fields = [.. given, "", "", "", ""];
        var action = Array.Find(actions, known => known.StartsWith(fields[0], StringComparison.Ordinal));
        var category = fields[2] == "" ? ExceptionTypes.Warning : ExceptionTypes.All.FirstOrDefault(type => type.Name == fields[2]);
        var line = 0;
        var problem = given.Length > 5 ? $"too many fields (max 5): '{option}'"
            : action is null ? $"invalid action: '{fields[0]}'"
            : category is null ? $"unknown warning category: '{fields[2]}'"
            : !category.IsSubtypeOf(ExceptionTypes.Warning) ? $"invalid warning category: '{fields[2]}'"
            : fields[4] != "" && !int.TryParse(fields[4], NumberStyles.None, CultureInfo.InvariantCulture, out line)
                ? $"invalid lineno '{fields[4]}'"
            : null;
        if (problem is not null)
        {
            ValueAccess.Imported("sys", "stderr").Invoke("write", $"Invalid -W option ignored: {problem}\n");
            return null;
        }

        return PyTuple.Of(action!, Literal(fields[1], "(?i)", ""), category, Literal(fields[3], "", @"\z"), line);
    }

    private static Value Literal(string text, string before, string after) => text == ""
        ? Value.None
        : ValueAccess.Imported("re", "compile").Call(before + ValueAccess.Imported("re", "escape").Call(text).AsString + after);
}
