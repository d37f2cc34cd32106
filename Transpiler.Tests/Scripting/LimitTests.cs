using Py2Cs.Scripting;

namespace Transpiler.Tests.Scripting;

public sealed class LimitTests
{
    private static readonly string[] Endless =
    [
        "while True: pass",
        "while True:\n  try:\n    while True: pass\n  except: pass",
        "while True:\n  try:\n    while True: pass\n  finally: continue",
        "def f():\n  try: f()\n  finally: f()\nf()",
        "def f(n): return n if n < 2 else f(n - 1) + f(n - 2)\nf(80)",
        "def f(n): return n if n < 2 else f(n - 1) + f(n - 2)\nf(20)\ntotal = 0\nfor n in range(5000): total += f(n // 2000 * 80)",
        "import time\ntime.sleep(1000)",
        "import itertools\nsum(itertools.count())",
        "max(range(10**18))",
        "[0 for _ in range(1000) for _ in range(10**5) for _ in range(10**5) if False]",
        "[max(range(10**5)) for _ in range(10**5)]",
        "import re\nre.match('(a+)+$', 'a' * 60 + 'b')",
        "x = y = [1]\nfor _ in range(200): x, y = [x, x], [y, y]\nx == y",
        "import asyncio\nasyncio.run(asyncio.sleep(1000))",
        "import threading\nthreading.Event().wait()",
        "class Odd(Exception):\n  def __str__(self):\n    while True: pass\nraise Odd",
    ];

    public static TheoryData<string> EndlessScripts => [.. Endless];

    public static TheoryData<string> Recursions =>
    [
        "def f(): f()\nf()",
        "def f(n): return f(n - 1) + 1 if n else 0\nfor _ in range(2000): f(3)\nf(-1)",
        "class A:\n  def __repr__(self): return repr(self)\nrepr(A())",
        "class A:\n  def __getattr__(self, name): return self.other\nA().x",
        "def g(): yield from g()\nlist(g())",
        "def f():\n  try: f()\n  except RecursionError: raise\nf()",
        "def f():\n  try: f()\n  except RecursionError as e: raise RecursionError from e\n  finally: len('')\nf()",
        "import contextlib\ndef f():\n  with contextlib.nullcontext(): f()\nf()",
        "def f(): relay(f)\nf()",
        "x = []\nfor _ in range(10**5): x = [x]\nrepr(x)",
        "x = y = ()\nfor _ in range(10**5): x, y = (x,), (y,)\nx == y",
        "x = ()\nfor _ in range(10**5): x = (x,)\nhash(x)",
        "import json\nx = {}\nfor _ in range(10**5): x = {'a': x}\njson.dumps(x)",
        "import copy\nx = []\nfor _ in range(10**5): x = [x]\ncopy.deepcopy(x)",
        "x = []\nx.append(x)\nrelay(x)",
        "x = iter('a')\nfor _ in range(10**5): x = map(str, x)\nnext(x)",
        "x = iter('a')\nfor _ in range(10**5): x = (y for y in x)\nnext(x)",
        "import functools\nf = len\nfor _ in range(10**5): f = functools.partial(staticmethod(f))\nf('')",
        "import types\nf = print\nfor _ in range(10**5): f = types.MethodType(f, 1)\nf()",
        "import types\nx = {}\nfor _ in range(10**5): x = types.MappingProxyType(x)\nx[1]",
        "x = print\nfor _ in range(10**5): x = property(x)\nx.__isabstractmethod__",
        "x = ValueError()\nfor _ in range(10**5): x = ExceptionGroup('', [x])\nx.split(KeyError)",
        "x = int\nfor _ in range(10**5): x = list[x]\nrepr(x)",
        "import json\njson.loads('[' * 10**5)",
        "import re\nre.compile('(' * 10**5 + ')' * 10**5)",
    ];

    [Theory]
    [MemberData(nameof(EndlessScripts))]
    public void A_timeout_stops_a_script_and_leaves_the_engine_usable(string source)
    {
        using var engine = new PythonEngine(new() { Timeout = TimeSpan.FromMilliseconds(150) });
        Assert.Throws<TimeoutException>(() => engine.Execute(source));
        AssertUsable(engine);
    }

    [Theory]
    [MemberData(nameof(EndlessScripts))]
    public void Cancelling_stops_a_script_and_leaves_the_engine_usable(string source)
    {
        using var engine = new PythonEngine();
        using var cancellation = new CancellationTokenSource();
        engine.SetGlobal("started", () => cancellation.CancelAfter(30));
        var stop = Assert.Throws<OperationCanceledException>(() => engine.Execute("started()\n" + source, cancellation.Token));
        Assert.Equal(cancellation.Token, stop.CancellationToken);
        AssertUsable(engine);
    }

    [Fact]
    public async Task Cancelling_reaches_asynchronous_calls_delegates_and_host_methods()
    {
        using var engine = new PythonEngine();
        engine.SetGlobal("wait", (CancellationToken token) => token.WaitHandle.WaitOne());
        engine.Execute("def spin():\n  while True: pass");
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => engine.CallAsync<int>("spin", [], Soon()));
        Assert.Throws<OperationCanceledException>(() => engine.GetGlobal<Action<CancellationToken>>("spin")(Soon()));
        Assert.Throws<OperationCanceledException>(() => engine.Call<bool>("wait", [], Soon()));

        static CancellationToken Soon() => new CancellationTokenSource(30).Token;
    }

    [Fact]
    public void A_stopped_script_disposes_of_the_hosts_objects_and_calls_nothing_else()
    {
        using var engine = new PythonEngine();
        using var cancellation = new CancellationTokenSource();
        var (resource, log) = (new MemoryStream(), new List<string>());
        engine.SetGlobal("resource", resource);
        engine.SetGlobal("log", log);
        engine.SetGlobal("cancel", () => cancellation.Cancel());
        const string source = "try:\n  with resource:\n    cancel()\n    while True: pass\nexcept BaseException: log.Add('x')";
        var stop = Assert.Throws<OperationCanceledException>(() => engine.Execute(source, cancellation.Token));
        Assert.Contains("<script>, line 3", stop.Message);
        Assert.False(resource.CanRead);
        Assert.Empty(log);
    }

    [Fact]
    public async Task Disposing_stops_a_call_that_is_under_way()
    {
        var (engine, started) =
            (new PythonEngine(), new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously));
        engine.SetGlobal("started", () => started.SetResult());
        var running = engine.ExecuteAsync("started()\nwhile True: pass");
        await started.Task;
        engine.Dispose();
        await Assert.ThrowsAsync<ObjectDisposedException>(() => running);
    }

    [Theory]
    [InlineData("'x' * 10**10")]
    [InlineData("10**10**10")]
    [InlineData("1 << 10**9")]
    [InlineData("[0] * 10**8")]
    [InlineData("bytes(10**9)")]
    [InlineData("try: 'x'.ljust(10**9)\nexcept MemoryError: pass")]
    public void What_is_over_the_budget_is_never_allocated(string source)
    {
        using var engine = new PythonEngine(new() { AllocationLimit = 10_000_000 });
        var script = PythonScript.Compile(source);
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Throws<InsufficientMemoryException>(() => engine.Execute(script));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000_000);
        AssertUsable(engine);
    }

    [Theory]
    [InlineData("x = []\nwhile True: x.append([])")]
    [InlineData("x = 'a'\nwhile True: x += x")]
    [InlineData("import itertools\nlist(itertools.count())")]
    public void Small_allocations_add_up_to_the_budget(string source)
    {
        using var engine = new PythonEngine(new() { AllocationLimit = 5_000_000 });
        Assert.Throws<InsufficientMemoryException>(() => engine.Execute(source));
        AssertUsable(engine);
    }

    [Theory]
    [MemberData(nameof(Recursions))]
    public void Runaway_recursion_is_a_RecursionError_even_on_a_small_stack(string source)
    {
        using var engine = new PythonEngine();
        engine.SetGlobal("relay", new Relay());
        engine.Execute("import sys\nsys.setrecursionlimit(10**6)\nrelay = relay.Run");
        Exception failure = null;
        var thread = new Thread(() => failure = Record.Exception(() => engine.Execute(source)), maxStackSize: 512 << 10);
        thread.Start();
        thread.Join();
        Assert.Equal("RecursionError", Assert.IsType<PythonException>(failure).PythonType);
        AssertUsable(engine);
    }

    [Fact]
    public async Task The_recursion_limit_holds_on_a_thread_of_the_pool()
    {
        using var engine = new PythonEngine();
        engine.Execute("def depth(n): return n and 1 + depth(n - 1)");
        Assert.Equal(990, await Task.Run(() => engine.Call<int>("depth", 990)));
        Assert.True(
            (await Assert.ThrowsAsync<PythonException>(() => Task.Run(() => engine.Call("depth", 1000)))).Is("RecursionError"));
    }

    /// <summary>A busy machine can use up a short timeout on anything, so that alone is tried again.</summary>
    private static void AssertUsable(PythonEngine engine)
    {
        const string source = "import sys\n[x for x in (1, 2)], sys.exception()";
        for (var attempt = 0; attempt < 20 && Record.Exception(() => engine.Execute(source)) is TimeoutException; attempt++)
        {
            Thread.Yield();
        }

        Assert.Equal([new List<object> { 1L, 2L }, null], engine.Evaluate<object[]>(source));
    }

    private sealed class Relay
    {
        public void Run(Action callback) => callback();

        public object Run(object data) => data;
    }
}
