using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>The <see cref="Runtime.Write"/> of each store in a form, and which of them it may have to take back.</summary>
/// <remarks>What the others remember is never read, so the JIT drops it.</remarks>
internal sealed class Stores
{
    private readonly List<string> all = [];
    private readonly HashSet<string> undoable = [];

    /// <summary>Those that may have run on the way to the code being written.</summary>
    private HashSet<string> passed = [];

    public IEnumerable<StatementSyntax> Declarations => all.Select(write => Cs.Declare(write, Cs.New(), Cs.Name("Write")));

    public IEnumerable<StatementSyntax> Resets => Invoke(all, "Reset");

    /// <summary>Where the form goes to give up, and what then takes its stores back.</summary>
    public IEnumerable<StatementSyntax> Undoing => Invoke(Enumerable.Reverse(all), "Undo")
        .Prepend(LabeledStatement(Steps.GiveUpLabel, EmptyStatement()));

    public void Add(string write)
    {
        all.Add(write);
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
