using System.Collections.ObjectModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using Py2Cs.Scripting;

namespace Transpiler.Tests.Scripting;

public sealed class IsolationTests
{
    [Fact]
    public void Engines_share_no_globals_builtins_modules_or_classes()
    {
        using var first = new PythonEngine();
        using var second = new PythonEngine();
        first.Execute("""
            import builtins, decimal, json, math, sys
            mine = 1
            builtins.len = lambda x: -1
            math.pi = 3
            json.JSONEncoder.item_separator = ";"
            decimal.getcontext().prec = 2
            sys.setrecursionlimit(50)
            class Secret: pass
            """);
        Assert.Equal(
            [false, 2L, Math.PI, ", ", 28L, 1000L, false],
            second.Evaluate<object[]>("""
                import decimal, json, math, sys
                ("mine" in globals(), len("ab"), math.pi, json.JSONEncoder.item_separator, decimal.getcontext().prec,
                 sys.getrecursionlimit(), any(c.__name__ == "Secret" for c in object.__subclasses__()))
                """));
        Assert.Equal((-1, 2), first.Evaluate<(int, int)>("len('ab'), decimal.getcontext().prec"));
    }

    [Fact]
    public void Nothing_that_the_built_in_modules_share_between_engines_can_be_changed()
    {
        var survey = PythonScript.Compile("""
            import sys, warnings
            warnings.simplefilter("ignore")
            def is_changeable(x):
                if isinstance(x, (list, dict, set, bytearray)): return True
                try: x.probe = 1
                except Exception: return False
                del x.probe
                return True
            for name in sys.builtin_module_names + tuple(names):
                try: __import__(name)
                except ImportError: pass
            members = [(f"{name}.{key}", x) for name, module in sys.modules.items() for key, x in vars(module).items()]
            members += [(f"{path}.{key}", x) for path, c in members if isinstance(c, type) for key, x in vars(c).items()]
            {id(x): path for path, x in members if is_changeable(x)}
            """);
        using var first = new PythonEngine();
        using var second = new PythonEngine();
        var found = Array.ConvertAll([first, second], engine =>
        {
            engine.SetGlobal("names", Py2Cs.Library.LibraryModules.Names);
            return engine.Evaluate<Dictionary<long, string>>(survey);
        });
        Assert.NotEmpty(found[0]);
        var shared = found[0].Keys.Intersect(found[1].Keys).Select(key => found[0][key]).ToList();
        Assert.True(shared.Count == 0, string.Join(' ', shared));
    }

    [Fact]
    public async Task Engines_run_at_the_same_time()
    {
        // Each spins, holding its own interpreter's lock, until the other has run.
        var script = PythonScript.Compile("flags[me] = True\nwhile not flags[1 - me]: pass\nsum(range(me, 1000))");
        var flags = new bool[2];
        var results = await Task.WhenAll(Enumerable.Range(0, 2).Select(async index =>
        {
            using var engine = new PythonEngine();
            engine.SetGlobal("flags", flags);
            engine.SetGlobal("me", index);
            return await engine.EvaluateAsync<int>(script);
        }));
        Assert.Equal([499500, 499500], results);
    }

    [Fact]
    public void Many_threads_may_call_one_engine_even_while_it_waits_for_them()
    {
        using var engine = new PythonEngine();
        engine.SetGlobal("spread", (Action<int> work) => Parallel.For(0, 2000, work).IsCompleted);
        Assert.Equal(
            Enumerable.Range(0, 2000), engine.Evaluate<int[]>("seen = []\nspread(lambda n: seen.append(n))\nsorted(seen)"));
    }

    [Fact]
    public void Disposing_unloads_the_code_though_the_host_keeps_the_engine_and_its_own_objects()
    {
        var (engine, items) = (new PythonEngine(new() { Timeout = TimeSpan.FromMinutes(5) }), new ObservableCollection<int>());
        var code = LoadCode(engine, items);
        Collect(code, rounds: 2);
        Assert.True(code.IsAlive);
        engine.Dispose();
        Collect(code, rounds: 20);
        Assert.False(code.IsAlive);
        GC.KeepAlive((engine, items));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference LoadCode(PythonEngine engine, ObservableCollection<int> items)
    {
        engine.SetGlobal("items", items);
        engine.SetGlobal("caller", () => new StackTrace().GetFrames().Select(frame => frame.GetMethod()?.DeclaringType?.Assembly)
            .Where(assembly => assembly?.IsCollectible == true)
            .Select(assembly => new WeakReference(assembly, trackResurrection: true)).First());
        return engine.Evaluate<WeakReference>("""
            class Listener:
                def changed(self, sender, change): pass
            items.CollectionChanged += Listener().changed
            found = caller()
            found
            """);
    }

    private static void Collect(WeakReference code, int rounds)
    {
        for (var round = 0; round < rounds && code.IsAlive; round++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }
    }
}
