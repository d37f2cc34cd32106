namespace Transpiler.Tests.Inputs;

/// <summary>Programs of the sizes that break compilers. What each prints follows from arithmetic.</summary>
internal static class BigPrograms
{
    /// <summary>Programs that are deep or wide in one place.</summary>
    public static Dictionary<string, (string Source, string Output)> Deep { get; } = new()
    {
        ["terms"] = ($"a = 1\nprint(a{Each(1999, _ => " + a")}, 1{Each(300, _ => " - 1")})", "2000 -299"),
        ["conditions"] = ($"a = 1\nprint(a{Each(1998, _ => " and a")} and 7)", "7"),
        ["links"] = ($"a = ' x '\nprint(a{Each(1000, _ => ".strip()[0]")})", "x"),
        ["elifs"] = (
            $"def f(a):\n if a < 0: b = 0\n{Each(1000, n => $" elif a <= {n}: b = {n * 2}\n")} else: b = -1\n return b\n"
            + "print(f(-1), f(59), f(60), f(999), f(1000))",
            "0 118 120 1998 -1"),
        ["cases"] = (
            $"def f(a):\n match a:\n{Each(1000, n => $"  case [{n}, b]: return b + {n}\n")}print(f([0, 1]), f([999, 1]), f(0))",
            "1 1000 None"),
        ["comprehensions"] = (
            $"def f(t):\n{Each(500, n => $" t += sum([x + {n} for x in (0, 1) if x]) + len([y for x in 'ab' for y in x])\n")}"
            + " return t\nprint(f(0))",
            "126250"),
        ["parameters"] = (
            $"def f({Each(300, n => $"p{n}, ")}): return p1 - p299\n"
            + $"print(f({Each(300, n => $"{n}, ")}), f({Each(300, n => $"p{299 - n}={n}, ")}))",
            "-298 298"),
        ["brackets"] = ($"a = 1\nprint(len(str({Nest("[", "]")})), {Nest("abs(", ")")}, {Nest("(1 + ", ")")})", "201 1 101"),
        ["lambdas"] = (
            $"f = {Each(100, n => $"lambda p{n}: ")}p0 - p99\nprint(f{Each(100, n => $"({n})")},"
            + $" len(str({Each(40, _ => "[")}1{Each(40, _ => " for _ in 'a']")})))",
            "-99 81"),
        ["parts"] = (
            $"def f(a):\n x = [{Each(300, _ => "a < a, a > (a), ")}*'ab', (yield), {Each(300, n => $"{n}, ")}]\n"
            + $" print(len(x), x[599:604], len({{{Each(600, n => $"{n % 400}: a, ")}}}),"
            + $" f'{Each(300, _ => "{a}-")}{{(yield)}}'[-6:])\n"
            + "list(f(1))",
            "903 [False, 'a', 'b', None, 0] 400 1-None"),
        ["names"] = (
            $"{Each(4500, n => $"v{n} = {n}\n")}def late():\n global v4499\n v4499 += 1\n del globals()['v4498']\n"
            + "late()\ndel v4497\ntry: v4498\nexcept NameError as error: print(error, v4499, 'v4497' in globals())",
            "name 'v4498' is not defined 4500 False"),
    };

    /// <summary>Programs that are long.</summary>
    public static Dictionary<string, (string Source, string Output)> Long { get; } = new()
    {
        ["module"] = ($"t = 0\n{Each(50_000, n => $"v{n} = {n}\nt += v{n}\n")}print(t)", "1249975000"),
        ["function"] = (
            $"def f(v0):\n{Each(20_000, n => $" v{n + 1} = v{n} + {n}\n")} return v20000\nprint(f(0))", "199990000"),
        ["literal"] = ($"x = [{Each(100_000, n => $"{n}, ")}]\nprint(sum(x), x[-1])", "4999950000 99999"),
        ["fields"] = ($"a = 1\nprint(len(f'{Each(65_000, _ => "{a}")}'))", "65000"),
    };

    /// <summary>Writes programs, and big/main.py to import them all. Gives what that prints.</summary>
    public static string Write(TemporaryFolder folder, Dictionary<string, (string Source, string Output)> programs)
    {
        foreach (var (name, program) in programs)
        {
            folder.Write($"big/{name}.py", program.Source);
        }

        folder.Write("big/main.py", $"import {string.Join(", ", programs.Keys)}");
        return string.Concat(programs.Values.Select(program => program.Output + "\n"));
    }

    public static string Each(int count, Func<int, string> piece) => string.Concat(Enumerable.Range(0, count).Select(piece));

    private static string Nest(string open, string close) => $"{Each(100, _ => open)}a{Each(100, _ => close)}";
}
