namespace Transpiler.Tests.Scripting;

public enum Level { Low = 1, High }

public record Point(int X, int Y)
{
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator *(int times, Point a) => new(times * a.X, times * a.Y);
}

public sealed record Pixel(int X, int Y, string Colour) : Point(X, Y);

/// <summary>A host's object, with a member of every kind.</summary>
public sealed class Basket : IDisposable, IAsyncDisposable
{
    public event EventHandler<string> Added;

    public string Owner { get; set; } = "Ann";

    public decimal Total { get; set; } = 10.50m;

    public int Number { get; init; } = 7;

    public Level Level { get; set; } = Level.Low;

    public List<string> Items { get; } = ["tea"];

    public Dictionary<string, int> Stock { get; } = new() { ["tea"] = 2 };

    public Basket Self => this;

    public int Disposals { get; private set; }

    internal string Hidden => Owner;

    public string this[int row, string column] => $"{row}{column}";

    public string Describe(int value) => "int";

    public string Describe(long value) => "long";

    public string Describe(double value) => "double";

    public string Describe(string value) => "string";

    public string Describe(bool value) => "bool";

    public string Describe(Point value) => "Point";

    public string Describe(Pixel value) => "Pixel";

    public string Describe(int[] value) => "int[]";

    public string Describe(IEnumerable<string> value) => "strings";

    public string Describe(Func<int, int> value) => "unary";

    public string Describe(Func<int, int, int> value) => "binary";

    public string Describe(object value) => "object";

    public string Label(string name, int count = 1, string unit = "kg") => $"{count}{unit} {name}";

    public int Sum(int first, params int[] rest) => first + rest.Sum();

    public bool TryFind(string name, out int count) => Stock.TryGetValue(name, out count);

    public string NameOf<T>(T value) => typeof(T).Name;

    public void Add(string item)
    {
        Items.Add(item);
        Added?.Invoke(this, item);
    }

    public async Task<int> CountAsync()
    {
        await Task.Delay(1);
        return Items.Count;
    }

    public async ValueTask FailAsync()
    {
        await Task.Delay(1);
        throw new KeyNotFoundException("gone");
    }

    public async IAsyncEnumerable<int> Ticks(int count)
    {
        for (var tick = 0; tick < count; tick++)
        {
            await Task.Delay(1);
            yield return tick;
        }
    }

    public void Dispose() => Disposals++;

    public async ValueTask DisposeAsync()
    {
        await Task.Yield();
        Disposals += 10;
    }
}
