"""Drives difflib, heapq, graphlib and colorsys."""
import colorsys
import difflib
import graphlib
import heapq


def numbers(seed, count, bound):
    for _ in range(count):
        seed = seed * 48271 % 2147483647
        yield seed % bound


WORDS = "ant bee cat dog eel fox gnu hen ibis jay <kite> l&mb".split()
before = [" ".join(WORDS[n] for n in numbers(line + 1, 5, 12)) + "\n" for line in range(40)]
after = [line.replace("cat", "cart").replace("dog ", "\t") for index, line in enumerate(before) if index % 7] + ["the end\n"]

matcher = difflib.SequenceMatcher(None, before, after)
print(matcher.ratio(), matcher.quick_ratio(), matcher.find_longest_match(), matcher.get_opcodes())
print(difflib.SequenceMatcher(difflib.IS_CHARACTER_JUNK, "".join(before), "".join(after)).get_matching_blocks()[:5])
print(*difflib.unified_diff(before, after, "a", "b", n=1), *difflib.context_diff(before, after), sep="")
delta = list(difflib.ndiff(before, after, linejunk=difflib.IS_LINE_JUNK))
print(*delta, list(difflib.restore(delta, 2)) == after, sep="")
print(difflib.get_close_matches("ibex", WORDS, cutoff=0.3), difflib.SequenceMatcher[str])
print(list(difflib.diff_bytes(difflib.unified_diff, [b"a\xff\n"], [b"b\n"])))
print(difflib.HtmlDiff(wrapcolumn=18).make_file(before[:9], after[:8], context=True))

heap = list(numbers(7, 200, 1000))
heapq.heapify(heap)
heapq.heappush(heap, -1)
print(heap, heapq.heappushpop(heap, 500), heapq.heapreplace(heap, 3), [heapq.heappop(heap) for _ in range(20)])
print(heapq.nlargest(4, heap, key=lambda n: n % 97), heapq.nsmallest(5, iter(heap)), heapq.nlargest(1, WORDS))
print(list(heapq.merge([1, 4, 9], [2, 2, 10], [], range(3))), list(heapq.merge("zb", "YA", key=str.lower, reverse=True)))

sorter = graphlib.TopologicalSorter({n: [m for m in numbers(n, 3, n)] for n in range(1, 30)})
sorter.prepare()
while sorter:
    ready = sorter.get_ready()
    print(ready)
    sorter.done(*ready)
try:
    list(graphlib.TopologicalSorter({"a": "b", "b": "c", "c": "a"}).static_order())
except graphlib.CycleError as error:
    print(repr(error))

for seed in range(1, 25):
    colour = [n / 255 for n in numbers(seed, 3, 256)]
    for there, back in ((colorsys.rgb_to_hls, colorsys.hls_to_rgb), (colorsys.rgb_to_hsv, colorsys.hsv_to_rgb),
                        (colorsys.rgb_to_yiq, colorsys.yiq_to_rgb)):
        print(there(*colour), back(*there(*colour)))
