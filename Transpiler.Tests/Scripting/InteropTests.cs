using System.Collections.Immutable;
using System.Dynamic;
using Py2Cs.Scripting;

namespace Transpiler.Tests.Scripting;

public sealed class InteropTests : IDisposable
{
    private const string Raises = """
        def raises(kind, attempt):
            try: attempt()
            except kind as error: return str(error)
            raise AssertionError(f"no {kind.__name__}")

        """;

    private readonly PythonEngine engine = new();
    private readonly Basket basket = new();

    public InteropTests()
    {
        engine.SetGlobal("basket", basket);
        engine.SetGlobal("Point", typeof(Point));
        engine.SetGlobal("Pixel", typeof(Pixel));
        engine.SetGlobal("Level", typeof(Level));
        engine.Execute(Raises);
    }

    public void Dispose() => engine.Dispose();

    [Fact]
    public void Public_properties_and_indexers_can_be_used_and_nothing_else()
    {
        engine.Execute("""
            basket.Owner += "e"
            basket.Total += 1
            assert basket[1, "b"] == "1b" and basket.Self is basket and "Owner" in dir(basket)
            raises(AttributeError, lambda: basket.Hidden)
            raises(AttributeError, lambda: setattr(basket, "Ownr", 1))
            assert raises(AttributeError, lambda: setattr(basket, "Number", 1)) == "Basket.Number is read-only"
            assert raises(TypeError, lambda: setattr(basket, "Owner", 1)) == "Basket.Owner should be String, not int"
            raises(TypeError, lambda: type("Derived", (Point,), {}))
            """);
        Assert.Equal(("Anne", 11.50m), (basket.Owner, basket.Total));
    }

    [Fact]
    public void The_nearest_overload_is_chosen() => Assert.Equal(
        "int long double string bool Point Pixel int[] strings unary binary object",
        engine.Evaluate<string>("""
            " ".join(map(basket.Describe, [
                1, 2**40, 1.5, "a", True, Point(1, 2), Pixel(1, 2, "red"), [1], ("a",), lambda a: a, lambda a, b: a, {}]))
            """));

    [Fact]
    public void Arguments_may_be_optional_named_many_or_out()
    {
        Assert.Equal(
            ["1kg tea", "1g tea", 1L, 6L, 6L, new object[] { true, 2L }, "String", "Double"],
            engine.Evaluate<object[]>("""
                (basket.Label("tea"), basket.Label(unit="g", name="tea"), basket.Sum(1), basket.Sum(1, 2, 3),
                 basket.Sum(1, [2, 3]), basket.TryFind("tea"), basket.NameOf("a"), basket.NameOf[float](1))
                """));
        Assert.Equal(
            [
                "Basket.Label() argument 'name' is missing", "Basket.Label() got an unexpected keyword argument 'size'",
                "Basket.Label() takes 3 arguments (4 given)", "Basket.Sum() argument 'first' does not fit in Int32",
                "Basket.Sum() argument 'first' should be Int32, not float",
            ],
            engine.Evaluate<string[]>("""
                [raises(TypeError, basket.Label), raises(TypeError, lambda: basket.Label("a", size=1)),
                 raises(TypeError, lambda: basket.Label("a", 1, "b", 2)), raises(OverflowError, lambda: basket.Sum(2**31)),
                 raises(TypeError, lambda: basket.Sum(1.0))]
                """));
    }

    [Fact]
    public void Handlers_are_added_to_events_and_removed()
    {
        engine.Execute(
            "seen = []\nclass Log:\n  def note(self, sender, item): seen.append(item)\nlog = Log()\nbasket.Added += log.note");
        basket.Add("milk");
        engine.Execute("basket.Add('jam')\nbasket.Added -= log.note\nbasket.Add('rice')");
        Assert.Equal(["milk", "jam"], engine.GetGlobal<string[]>("seen"));
    }

    [Fact]
    public void The_hosts_collections_act_as_Pythons_and_are_not_copied()
    {
        var tags = new HashSet<string> { "a" };
        var loose = new ExpandoObject();
        loose.TryAdd("size", 1);
        engine.SetGlobal("loose", loose);
        engine.SetGlobal("tags", tags);
        engine.SetGlobal("sizes", Enumerable.Range(1, 3).ToArray());
        engine.SetGlobal("lazy", Enumerable.Range(0, int.MaxValue).Select(number => number * 2));
        engine.Execute("""
            import collections.abc, itertools, json
            items, stock = basket.Items, basket.Stock
            items.append("jam"); items.extend(["egg", "oil"]); items.sort(); del items[-2]
            assert items == ["egg", "jam", "tea"] and items[::-2] == ["tea", "egg"] and "jam" in items and len(items) == 3
            raises(IndexError, lambda: items[3]); raises(TypeError, lambda: items.append(1))
            raises(TypeError, lambda: sizes.append(4))
            stock["jam"] = stock.get("jam", 0) + 1
            assert dict(stock) == {**stock} == stock == {"tea": 2, "jam": 1} and 5 not in stock
            raises(KeyError, lambda: stock["egg"])
            assert json.dumps([stock, sizes]) == '[{"tea": 2, "jam": 1}, [1, 2, 3]]' and str(sizes) == "[1, 2, 3]"
            assert isinstance(items, collections.abc.Sequence) and list(itertools.islice(lazy, 3)) == [0, 2, 4]
            loose.size += sizes.Count
            assert loose == {"size": 4} and not hasattr(loose, "weight") and not hasattr(items.AsReadOnly(), "SyncRoot")
            raises(TypeError, lambda: items.AsReadOnly().append("x"))
            tags.add("b")
            assert tags == {"a", "b"} and tags - {"a"} == {"b"}
            match sizes, stock:
                case [1, *rest], {"tea": count}: assert (rest, count) == ([2, 3], 2)
                case _: assert False
            """);
        Assert.Equal(["egg", "jam", "tea"], basket.Items);
        Assert.Equal((1, 2), (basket.Stock["jam"], tags.Count));
    }

    [Fact]
    public void Pythons_collections_become_the_type_that_is_asked_for()
    {
        Assert.Equal([1, 2], engine.Evaluate<IReadOnlyList<int>>("[1, 2]"));
        Assert.Equal<int>([1, 2], engine.Evaluate<ImmutableArray<int>>("[1, 2]"));
        Assert.Equal([1, 2], engine.Evaluate<ISet<int>>("[1, 2]").Order());
        Assert.Equal((1, 2.0), engine.Evaluate<(int, double)>("[1, 2]"));
        Assert.Equal([1.5], engine.Evaluate<SortedDictionary<string, double[]>>("{'a': (1.5,)}")["a"]);
        Assert.Equal(new Dictionary<string, object> { ["a"] = new object[] { 1.5 } }, engine.Evaluate("{'a': (1.5,)}"));
        Assert.Equal([0, 1], engine.Evaluate<IEnumerable<int>>("import itertools\nitertools.count()").Take(2));
        Assert.Equal(
            "The value has an item that should be String, not int.",
            Assert.Throws<InvalidCastException>(() => engine.Evaluate<string[]>("[1, 2]")).Message);
    }

    [Theory]
    [MemberData(nameof(Scalars))]
    public void A_value_becomes_Pythons_own_kind_and_comes_back_the_same(string expected)
    {
        var value = Samples[expected];
        engine.SetGlobal("value", value);
        Assert.Equal(expected, engine.Evaluate<string>("repr(value)"));
        var read = typeof(PythonEngine).GetMethod(nameof(engine.GetGlobal)).MakeGenericMethod(value.GetType());
        Assert.Equal(value, read.Invoke(engine, ["value", CancellationToken.None]));
    }

    [Fact]
    public void Enums_and_records_work_in_comparisons_and_patterns()
    {
        Assert.Equal(
            ["Level.Low", "origin", "on 2", "red", "other"],
            engine.Evaluate<string[]>("""
                def place(point):
                    match point:
                        case Pixel(_, _, colour): return colour
                        case Point(0, 0): return "origin"
                        case Point(X=x, Y=4): return f"on {x}"
                    return "other"
                was = f"{basket.Level}"
                basket.Level = Level.High
                assert basket.Level is Level.High > Level.Low and {Point(1, 2)} == {Point(1, 2)}
                [was, *map(place, [Point(0, 0), 2 * Point(1, 1) + Point(0, 2), Pixel(0, 0, "red"), basket])]
                """));
        Assert.Equal(Level.High, basket.Level);
    }

    [Fact]
    public async Task Tasks_streams_and_disposables_work_in_await_async_for_and_with()
    {
        Assert.Equal(
            "[1, 1] [0, 1, 2] gone",
            await engine.EvaluateAsync<string>("""
                import asyncio
                async def main():
                    with basket as entered:
                        counts = await asyncio.gather(entered.CountAsync(), entered.CountAsync())
                    async with basket:
                        ticks = [tick async for tick in basket.Ticks(3)]
                    try: await basket.FailAsync()
                    except KeyError as error: return f"{counts} {ticks} {error}"
                main()
                """));
        Assert.Equal(11, basket.Disposals);
    }

    public static TheoryData<string> Scalars => [.. Samples.Keys];

    private static Dictionary<string, object> Samples => new()
    {
        ["Decimal('1.50')"] = 1.50m,
        ["18446744073709551615"] = ulong.MaxValue,
        ["0.5"] = 0.5f,
        ["'x'"] = 'x',
        ["b'ab'"] = "ab"u8.ToArray(),
        ["(1, 'a')"] = (1, "a"),
        ["<Level.High: 2>"] = Level.High,
        ["<FileShare.ReadWrite: 3>"] = FileShare.Read | FileShare.Write,
        ["datetime.date(2020, 2, 29)"] = new DateOnly(2020, 2, 29),
        ["datetime.time(1, 2)"] = new TimeOnly(1, 2),
        ["datetime.timedelta(seconds=90)"] = TimeSpan.FromSeconds(90),
        ["datetime.datetime(2020, 1, 2, 3, 4, 5)"] = new DateTime(2020, 1, 2, 3, 4, 5),
        ["datetime.datetime(2020, 1, 2, 0, 0, tzinfo=datetime.timezone.utc)"] =
            new DateTime(2020, 1, 2, 0, 0, 0, DateTimeKind.Utc),
        ["datetime.datetime(2020, 1, 2, 0, 0, tzinfo=datetime.timezone(datetime.timedelta(seconds=3600)))"] =
            new DateTimeOffset(2020, 1, 2, 0, 0, 0, TimeSpan.FromHours(1)),
    };
}
