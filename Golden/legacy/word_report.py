#! /usr/local/bin/python
"""Counts words and lays them out in columns, with tabs for indentation."""
import string, sys

TEXT = """It was the best of times, it was the worst of times,
it was the age of wisdom; it was the age of foolishness."""

def tally(text):
	counts = {}
	blank = string.maketrans(",;.", "   ")
	for word in string.split(string.lower(string.translate(text, blank))):
		try:
			counts[word] = counts[word] + 1
		except KeyError:
			counts[word] = 1
        return counts

def by_count((word1, n1), (word2, n2)):
	return cmp(n2, n1) or cmp(word1, word2)

def report(counts):
	rows = counts.items()
	rows.sort(by_count)
	total = reduce(lambda a, b: a + b, counts.values(), 0)
	width = max(map(len, counts.keys()))
	for word, n in rows[:6]:
		share = 100.0 * n / total
		print "%-*s %3d %5.1f%% %s" % (width, word, n, share, "#" * n)
	print "%(total)d words, widest %(width)s" % vars()
	print string.center("end", 10) + "|", string.center("ends", 9) + "|", string.zfill(-42, 6), string.zfill("7", 3)

report(tally(TEXT))
print string.split(" a  b c ", None, 1), string.split("a,b,,c", ",", 2), string.split("", ","), string.split("")
print string.find("banana", "na", 3), string.rindex("banana", "a"), string.count("banana", "an"), string.expandtabs("a\tb", 4)
print string.atoi("0x1F", 0), string.atoi("017", 0), string.atoi(" -12 "), string.atof("1e3"), string.replace("aaa", "a", "b", 2)
print "%5s|%-5s|%.2s|%c%c|%+d|% d|%05d|%#x|%#o|%#6o|%e|%g|%d" % (1, [2], "abc", 72, "i", 3, 4, -5, 255, 8, 8, 1234.5, 1e-5, 3.9)
print "%s" % (1,), "%s" % ((1, 2),), "%s and %s" % (0.1 + 0.2, 1e20), 'it' "'s", r"a\n", "\101\x42", `"it's"`, `'say "x"'`
for template, values in [("%d", "x"), ("%s %s", (1,)), ("%s", (1, 2)), ("%(a)s", 1)]:
	try: template % values
	except TypeError: print "TypeError",
print
print __doc__[:12], __name__, len(sys.argv)
