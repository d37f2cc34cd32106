namespace Py2Cs.Compiler.Naming;

/// <summary>Hands out the C# names of one class, function or block. A name gets a number only on a collision.</summary>
/// <param name="parent">The scope around this one.</param>
/// <param name="isBlock">Whether this is a block of its parent's function, whose names it cannot reuse even by hiding
/// them.</param>
/// <param name="reserved">Names that neither this scope nor any inside it hands out.</param>
internal sealed class NameScope(NameScope? parent = null, bool isBlock = false, IReadOnlySet<string>? reserved = null)
{
    /// <summary>Each name declared here, with the Python name that it stands for.</summary>
    private Dictionary<string, string?>? declared;

    /// <summary>Names kept for Python variables that are declared later.</summary>
    private Dictionary<string, string>? promised;

    private HashSet<string>? usedInside;
    private Dictionary<string, int>? lastNumbers;
    private readonly IReadOnlySet<string>? reserved = reserved ?? parent?.reserved;
    private readonly NameScope? parent = parent;
    private readonly bool isBlock = isBlock;

    public void Promise(string name, string pythonName) => (promised ??= []).TryAdd(name, pythonName);

    /// <summary>Declares a name.</summary>
    /// <param name="preferred">The name to use if it is free.</param>
    /// <param name="pythonName">For a variable, its Python name. It may hide a name that stands for the same one.</param>
    /// <param name="alternative">The name to use otherwise, with a number if need be.</param>
    /// <param name="isProperty">Whether the names of its accessors must be free too.</param>
    public string Declare(string preferred, string? pythonName = null, string? alternative = null, bool isProperty = false)
    {
        var stem = alternative ?? preferred;
        declared ??= [];
        var name = IsAvailable(preferred) ? preferred : stem;
        while (!IsAvailable(name))
        {
            lastNumbers ??= [];
            name = stem + (lastNumbers[stem] = lastNumbers.GetValueOrDefault(stem, 1) + 1);
        }

        declared[name] = pythonName;
        if (isProperty)
        {
            declared["get_" + name] = declared["set_" + name] = null;
        }

        for (var scope = this; scope.isBlock; scope = scope.parent!)
        {
            (scope.parent!.usedInside ??= []).Add(name);
        }

        return name;

        bool IsAvailable(string candidate) => IsFree(candidate, pythonName)
            && !(isProperty && (declared.ContainsKey("get_" + candidate) || declared.ContainsKey("set_" + candidate)));
    }

    /// <summary>A label cannot hide another even from inside a local function, so no outer block may reuse it.</summary>
    public string DeclareLabel(string preferred)
    {
        var name = Declare(preferred);
        for (var scope = parent; scope is not null; scope = scope.parent)
        {
            (scope.usedInside ??= []).Add(name);
        }

        return name;
    }

    private bool IsFree(string name, string? pythonName)
    {
        if (usedInside?.Contains(name) == true || reserved?.Contains(name) == true)
        {
            return false;
        }

        var mayHide = false;
        for (var scope = this; scope is not null; mayHide |= !scope.isBlock, scope = scope.parent)
        {
            if ((scope.declared?.TryGetValue(name, out var owner) == true
                    && !(mayHide && pythonName is not null && owner == pythonName))
                || (scope.promised?.TryGetValue(name, out var claimant) == true && claimant != pythonName))
            {
                return false;
            }
        }

        return true;
    }
}
