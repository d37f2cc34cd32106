namespace Py2Cs.Runtime;

internal enum BinaryOperation
{
    Add, Subtract, Multiply, MatrixMultiply, Divide, FloorDivide, Modulo, DivMod, Power,
    LeftShift, RightShift, BitAnd, BitOr, BitXor,
}

/// <summary>The special methods of a binary operator, and how messages spell it.</summary>
internal sealed class OperatorMethods(string stem, string symbol, string? inPlaceSymbol = null)
{
    private static readonly OperatorMethods[] All =
    [
        new("add", "+"), new("sub", "-"), new("mul", "*"), new("matmul", "@"), new("truediv", "/"), new("floordiv", "//"),
        new("mod", "%"), new("divmod", "divmod()"), new("pow", "** or pow()", "**="),
        new("lshift", "<<"), new("rshift", ">>"), new("and", "&"), new("or", "|"), new("xor", "^"),
    ];

    public Slot Forward { get; } = new($"__{stem}__");

    public Slot Reflected { get; } = new($"__r{stem}__");

    public Slot InPlace { get; } = new($"__i{stem}__");

    public string Symbol { get; } = symbol;

    public string InPlaceSymbol { get; } = inPlaceSymbol ?? symbol + "=";

    public static OperatorMethods Of(BinaryOperation operation) => All[(int)operation];
}
