namespace Py2Cs.Fuzzer.Generating;

/// <summary>Loops and functions on numbers, which are run often enough for their typed forms to take over.</summary>
internal static class LoopRules
{
    private const string Parameters = "xs, ys, grid, cells, o, s, a, b, n";

    public static Dictionary<string, Hole> Holes { get; } = new()
    {
        ["numeric"] = new([new("$helpers\n$looping", 2), "$helpers\n$calling", "$helpers\n$gathering"]),
        ["helpers"] = new(
        [
            "$constants\ndef p(a, b):\n $helping\ndef q(o, xs, a):\n $storing\ndef r():\n global g\n $shared\n"
                + "class Sized:\n @property\n def size(o):\n  return $sized\nCell.size = Sized.size",
        ]),
        ["shared"] = new(["g = (g * 5 + 1) % 64\nreturn g", "g $sign= 1\nif g $order 4:\n return 0\ng = 2\nreturn g"]),
        ["sized"] = new(["o.x $sign o.y", "o.x if o.x $order o.y else o.unit", "p(o.y, 2)"]),
        ["constants"] = new(["MASK = (1 << 64) - 1\nSIZE = 2**64", "MASK = 0xFFFFFFFF\nSIZE = 2**32\ninf = math.inf"]),
        ["storing"] = new(
        [
            "o.x = (o.x $sign a) % 7\nreturn o.x", "xs[1] $sign= a\nif xs[1] $order o.y:\n return 1\no.y = a\nreturn o.x",
            "o.x, xs[0] = xs[0], a\nreturn a", "if a $order 2:\n xs[-1] = o.unit\nreturn xs[-1]",
            "xs.append(a)\nreturn xs.pop()", "if len(xs) > 5:\n return xs.pop()\nxs.append(a)\nreturn xs[-2]",
            "o.x = (o.x * 6364136223846793005 + a) & MASK\nreturn o.x >> 59",
            "a = a $sign 2\no.y = a\nif a == 3:\n raise ValueError\nreturn xs[2]",
        ]),
        ["gathering"] = new([$"def f({Parameters}):\n i = 2\n $starts\n $gathered\nexercise(f, $data)"]),
        ["gathered"] = new(
        [
            new("return [$answer $clause]", 3), new("return sum($term $clause)", 3), "return sum(($term $clause), $atom)",
            "return any($answer $clause)", "return all($answer $clause)", "return max($answer $clause)",
            "return min(($term $clause), default=0)", "return tuple($answer $clause)",
            "xs.extend($term for i in range(n) if $check)", "e = ($check $clause)\nreturn any(e), all(e), list(e)",
        ]),
        ["clause"] = new([new("$source", 2), "$source if $check", "$source if $check if $check"]),
        ["source"] = new(
        [
            new("for i in range(n)", 3), "for i, d in enumerate(xs)", "for d, b in zip(xs, ys)", "for d in ys",
            "for d, c in grid", "for o in cells", "for i in reversed(range(n))", "for i, d in enumerate(s)",
            "for d in s.encode()",
        ]),
        ["helping"] = new(
        [
            "return a $sign b * 2", "return a if a $order b else b / 2", "return a, b", "return a $order b",
            "a = (a * 11400714819323198485 + b) & MASK\nreturn a ^ (a >> 31)",
            "return p(a $sign a, b - 1) $sign b if 1 <= b <= 6 else a",
            "for j in range(3):\n a = a $sign b\n if a $order j:\n  return j\nreturn a",
            "if not 0 < b < 5:\n return 1\nreturn p(a, b=b - 2) $sign p(b, b - 1) * a",
        ]),
        ["calling"] = new(
        [
            "def f(xs, o, a, b):\n $firsts\n $straight\n return $answer\n$starts\ni = 2\n"
                + $"for {Parameters} in samples($data):\n heat(f, xs, o, a, b)\n"
                + " attempt(f, xs, o, a, b)\n t(1, (xs, ys, grid, cells))",
        ]),
        ["straight"] = new(
            ["pass", "$effect", "$effect\n$effect", "if $check:\n return $answer\n$effect",
                "$effect\nif $check:\n raise ValueError", new("$searching", 2),
                "$header\n if $check:\n  return $answer\n $looking"]),
        ["answer"] = new([new("$term", 3), "$check", "($term, c)"]),
        ["looping"] = new(
        [
            new($"def f({Parameters}):\n global g\n $starts\n try:\n  $counted\n finally:\n  t(1, (a, b, c, g))\n"
                + "exercise(f, $data)", 4),
            $"def f({Parameters}):\n global g\n $starts\n $counted\n yield a, b, c, g\n"
                + "exercise(lambda *all: list(f(*all)), $data)",
            $"def f({Parameters}):\n $starts\n def inner():\n  global g\n  nonlocal a, b, c, d, k\n  $counted\n inner()\n"
                + " return a, b, c\nexercise(f, $data)",
            $"for {Parameters} in samples($data):\n $starts\n try:\n  $counted\n except Exception as e:\n  t(0, e)\n"
                + " t(1, (xs, ys, grid, cells, a, b, c, g))",
        ]),
        ["data"] = new(["int, $tag", "float, $tag"]),
        ["starts"] = new(["raw = bytearray(3)\n$firsts"]),
        ["firsts"] = new(["c = g = 0\nd = k = 1", "c, g, d, k = 0.5, 1, a, 0", "c, g, d, k = a, b, b, 2"]),
        ["counted"] = new(
        [
            new("for i in range(n):\n $turn", 4), "for i in range(n - 1, -3, -2):\n $turn\nelse:\n c = i",
            "for i, d in enumerate(xs):\n $turn", "for d, b in zip(xs, ys):\n i = k\n $turn", "for d in ys:\n i = 1\n $turn",
            "for d, c in grid:\n i = 0\n $turn", "for o in cells:\n i = 2\n $turn",
            new("i = 0\nwhile i < n:\n i += 1\n $turn", 2),
            "for k in range(2):\n for i in range(k, n):\n  $turn", "for i in reversed(range(1, n)):\n $turn",
            "for i, h in enumerate(s):\n d = ord(h)\n $turn", "e = s.encode()\nfor d in e:\n i = 1\n $turn",
        ]),
        ["turn"] = new(
        [
            "$step", new("$step\n$step", 2), "$step\n$step\n$step", "v = $term\n$step\n$place += v", "$repeated",
            "$step\n$repeated\n$step", "v = $term\n$repeated\n$place += v\n$repeated", "$searching\n$step",
            "v, w = $atom, $term\n$header\n v $sign= w\n $within\n$place = v", "if $check:\n $searching\n$repeated",
        ]),
        ["header"] = new(
        [
            new("for j in range(3):", 2), "for j in range(i + 1, n):", "for j in reversed(range(k, n, 2)):",
            "for j in range(n, i, -k):", "for j, d in enumerate(ys):", "for d, b in zip(xs, ys):\n j = 1",
            "for d in xs:\n j = k", "for d, c in grid:\n j = 0", "for o in cells:\n j = 2", "for d in grid[i]:\n j = i",
            "for i in range(2):\n j = 3", "for j in (2, -1, 0):", "for j, d in ((0, 1.5), (-2, 3)):",
            new("j = 0\nwhile j < i:\n j += 1", 2),
        ]),
        ["repeated"] = new(["$header\n $within", "$header\n $within\n $within"]),
        ["within"] = new(
        [
            new("$step", 3), "xs[j] $sign= $term", "$place = ys[j]", "if $check:\n $effect\n break",
            "o.x = $term\ncells[j].x += o.x",
        ]),
        ["searching"] = new(["$header\n $looking", "$header\n $looking\n $looking", "$header\n $looking\nelse:\n $effect"]),
        ["looking"] = new(
        [
            new("c $sign= $term", 2), "a = ys[j] $sign $term", "if $check:\n break", "if $check:\n b = j\n continue",
            "a, b = b, $term",
        ]),
        ["step"] = new(
        [
            new("$effect", 6), "if $check:\n $effect", "if $check:\n $effect\nelif $check:\n $effect\nelse:\n $effect",
            "if $check:\n $effect\n continue", "if i == 5 and $check:\n $effect\n break", "if i == 4 and $check:\n t(2, c)",
        ]),
        ["effect"] = new(
        [
            "$place, c = divmod($term, $factor)", "raw[$half] = $term & 255\nc = raw[1]", "raw[k] += $atom\nb = raw[0]",
            new("$place = $term", 5), new("$place $sign= $term", 4), "$place, $place = $term, $term", "$place = $place = $term",
            "$place, $place = grid[$at]", "xs[$at], xs[$at] = xs[$at], xs[$at]", "$place = $check", "k = (k + i) % 3",
            "xs.append(xs.pop() $sign $term)", "if len(ys) > 6:\n ys.pop()\nys.append($atom)", "xs[-2] += xs.pop()\nxs.append(1)",
            "$place = grid.pop()[0]\ngrid.append(xs)", new("$place = $word", 2), "c = $word\nc ^= c >> 7\n$place = c % 9",
            "$place = min($place, $atom + 1, float('inf'))", "if $check:\n $place = math.inf",
            "q(o, ys, $term)", "xs[q(o, xs, i) % 3] += o.x", "$place //= $factor",
            "grid[$at], grid[k] = grid[k], grid[$at]",
            new("if len(xs) < 2 * n:\n xs.append($term)", 2), "if len(ys) < 2 * n:\n ys.append($answer)", "grid[k].append($atom)",
        ]),
        ["place"] = new(
            [new("a", 2), "b", new("c", 3), "g", new("xs[$at]", 3), "ys[$at]", "grid[$at][$half]", "o.x", "cells[$at].y"]),
        ["at"] = new([new("i", 5), "i - 1", "k", "-1", "n - i", "i // 2", "(i + k) % n"]),
        ["half"] = new(["0", "1", "i & 1", "-2"]),
        ["sign"] = new([new("+", 3), new("-", 2), "*", "/"]),
        ["factor"] = new(["2", "7", "-3", "$atom"]),
        ["atom"] = new(
            [new("$place", 12), new("i", 2), "d", "k", "n", "1", "0", "-2", "0.5", "o.unit", "len(xs)", "len(s)",
                "math.pi", "True", "ord(s[$half])"]),
        ["term"] = new(
            ["$atom"],
            new("($term $sign $term)", 14), "($term % $factor)", "($term // $factor)", "(-$term)", "(+$term)", "(~$term)",
            "($term & $term)", "($term ^ $term)", "($term | 1)", "($term << 61)", "($term >> k)", "($term ** 2)",
            "($term ** 0.5)",
            "abs($term)", "min($term, $term)", "max($term, $term, $atom)", "int($term)", "float($term)", "math.sqrt($term)",
            "math.log2($term)", "math.acos($term)", "math.hypot($term, $atom)", "math.atan2($atom, $term)", "round($term)",
            "math.gcd($term, $atom)", "math.isqrt($term)", "math.pow($term, 2)", "d.bit_length()", "(cells[k] is o)",
            "math.floor($term)", "math.exp($term)", "math.log($term)", "($term if $check else $term)", "($term + ($check))",
            "($term * 4611686018427387904)", "($term or $term)", new("p($term, $atom)", 2),
            new("q(o, xs, $atom)", 3), "q(cells[$at], grid[k], $term)", "p($atom, b=$term)",
            "r()", "(g $sign r())", "o.size", "cells[$at].size", new("$word", 3), "(xs.pop() if len(xs) > 5 else $atom)",
            "(($term * 6364136223846793005 - $atom) & 0x7FFFFFFFFFFFFFFF)", "((($term ^ $atom) * 2**61 + $term) % 2**40)"),
        ["word"] = new(
            [new("(($term * 11400714819323198485 + $atom) & 0xFFFFFFFFFFFFFFFF)", 2), "(($atom - $term) % 2**64)",
                "(($term << 37 | $atom) & MASK)", "(($atom * -7) % SIZE)", "($atom & MASK)", "18446744073709551557"],
            "($word ^ $word)", "($word | $atom)", "($atom & $word)", "($word >> k)", "($word >> 11)", "($word % $factor)",
            "(($word << k) & MASK)", "(($word * $word) % SIZE)", "($word if $check else $atom)"),
        ["check"] = new(
            [new("$term $order $term", 8), "$atom", "0 <= $term < $term", "$atom is None", "s[$at] == s[k]", "s[$at] != 'a'"],
            "($check and $check)", "($check or $check)", "(not $check)"),
        ["order"] = new(["<", "<=", "==", "!=", ">", ">="]),
    };
}
