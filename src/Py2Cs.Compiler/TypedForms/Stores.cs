using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

// GiveUp2: write2.Undo(); goto GiveUp1;      after two stores
// GiveUp1: write.Undo(); goto GiveUp;        after one
// GiveUp:
/// <summary>Each <see cref="Runtime.Write"/>, append and pop of a form, and how it takes them back.</summary>
/// <remarks>A check leaves by way of just the stores before it, so nothing that they remember outlives a turn.</remarks>
internal sealed class Stores
{
    /// <summary>Where a form gives up when it has nothing to take back.</summary>
    public const string PlainExit = "GiveUp";

    private readonly OrderedDictionary<string, string> all = [];

    /// <summary>For each list of stores, its label, its last store and the label for the rest.</summary>
    private readonly OrderedDictionary<string, (string Label, string Last, string Next)> exits = [];

    /// <summary>Those that some way through the form passes by.</summary>
    private readonly HashSet<string> optional = [];

    /// <summary>Those that an exit may reach although they have not run, and so must be cleared for each turn.</summary>
    private readonly HashSet<string> cleared = [];

    /// <summary>Those that may have run on the way to the code being written, in order.</summary>
    private List<string> passed = [];

    /// <summary>The same for each <c>break</c> of the inner loop being written.</summary>
    private List<string> broken = [];

    public IEnumerable<StatementSyntax> Declarations =>
        all.Select(write => Cs.Declare(write.Key, Cs.New(), Cs.Name(write.Value)));

    /// <summary>What starts a turn, once all of it has been written.</summary>
    public IEnumerable<StatementSyntax> Clearing => Clear(all.Keys);

    /// <summary>What follows the form's last statement: the exits.</summary>
    public IEnumerable<StatementSyntax> Undoing =>
    [
        .. exits.Count > 0 ? [Steps.Jump(PlainExit)] : (StatementSyntax[])[],
        .. exits.Values.Reverse().SelectMany(exit => new[]
        {
            LabeledStatement(exit.Label, Cs.Do(Cs.Name(exit.Last).Invoke("Undo"))), Steps.Jump(exit.Next),
        }),
        Steps.Label(PlainExit),
    ];

    /// <summary>Takes the name of the variable, and of its type.</summary>
    public void Add(string write, string type)
    {
        all.Add(write, type);
        passed.Add(write);
    }

    /// <summary>The label at which the code being written gives up.</summary>
    public string Exit()
    {
        cleared.UnionWith(passed.Where(optional.Contains));
        return ExitAfter(passed);
    }

    /// <summary>Writes two branches, of which only one runs.</summary>
    public (T First, T Second) Either<T>(Func<T> first, Func<T> second)
    {
        List<string> before = [.. passed];
        var one = first();
        (var afterFirst, passed) = (passed, [.. before]);
        var other = second();
        passed = [.. afterFirst.Union(passed)];
        optional.UnionWith(passed.Except(before));
        return (one, other);
    }

    /// <summary>Writes code that may be passed over.</summary>
    public T Maybe<T>(Func<T> write) => Either(write, () => default!).First;

    /// <summary>Writes an inner loop that stores. What comes before it stands, and so does each turn that it finishes.</summary>
    /// <returns>What starts the loop and ends each turn.</returns>
    public List<StatementSyntax> InnerLoop(Action write)
    {
        var earlier = all.Count;
        (passed, broken) = ([], []);
        write();
        passed = [.. all.Keys.Where(broken.Contains)];
        optional.UnionWith(passed);
        cleared.UnionWith(passed);
        var own = all.Keys.Skip(earlier).ToList();
        var clearing = Clear(own).ToList();

        // The loop sees to these itself.
        cleared.ExceptWith(own);
        optional.ExceptWith(own);
        return clearing;
    }

    /// <summary>A turn that ends in a <c>break</c> stands only with what follows the loop.</summary>
    public void NoteBreak() => broken.AddRange(passed);

    private string ExitAfter(List<string> writes)
    {
        if (writes is not [.. var earlier, var last])
        {
            return PlainExit;
        }

        var key = string.Join(' ', writes);
        if (!exits.TryGetValue(key, out var exit))
        {
            var next = ExitAfter(earlier);
            exits[key] = exit = ($"{PlainExit}{exits.Count + 1}", last, next);
        }

        return exit.Label;
    }

    private IEnumerable<StatementSyntax> Clear(IEnumerable<string> writes) => writes.Where(cleared.Contains)
        .Select(write => Cs.Assign(Cs.Name(write), LiteralExpression(SyntaxKind.DefaultLiteralExpression)));
}
