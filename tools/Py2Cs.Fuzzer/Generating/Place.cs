namespace Py2Cs.Fuzzer.Generating;

/// <summary>What Python allows at a place in a program.</summary>
[Flags]
internal enum Place
{
    None = 0,
    Return = 1,
    ReturnValue = 2,
    Jump = 4,
    Yield = 8,
    YieldFrom = 16,
    Await = 32,
    Walrus = 64,

    /// <summary>A walrus may stand in a comprehension, as it may not in a class body.</summary>
    InnerWalrus = 128,
    Nonlocal = 256,

    /// <summary>Inside a comprehension, whose variable <c>i</c> is bound.</summary>
    Item = 512,

    /// <summary>Directly in a method.</summary>
    Method = 1024,

    Function = Return | ReturnValue | Walrus | InnerWalrus | Nonlocal,
}
