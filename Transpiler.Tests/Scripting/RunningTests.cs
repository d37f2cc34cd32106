using Py2Cs.Scripting;

namespace Transpiler.Tests.Scripting;

public sealed class RunningTests : IDisposable
{
    private readonly PythonEngine engine = new();

    public void Dispose() => engine.Dispose();

    [Fact]
    public void Scripts_share_the_globals_with_each_other_and_with_the_host()
    {
        engine.SetGlobal("rate", 3);
        engine.Execute("def scale(x): return x * rate");
        Assert.Equal(6, engine.Evaluate<int>("scale(2)"));
        Assert.Equal(40L, engine.Evaluate("rate = 10\nscale(4)"));
        Assert.Equal(10, engine.GetGlobal<int>("rate"));
        Assert.Equal(new string('a', 10), engine.Call<string>("scale", "a"));
        Assert.Equal("A", engine.Call("str.upper", "a"));
        Assert.False(engine.TryGetGlobal<int>("absent", out _));
        Assert.True(engine.TryGetGlobal<double>("rate", out var rate) && rate == 10);
        Assert.Equal("NameError", Assert.Throws<PythonException>(() => engine.GetGlobal<int>("absent")).PythonType);
    }

    [Fact]
    public void A_function_can_be_taken_as_any_delegate_that_fits()
    {
        engine.Execute("seen = []\ndef total(*parts): return sum(parts)\ndef note(text): seen.append(text)");
        Assert.Equal(5, engine.GetGlobal<Func<int, int, int>>("total")(2, 3));
        Assert.Equal(0.5, engine.GetGlobal<Func<double, double>>("total")(0.5));
        Assert.Equal(21, engine.GetGlobal<Func<int, int, int, int, int, int, long>>("total")(1, 2, 3, 4, 5, 6));
        engine.GetGlobal<Action<string>>("note")("first");
        Assert.Equal(["first"], engine.GetGlobal<string[]>("seen"));
        Assert.Throws<OverflowException>(() => engine.GetGlobal<Func<int, int, int>>("total")(int.MaxValue, 1));
        Assert.Throws<InvalidCastException>(() => engine.GetGlobal<Action>("seen"));
    }

    [Fact]
    public void A_compiled_script_runs_many_times_in_any_engine()
    {
        var script = PythonScript.Compile("count += 1\ncount");
        using var other = new PythonEngine();
        engine.SetGlobal("count", 0);
        other.SetGlobal("count", 100);
        Assert.Equal([1, 101, 2, 102], new[] { engine, other, engine, other }.Select(each => each.Evaluate<int>(script)));
    }

    [Fact]
    public void A_script_that_runs_again_leaves_the_classes_of_its_first_run_whole()
    {
        var script =
            PythonScript.Compile("class A:\n  def f(self): return 1\nclass B(A):\n  def f(self): return super().f()\nB()");
        var (first, second) = (engine.Evaluate<ScriptObject>(script), engine.Evaluate<ScriptObject>(script));
        Assert.Equal(2, first.Call<int>("f") + second.Call<int>("f"));
    }

    [Fact]
    public void The_standard_streams_are_the_hosts()
    {
        var (output, errors) = (new StringWriter(), new StringWriter());
        using var piped = new PythonEngine(new() { Output = output, Error = errors, Input = new StringReader("é😀\r\nrest") });
        piped.Execute("import sys\nprint(input(), end='')\nprint(sys.stdin.read(), end='', file=sys.stderr)");
        Assert.Equal(("é😀", "rest"), (output.ToString(), errors.ToString()));
        Assert.Equal("EOFError", Assert.Throws<PythonException>(() => engine.Execute("input()")).PythonType);
    }

    [Fact]
    public void Modules_come_from_strings_folders_and_CSharp()
    {
        using var folder = new TemporaryFolder();
        folder.Write("stored.py", "SIZE = 3");
        using var supplied = new PythonEngine(new() { ModuleFolders = [folder.Root] });
        supplied.AddModule("shop.tax", "from .rates import VAT\ndef due(net): return net * VAT");
        supplied.AddModule("shop.rates", new Dictionary<string, object> { ["VAT"] = 2, ["twice"] = (int x) => 2 * x });
        supplied.AddModule("numbers_of_dotnet", typeof(Math));
        Assert.Equal(10, supplied.Import("shop.tax").Call<int>("due", 5));
        Assert.Equal(
            11,
            supplied.Evaluate<int>(
                "import stored, shop.rates\nfrom numbers_of_dotnet import *\nshop.rates.twice(stored.SIZE) + Max(4, 5)"));
        Assert.Throws<InvalidOperationException>(() => supplied.AddModule("stored", ""));
        Assert.Throws<ArgumentException>(() => supplied.AddModule("not a name", ""));
    }

    [Fact]
    public void A_Python_object_can_be_used_by_name_or_as_dynamic()
    {
        var point = engine.Evaluate<ScriptObject>("class P:\n  x = 1\n  def moved(self, by=0): return self.x + by\nP()");
        point.Set("x", 5);
        dynamic loose = point;
        Assert.Equal((5, 7, 8L), (point.Get<int>("x"), point.Call<int>("moved", 2), (long)loose.moved(by: 3)));
        using var other = new PythonEngine();
        Assert.Equal("TypeError", Assert.Throws<PythonException>(() => other.SetGlobal("p", point)).PythonType);
    }

    [Fact]
    public async Task The_asynchronous_forms_run_a_coroutine_to_its_end()
    {
        await engine.ExecuteAsync("import asyncio\nasync def later(x):\n  await asyncio.sleep(0.001)\n  return x + 1");
        Assert.Equal(2, await engine.EvaluateAsync<int>("later(1)"));
        Assert.Equal(3, await engine.CallAsync<int>("later", 2));
        Assert.Equal(4, await engine.GetGlobal<Func<int, Task<int>>>("later")(3));
        Assert.Equal(5, await engine.GetGlobal<Func<int, ValueTask<int>>>("later")(4));
        Assert.Equal(Math.PI, (await engine.ImportAsync("math")).Get<double>("pi"));
        Assert.Equal(
            "TypeError", (await Assert.ThrowsAsync<PythonException>(() => engine.CallAsync<int>("later", "a"))).PythonType);
    }

    [Fact]
    public void The_hosts_culture_holds_for_its_own_code_and_not_for_Pythons()
    {
        using var culture = new OddCulture();
        engine.SetGlobal("local", () => $"{-1.5}");
        Assert.Equal(
            ("\u22121,5", "datetime.timedelta(days=-1)"),
            engine.Evaluate<(string, string)>("import datetime\nlocal(), repr(datetime.timedelta(-1))"));
        Assert.Equal("\u22121,5", $"{-1.5}");
    }

    [Fact]
    public void An_engine_can_run_Python_1_5()
    {
        var output = new StringWriter();
        using var old = new PythonEngine(new() { Version = PythonVersion.Python15, Output = output });
        old.SetGlobal("basket", new Basket());
        old.AddModule("halves", "from host import TWO\ndef half(n): return n / TWO");
        old.AddModule("host", new Dictionary<string, object> { ["TWO"] = 2 });
        old.Execute("""
            import halves, string
            for item in basket.Items: print string.upper(item), `10L`, 'é', basket.Stock.ContainsKey(item)
            """);
        Assert.Equal("TEA 10L é 1\n", output.ToString().ReplaceLineEndings("\n"));
        Assert.Equal((3, true, 5), old.Evaluate<(int, bool, int)>("halves.half(7), 1 <> 2, 5L"));
        Assert.Equal("KeyError: a", Assert.Throws<PythonException>(() => old.Execute("raise KeyError, 'a'")).Message);
        Assert.Equal("PermissionError", Assert.Throws<PythonException>(() => old.Execute("open('anything')")).PythonType);
        Assert.Throws<OperationCanceledException>(
            () => old.Execute("while 1:\n  try:\n    while 1: pass\n  except: pass", new CancellationTokenSource(50).Token));
        Assert.Throws<ArgumentException>(() => old.Execute(PythonScript.Compile("1")));
    }

    [Fact]
    public void A_disposed_engine_has_run_its_exit_handlers_and_refuses_more()
    {
        var log = new List<string>();
        engine.SetGlobal("log", log);
        var function = engine.Evaluate<Func<int>>("import atexit\natexit.register(log.append, 'ended')\nlambda: 1");
        engine.Dispose();
        Assert.Equal(["ended"], log);
        Assert.Throws<ObjectDisposedException>(() => engine.Execute("1"));
        Assert.Throws<ObjectDisposedException>(() => function());
    }
}
