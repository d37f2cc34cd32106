# Regular expressions and options, as a script that reads a server's log uses them.
import re, getopt, string

LINE = re.compile(r'^(?P<host>[\w.]+) - \[(\d+)/(\w+)\] "(GET|POST) ([^ "]*)" (\d{3})( \d+)?$', re.I | re.M)
LOG = """ftp.example.org - [17/Oct] "GET /index.html" 200 1043
10.0.0.7 - [18/Oct] "post /cgi-bin/form" 500
garbage"""

for line in string.split(LOG, "\n"):
    match = LINE.match(line)
    if match is None:
        print "bad line:", line
        continue
    print match.group("host"), match.group(4, 6), match.groups()[-1], match.span(5), match.groupdict()
print LINE.groupindex, LINE.flags, LINE.pattern[:5], LINE.search(LOG, 10).start()
print re.sub(r"(\w+)@(\w+)", r"\2 at \g<1>", "me@here you@there"), re.subn("o", "0", "foo boo", 3)
print re.sub(r"\d+", lambda match: `int(match.group(0)) / 2`, "7 and 30"), re.sub("x*", "-", "abxd")
print re.split(r"\W*", "one, two"), re.split("([,;])", "a,b;c", 1), re.findall(r"(\w)=(\d)", "a=1 b=2"), re.escape("a.b c")
print re.match(r"\w+", "caf\351").end()
try: re.compile("(unclosed")
except re.error: print "bad pattern"

print getopt.getopt(["-vo", "out", "-n3", "--wid=4", "--help", "file", "-x"], "vo:n:", ["width=", "help"])
print getopt.getopt(["-v", "--", "-v"], "v")
for arguments in ["-z"], ["-o"], ["--nothing"]:
    try: getopt.getopt(arguments, "o:")
    except getopt.error, message: print message

# Spellings that later versions refuse or read differently.
print re.match("a(?i)", "A").group(), re.match(r"\q\_[[\e]+", "q_[e").group(), re.match("a{,2}", "a{,2}").end(), `re.sub("a", r"\q\n", "a")`
