using System.Globalization;
using System.Text.RegularExpressions;

namespace Py2Cs.Fuzzer.Generating;

/// <summary>
/// Makes a valid program by filling holes with rules. It ends, because recursion, and a loop over anything but a short range,
/// spends fuel.
/// </summary>
internal sealed partial class ProgramGenerator
{
    private const int BlockDepth = 3;
    private const int ExpressionDepth = 2;
    private const string Bump = "def bump():\n global a, c, g, xs, s, o\n g += 1\n $rebinding\n return g\n";
    private const string Produce = "def produce(items):\n for i in items:\n  assert i != 5\n  yield 6 // (i - 1)\n";
    private const Place Suspending = Place.Yield | Place.YieldFrom | Place.Await;
    private const Place Assigning = Place.Walrus | Place.InnerWalrus;

    private static readonly string[] Probes =
        "t tick handled fail echo keep later attempt drive Pause Manager Items Spy NAN INF exercise heat samples math Cell"
            .Split(' ');

    private static readonly string[] Variables = ["a", "b", "c", "xs", "s", "o", "e", "i", "g", "k"];

    /// <summary>Names that C#, the runtime or the lowering has a use for.</summary>
    private static readonly string[] AwkwardNames =
        ("error caught pending handling part clauses succeeded item items value result subject members arguments a0 Value Scope "
            + "Codes Run Yield Def Call List Bound Unbound F1 Lambda M string var this base field args line_count lineCount é "
            + "turns count first write place room holds chosen Item Int Items At Room typedItems hoisted Loop1 "
            + "stage rest turn Write Resumption typedRest typedItems2 TypedResume GiveUp1 Allows IsUndisturbed Growth")
        .Split(' ');

    private readonly Random random;

    /// <summary>The functions in scope whose definitions are complete.</summary>
    private readonly List<(string Name, Place Kind, bool IsGlobal)> functions = [];

    /// <summary>The innermost plain function whose body is being written.</summary>
    private string? unfinished;

    private int tags;

    /// <summary>How many more compound statements the program may have.</summary>
    private int room = 5;

    private ProgramGenerator(int seed) => random = new Random(seed);

    [GeneratedRegex(@"\$([a-z]+)")]
    private static partial Regex HoleName { get; }

    [GeneratedRegex("^ +", RegexOptions.Multiline)]
    private static partial Regex Indentation { get; }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word { get; }

    public static string Generate(int seed)
    {
        var generator = new ProgramGenerator(seed);
        var body = generator.Expand(
            generator.Pick(
                "$definition\n$block", "$definition\n$definition", "$definition", "$statement\n$definition", "$numeric"),
            new Site(Assigning, 0, 0, IsTop: true));
        var text = "a, b, c, xs, s = 1, 2, 3, [4, 5], 'y'\ng = 0\no = Spy(0)\n"
            + (body.Contains("bump", StringComparison.Ordinal) ? generator.Expand(Bump, default) : "")
            + (body.Contains("produce", StringComparison.Ordinal) ? Produce : "")
            + body;
        var imported = Probes.Intersect(Word.Matches(text).Select(word => word.Value));
        text = generator.random.Next(3) == 0 ? generator.Renamed(text) : text;
        return $"from probes import {string.Join(", ", imported)}\n"
            + Indentation.Replace(text, indent => new string(' ', 4 * indent.Length)) + "\n";
    }

    /// <summary>Until the end, one space stands for a level. The first line is left to the caller.</summary>
    private static string Indented(string lines) => lines.Replace("\n", "\n ", StringComparison.Ordinal);

    private string Renamed(string text)
    {
        string[] names = [.. AwkwardNames];
        random.Shuffle(names);
        return Word.Replace(text, word =>
            Array.IndexOf(Variables, word.Value) is >= 0 and var index && (word.Index == 0 || text[word.Index - 1] != '%')
                ? names[index]
                : word.Value);
    }

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private string Expand(string text, Site site) => string.Join('\n', text.Split('\n').Select(line =>
    {
        var indent = line[..^line.TrimStart(' ').Length];
        return HoleName.Replace(line, hole => Fill(hole.Groups[1].Value, site)
            .Replace("\n", "\n" + (hole.Value == "$else" ? "" : indent), StringComparison.Ordinal));
    }));

    private string Fill(string hole, Site site) => hole switch
    {
        "tag" => (++tags).ToString(CultureInfo.InvariantCulture),
        "block" => Block(site, random.Next(1, 3)),
        "loop" => Fill(Pick("block", "risky"), site.With(Place.Jump)),
        "starred" => Fill("handling", site.Without(Place.Jump | Place.Return | Place.ReturnValue)),
        "definition" => random.Next(6) == 0 ? Class(site) : Function(site),
        "iterable" => Fill("iter", site.Without(Assigning)),
        "nested" => Fill("iter", site.Without(Assigning | Place.Yield | Place.YieldFrom)),
        "inner" => Fill("num", InComprehension(site)),
        "lazy" => Fill("num", InComprehension(site).Without(Place.Await | Place.Method)),
        "lambda" => Fill("num", site.Without(Suspending | Place.Method)),
        "closure" => Fill("lambda", InComprehension(site).Without(Assigning)),
        "call" => Call(Place.None, site) ?? Expand("echo($num)", site),
        "recursion" => Expand(unfinished is null ? "$call" : $"tick()\n$var = {unfinished}($var)", site),
        "generator" => Call(Place.Yield, site) is { } call ? $"keep({call})" : Expand("Items($num)", site),
        "delegate" => Fill(Pick("generator", "seq"), site),
        "owned" => Call(Place.Yield, site, mustBeGlobal: true) ?? Fill("seq", site),
        "awaitable" => random.Next(2) == 0 && Call(Place.Await, site) is { } call ? $"keep({call})" : Expand("Pause($num)", site),
        "stream" => Call(Place.Yield | Place.Await, site) is { } call ? $"keep({call})" : Expand("Items($num, $num)", site),
        _ => Choose(hole, site),
    };

    private static Site InComprehension(Site site) => site.With(Place.Item)
        .Without(Place.Yield | Place.YieldFrom | (site.Allows(Place.InnerWalrus) ? Place.None : Place.Walrus));

    private string Choose(string name, Site site)
    {
        var isStatement = StatementRules.Holes.TryGetValue(name, out var hole);
        hole ??= LoopRules.Holes.GetValueOrDefault(name) ?? ExpressionRules.Holes[name];
        var branches = hole.Branches.Length > 0
            && (isStatement
                ? site.Blocks < BlockDepth && random.Next(5) < 3 && room-- > 0
                : site.Operators < ExpressionDepth && random.Next(2 + site.Operators) == 0);
        var rules = Array.FindAll(branches ? hole.Branches : hole.Leaves, rule => site.Allows(rule.Needs));
        var ticket = random.Next(rules.Sum(rule => rule.Weight));
        return Expand(
            rules.First(rule => (ticket -= rule.Weight) < 0).Text,
            !branches ? site
            : isStatement ? site with { Blocks = site.Blocks + 1, IsTop = false }
            : site with { Operators = site.Operators + 1 });
    }

    private string Block(Site site, int length)
    {
        var known = functions.Count;
        var text = string.Join('\n', Enumerable.Range(0, length).Select(_ => Fill("statement", site)));
        functions.RemoveRange(known, functions.Count - known);
        return text;
    }

    private string? Call(Place kind, Site site, bool mustBeGlobal = false) =>
        site.Operators <= ExpressionDepth
        && functions.FindAll(function => function.Kind == kind && (function.IsGlobal || !mustBeGlobal)) is [_, ..] fitting
            ? Expand($"{Pick(fitting.ToArray()).Name}($passed)", site with { Operators = site.Operators + 1 })
            : null;

    /// <summary>A function, generator, coroutine or async generator, and statements that run it.</summary>
    private string Function(Site site)
    {
        var name = $"f{++tags}";
        var kind = Pick(Place.None, Place.None, Place.None, Place.Yield, Place.Yield, Place.Await, Place.Yield | Place.Await);
        var decorators = Fill("decorators", site);
        var header = Expand($"{decorators}{(kind.HasFlag(Place.Await) ? "async " : "")}def {name}$generic($signature):", site);
        var outer = unfinished;
        unfinished = kind == Place.None ? name : outer;
        var body = Body(site, kind);
        unfinished = outer;
        var uses = kind == Place.None
            ? Expand($"attempt({name}, 1)\nattempt({name}, 0)\nattempt({name}, $passed)", site)
            : Expand($"drive({name}(1), $script)\ndrive({name}($passed), $script)", site);
        functions.Add((name, kind, site.IsTop));
        return $"{header}\n {body}\n{uses}";
    }

    private string Body(Site outer, Place kind)
    {
        var allowed = kind == Place.Yield ? Place.Function | Place.Yield | Place.YieldFrom
            : kind.HasFlag(Place.Yield) ? (Place.Function | kind) & ~Place.ReturnValue
            : Place.Function | kind;
        var start = outer.Allows(Place.Nonlocal)
            ? Fill("captured", outer)
            : Pick("", "global g\n") + Fill("locals", outer) + "\n";
        var ownsVariables = !outer.Allows(Place.Nonlocal) && !start.Contains("global c", StringComparison.Ordinal);
        var site = new Site(allowed, Math.Min(outer.Blocks, BlockDepth - 1), 0);
        site = ownsVariables || outer.Allows(Place.Nonlocal) ? site : site.Without(Place.Nonlocal);
        var end = Expand(kind.HasFlag(Place.Yield) ? "yield a, b" : "return a, b, c", site);
        return Indented($"{start}{Block(site, random.Next(1, 4))}\n{end}");
    }

    private string Class(Site site)
    {
        var name = $"C{++tags}";
        var members = Block(new Site(Place.Walrus | (site.Allowed & Place.Nonlocal), site.Blocks + 1, 0), random.Next(1, 3));
        var suite = Indented($"{members}\ndef m(self, a, b=0):\n {Body(site, Place.Method)}");
        return $"class {name}Base:\n _{name}__p = 1\n def m(self, a):\n  return a\n"
            + Expand($"{Fill("decorators", site)}class {name}$generic({name}Base):", site) + $"\n {suite}\n"
            + Expand($"attempt({name}().m, 1)\nattempt({name}().m, $passed)", site);
    }

    /// <summary>Where a hole is: what is allowed there, and how many blocks and operators are around it.</summary>
    private readonly record struct Site(Place Allowed, int Blocks, int Operators, bool IsTop = false)
    {
        public bool Allows(Place needs) => Allowed.HasFlag(needs);

        public Site With(Place more) => this with { Allowed = Allowed | more };

        public Site Without(Place less) => this with { Allowed = Allowed & ~less };
    }
}
