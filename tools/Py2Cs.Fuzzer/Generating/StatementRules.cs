namespace Py2Cs.Fuzzer.Generating;

/// <summary>Statements. A hole that stands alone on its line is filled with lines at that indentation.</summary>
internal static class StatementRules
{
    public static Dictionary<string, Hole> Holes { get; } = new()
    {
        ["statement"] = new(
            [new("$simple", 12), new("$jump", 2)],
            new("if $test:\n $block$else", 4),
            "if $test:\n $block\nelif $test:\n $block$else",
            new("for $target in $iter:\n tick()\n $loop$else", 2),
            new("for $var in range($small, 3):\n $loop$else", 2),
            "for $target, $target in $pairs:\n tick()\n $loop$else",
            "for $var in $owned:\n tick()\n $loop$else",
            "while $test:\n tick()\n $loop$else",
            "while True:\n tick()\n $loop",
            new("try:\n $risky\n$handler$else", 4),
            "try:\n $risky\n$handler\n$handler$else\nfinally:\n $block",
            new("try:\n $foreseen\nexcept (TypeError, ArithmeticError, LookupError, ValueError) as e:\n t($tag, e)$else", 6),
            "try:\n $risky\nexcept:\n $handling",
            new("try:\n $risky\nfinally:\n $block", 3),
            "try:\n $risky\nfinally:\n $handling",
            "try:\n $risky\nexcept* $kind as e:\n t($tag, e)\n $starred$else",
            "try:\n $block\n raise $group\nexcept* $kind:\n $starred\nexcept* $kind:\n handled()\n $starred",
            "try:\n $risky\nexcept* $kind:\n $starred\nfinally:\n $block",
            new("with $managers:\n $risky", 3),
            new("async with $managers:\n $risky", 4, Place.Await),
            new("async for $target in $stream:\n tick()\n $loop$else", 4, Place.Await),
            "match $any:\n $case\n $case",
            "match $num, $num:\n $case\n case $catchall:\n  $block",
            new("$definition", 3)),
        ["else"] = new([new("", 2), "\nelse:\n $block"]),
        ["risky"] = new([new("$block", 2), "$block\n$jump", "$block\n$raise", "if $test:\n $jump\n$block", "$attempt\n$block"]),
        ["attempt"] = new(
        [
            "$call", "$var = $call", "a += $call", "a, b = $call", "xs.append($call)", new("return $call", 1, Place.ReturnValue),
            "fail($error)", "c = {1: 2}\nb = c[a]", "c = {0: 2}\nc[a] += 1", "o.method($num)", "b: int = $call",
            "b = int($text)", "xs.append(float(s))", "c = next(iter($seq))", "c = next($generator)", "$recursion",
            "a, b = $seq", "b = $var.real + $spy.x", "c = $var.count($num)", "c = {1: 2}[$num] + $seq[$num]", "xs.remove($num)",
            "b = xs.index($num) + xs.pop($small)", "c = {0: 2}\ndel c[a]", "$target $op= $call", "g += int($text)",
            new("$foreseen", 6),
        ]),
        ["foreseen"] = new(
        [
            "c = [$failing for i in $iterable]", "c = {$failing: $failing for i in $iterable if $failing}", "c = list($owned)",
            "c = sum($failing for i in $iterable)", "c = xs and [$failing for a, i in $pairs]", "c = $odd $op $odd $op $odd",
            new("$target $op= $odd", 2), "if $odd $cmp $odd:\n $simple", "c = $odd * $odd", "c = sum(produce($seq))",
            "c = list(produce(produce($seq)))", new("for $var in produce($seq):\n tick()\n $loop$else", 3),
            "made = produce((2, $small, 3))\nfor b in made:\n for a in range(2):\n  g += a * b",
        ]),
        ["handling"] = new([new("$block", 2), "handled()\n$block", "$block\nraise", "$jump"]),
        ["handler"] = new(
        [
            new("except $kind:\n $handling", 3), new("except $kind as e:\n t($tag, e)\n $handling", 3),
            "except $kind as c:\n $handling", "except $kind as e:\n later(lambda: e)\n $block\n raise $error from e",
        ]),
        ["managers"] = new([new("$manager", 2), new("$manager as $target", 2), "$manager as $var, $manager"]),
        ["case"] = new([new("case $pattern:\n $block", 2), "case $pattern if $test:\n $block", "case a if $test:\n $block"]),
        ["catchall"] = new(["_", "a, b", "(b, _)"]),
        ["raise"] = new([new("raise $error", 6), "raise $error from $error", "raise KeyError from None", "raise", "1 // 0"]),
        ["jump"] = new(
        [
            new("break", 6, Place.Jump), new("continue", 6, Place.Jump), new("return $num", 4, Place.ReturnValue),
            new("return", 1, Place.Return), "$raise", new("t($tag, $var)", 2),
        ]),
        ["simple"] = new(
        [
            new("t($tag, $any)", 6), new("t($tag, (a, b, c))", 4), "t($tag, (g, xs, s))", new("$target = $num", 8),
            "$target = $target = $num", new("$target, $target = $num, $num", 2), "$target, $target = $iter",
            "$target, *xs = $iter", "$target, ($target, $target) = $num, $seq", "a, b = b, a", "b: int = $num", "$var = $any",
            new("$target $op= $num", 6), "$target *= $small", "$target >>= $shift", "xs = [*$seq]", "xs += $seq",
            "xs[$bound:$bound] = $iter", "s = $text", new("s += $text", 2), "o = $spy", "xs.append($num)", new("del $var", 2),
            "del $spy.x, xs[$num]", "del $spy[$num], g", "$num", "$test", "assert $test, $num", "handled()", "$call", "pass",
            "print(ascii($any), $small, sep=str($small))", "later(lambda: (a, b))", "del a, (b, c)", "$spy.x: int",
            new("$recursion", 2, Place.Return), "from math import inf as $var", "type Alias = $var\nlater(lambda: Alias.__value__)",
            "xs[$bound:$bound] += $seq",
            new("t($tag, ('a' in locals(), 'b' in locals(), 'c' in locals()))", 1, Place.Return),
            new("yield $num", 8, Place.Yield), new("$target = yield", 3, Place.Yield),
            new("yield from $delegate", 3, Place.YieldFrom), new("await $awaitable", 8, Place.Await),
            new("self.__p $op= $num", 4, Place.Method),
        ]),
        ["locals"] = new(
        [
            new("c, xs, s = 3, [1, 2], 'x'\no = Spy(1)", 5), "c = 0\nxs = [a]\ns = ''\no = Spy(2)",
            new("global c, xs, s, o", 2),
            new("c, xs, s, o = 1, [1], 'x', Spy(1)\ndef bump():\n nonlocal a, c, xs, s, o\n $rebinding\n return 1", 3),
        ]),
        ["rebinding"] = new(["a = c = 7", "a, xs, s, o = 5, [6, 7], 'z', Spy(4)", "a = 0\ndel c"]),
        ["captured"] = new(["", "", "nonlocal c\n", "nonlocal c, s\n", "global g\n"]),
    };
}
