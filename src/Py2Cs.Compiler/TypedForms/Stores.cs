using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>Each <see cref="Runtime.Write"/> and <see cref="Runtime.Growth"/> of a form, and which it may take back.</summary>
/// <remarks>What the others remember is never read, so the JIT drops it.</remarks>
internal sealed class Stores
{
    private readonly OrderedDictionary<string, string> all = [];
    private readonly HashSet<string> undoable = [];

    /// <summary>Those that may have run on the way to the code being written.</summary>
    private HashSet<string> passed = [];

    public IEnumerable<StatementSyntax> Declarations =>
        all.Select(write => Cs.Declare(write.Key, Cs.New(), Cs.Name(write.Value)));

    public IEnumerable<StatementSyntax> Resets => Invoke(all.Keys, "Reset");

    /// <summary>Where the form goes to give up, and what then takes its stores back.</summary>
    public IEnumerable<StatementSyntax> Undoing => Invoke(all.Keys.Reverse(), "Undo")
        .Prepend(LabeledStatement(Steps.GiveUpLabel, EmptyStatement()));

    /// <summary>Takes the name of the variable, and of its type.</summary>
    public void Add(string write, string type)
    {
        all.Add(write, type);
        passed.Add(write);
    }

    public void NoteGiveUp() => undoable.UnionWith(passed);

    /// <summary>Writes two branches, of which only one runs.</summary>
    public (T First, T Second) Either<T>(Func<T> first, Func<T> second)
    {
        HashSet<string> before = [.. passed];
        var one = first();
        (before, passed) = (passed, before);
        var other = second();
        passed.UnionWith(before);
        return (one, other);
    }

    private IEnumerable<StatementSyntax> Invoke(IEnumerable<string> writes, string method) =>
        writes.Where(undoable.Contains).Select(write => Cs.Do(Cs.Name(write).Invoke(method)));
}
