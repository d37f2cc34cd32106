namespace Py2Cs.Fuzzer.Generating;

/// <summary>
/// Expressions, sorted by the type that they mostly have, so that a program gets somewhere before it raises. No value has an
/// address in its repr or an order that depends on hashes, and what multiplies a size is a small literal.
/// </summary>
internal static class ExpressionRules
{
    public static Dictionary<string, Hole> Holes { get; } = new()
    {
        ["var"] = new(["a", "b", "c"]),
        ["small"] = new(["0", "1", "2", "3", "-1", "-2"]),
        ["edge"] = new(
        [
            "2**63", "(2**63 - 1)", "9223372036854775807", "-9223372036854775808", "9223372036854775808", "(-2**63 - 1)",
            "2**64", "4294967296", "2147483647", "-2147483648", "9007199254740993", "3037000500", "10**30", "0.0", "-0.0",
            "NAN", "INF", "-INF", "0.1", "-2.5", "1e308", "5e-324", "1e16", "9223372036854775808.0", "True", "False", "2j",
        ]),
        ["op"] = new([new("+", 6), new("-", 5), "/", "//", "%", "&", "|", "^"]),
        ["cmp"] = new(["<", "<=", ">", ">=", "==", "!="]),
        ["num"] = new(
            [new("$var", 12), new("$small", 7), new("$edge", 3), "Spy($small)", new("i", 12, Place.Item), "g"],
            new("t($tag, $num)", 14), new("($num $op $num)", 10), "$var $op $num $op $num", "($num * $small)", "($edge * $edge)",
            "($edge $op $edge)", "($small ** $small)", "($edge ** $small)", "($num << $shift)", "($num >> $shift)", "(-$num)",
            "(~$num)", "(+$num)", "abs($num)", new("($num if $test else $num)", 2), "($num and $num)", "($num or $num)",
            "len($seq)", "$seq[$small]", "xs[$num]", "$spy.x", "$spy[$any]", "$spy[$num:$num, ...]", "($test)", "$any",
            new("(b := $num)", 2, Place.Walrus), new("(c := $num)", 1, Place.Walrus), new("bump()", 5), "$call",
            "echo($arguments)", "$spy.method($arguments)", "fail($error)", "later(lambda: $lambda)",
            "(lambda a, k=$num: $lambda)($num)", "sum($lazy for i in $iterable)", "max($num, $num)", "divmod($num, $num)[1]",
            "{1: $num, $small: $num}[1]", "len({$num, $small, *$seq})", "int($num)", "float($num)", "round($num, $small)",
            "{$var: 1, s: 2}.setdefault($num, 0)",
            "($num\n $op $num)", "echo($num,\n $num)", "xs[\n $num]", "($spy\n .method($num))",
            "xs.pop()", "(xs.append($num) or 1)", "next(($lazy for i in $iterable if $lazy), 0)",
            new("(yield $num)", 6, Place.Yield), new("(yield from $delegate)", 2, Place.YieldFrom),
            new("(await $awaitable)", 8, Place.Await), new("super().m($num)", 4, Place.Method),
            new("self.__p", 4, Place.Method)),
        ["odd"] = new([new("$var", 3), "None", "s", "$small", "0.5", "o"], "t($tag, $odd)", "$text"),
        ["failing"] = new(
            ["6 // i", "xs[i]", "{1: 2}[i]", "int(s) + i", "i.x", "i + $odd", "t($tag, i) - 6 % (i - 2)", "$inner"]),
        ["shift"] = new(["0", "1", "31", "62", "63", "64", "-1"]),
        ["test"] = new(
            ["$var", "$var $cmp $num", "True", "$num"],
            new("$num $cmp $num", 4), new("$num $cmp $num $cmp $num", 3), "$num $cmp $num $cmp $num $cmp $num",
            new("(not $test)", 2), new("($test and $test)", 2), new("($test or $test)", 2), "($test if $test else $test)",
            "$num in $seq", "$num not in $seq", "$num $cmp $num in $seq", "$var is None", "$var is not None", "$any $cmp $any",
            "$text $cmp $text", "$text in $text", "$spy", "($test\n and $test)", "($num\n $cmp $num\n $cmp $num)",
            "($num\n if $test\n else $test)", "any($lazy for i in $iterable)", "all([$inner for i in $iterable])",
            "isinstance($any, (int, str))", "{$var: 1, s: 2} == {s: 2, $num: 1}"),
        ["seq"] = new(
            [new("xs", 3), "[1, 2]", "(3, 0, 1)", "range(2)", "[$var, $var]", "[]"],
            new("[$num, $num]", 2), new("($num, $num)", 2), "[$num, *$seq]", "(*$seq, $num)", "t($tag, $seq)",
            "$seq[$bound:$bound]", "$seq[$bound:$bound:$bound]", "(xs + [$num])", "list($iter)", "sorted($iter)",
            new("[$inner for i in $iterable]", 2), "[$inner for i in $iterable if $inner]", "[$inner for a, i in $pairs]",
            "[$inner for a in $iterable for i in $nested if $inner]", "tuple($lazy for i in $iterable)",
            "[$inner\n for i in $iterable\n if $inner]", "tuple($lazy\n for i in\n $iterable)", "[$inner for a, i\n in $pairs]",
            "[f() for f in [lambda: $closure for i in $iterable]]", "sorted($seq, key=lambda a: $lambda)",
            new("[$inner async for i in Items(1, $var)]", 3, Place.Await)),
        ["bound"] = new([new("", 3), new("$small", 3), "$edge"], "$num"),
        ["iter"] = new([new("$seq", 5), "Items($var, 1)"], new("Items($num, $num)", 2), "$spy", "$generator"),
        ["pairs"] = new(["enumerate(xs)", "zip(xs, Items(1, 2))", "{1: $var, 2: 0}.items()", "[(1, 2), xs]"]),
        ["text"] = new(
            [new("s", 4), "''", "'ab'", "'\U0001F600é'", @"'\ud800'", @"'\udc00\U00010000'", @"'\uffff\0'"],
            "($text + $text)", "($text * $small)", "$text[$small]", "$text[$bound:$bound:$bound]", "str($any)", "t($tag, $text)",
            new("f'{ $num }-{ $any !r}'", 2), "f'{ $num :$spec}{ $text :>{ $small }}'", "f'{$var = }'",
            "('%s %5.2f' % ($any, $num))", "$text.join([$text, $text])", "$text.upper()",
            "repr(t'{ $num !r:>{ $small }}')", "'{} {k}'.format($any, k=$num)"),
        ["spec"] = new(["5", ".2f", "+,", "x", "^7.3g", ".3e", "08"]),
        ["spy"] = new([new("o", 3), "Spy($small)"], "t($tag, $spy)", "($spy $op $num)", "($num * $spy)"),
        ["any"] = new(
            [new("$num", 5), new("$seq", 2), new("$text", 2), "None", @"B'z\xff'", "$spy"],
            "{$small: $any, $text: $num}", "{**{1: $num}, $num: $num}", "{$inner: $inner for i in $iterable}", "($any $op $any)",
            "{$inner: $inner\n for i in $iterable}", "{$num:\n $num,\n $any: 1}"),
        ["arguments"] = new(
        [
            "$num, $num", "$num, k=$num", "k=$num, j=$any", "*$iter, $num", "$num, *$seq, k=$num", "k=$num, *$seq",
            "$num, **{'k': $num}, j=$num", "*$iter, k=$num", "**{'k': $num}, k=$num",
        ]),
        ["signature"] = new(
            [new("a, b=2", 4), "a, b=$num", "a, /, b=$num, *, k=$num", "a=1, *k, b=0", "b=1, a=0, **k", "a: int, b: Absent = 1"]),
        ["passed"] = new(
            [new("$num", 8), new("$num, $num", 2), new("$num, b=$num", 3), "b=$num, a=$num", "*[$num], **{'b': $num}", "*$seq"]),
        ["error"] = new(
            [new("ValueError($tag)", 3), new("KeyError($tag)", 3), "StopIteration($tag)", "GeneratorExit()", new("$group", 2)],
            "ValueError($num)", "t($tag, KeyError($tag))"),
        ["group"] = new(
        [
            "ExceptionGroup('g', [ValueError($tag), KeyError($tag)])",
            "ExceptionGroup('g', [TypeError($tag), ExceptionGroup('h', [KeyError($tag), ValueError($tag)])])",
        ]),
        ["kind"] = new(
            [new("Exception", 5), new("ValueError", 2), "LookupError", "(KeyError, TypeError)", "NameError", "BaseException",
            new("(TypeError, ZeroDivisionError, LookupError)", 3),
            new("(ZeroDivisionError, ValueError)", 2), new("(AttributeError, LookupError, ValueError, ArithmeticError)", 4),
            new("KeyError.__base__", 2), new("(ValueError, ZeroDivisionError.__base__)", 2), "KeyError.absent"],
            "(ValueError if $test else Exception)", "(KeyError, Exception)[t($tag, $small)]"),
        ["manager"] = new([new("Manager($num, 'pass')", 4), new("Manager($num, 'swallow')", 4), "Manager($num, 'exit')",
            "Manager($num, 'enter')"]),
        ["target"] = new(
            [new("$var", 8), "g"],
            new("$spy.x", 4), new("$spy[$num]", 4), new("xs[0]", 2), "xs[t($tag, -1)]", "xs[$num]", "$seq[$small]",
            "($spy\n .x)", "(\n xs[$num])"),
        ["pattern"] = new(
            ["0", "1 | 2", "-1", "None", "True", "'ab'", "int()", "float() | str()", "-0.0", "9223372036854775808", "o.x"],
            "[$plain, $pattern]", "[a, $plain]", "[b, *xs]", "(*_, $pattern)", "[a, b]", "{1: $pattern}", "{1: a, **c}",
            "int(b)", "Spy(a, $plain)", "Spy(y=c)", "(0 | 1 | [_, _]) as c", "[$plain, a] | [a]"),
        ["plain"] = new(["0", "1 | 2", "int()", "_", "[_, _]"]),
        ["decorators"] = new([new("", 6), "@keep\n", "@(t($tag, $num), keep)[1]\n@keep\n"]),
        ["generic"] = new([new("", 8), "[T]", "[T: int, *U]"]),
        ["script"] = new(["'nnnnnnnn'", "'nsssssss'", "'nsntnsn'", "'nntnn'", "'ncn'", "'nsscn'", "'ntc'", "'tn'"]),
    };
}
