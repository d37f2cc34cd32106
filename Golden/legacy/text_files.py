# Files, os and os.path, with files that are dropped and never closed.
import os, stat, string, sys, time

home = os.path.join(os.environ.get("TMPDIR", os.environ.get("TEMP", "/tmp")), "text_files.%d" % os.getpid())
os.mkdir(home)
name = os.path.join(home, "notes.txt")

open(name, "wb").write("one\ntwo\ncaf\351\n")
print map(string.strip, open(name).readlines()[:2]), os.path.getsize(name), os.stat(name)[stat.ST_SIZE], len(os.stat(name))

log = open(name, "ab")
saved, sys.stdout = sys.stdout, log
print "four", 4,
print 4.5
sys.stdout = saved
log.writelines(["five\n", "six"])
log.close()

file = open(name, "rb")
number = 0
while 1:
    line = file.readline()
    if not line: break
    number = number + 1
    print number, len(line), ord(line[-1]),
print
file.seek(4)
print file.read(3), file.tell(), file.mode, file.closed and "closed" or "open"
file.seek(-3, 2)
print file.read(), `file.read()`
file.close()
try: file.read()
except ValueError: print "closed"

try: open(os.path.join(home, "absent"))
except IOError, (code, text): print code, text
try: os.stat(os.path.join(home, "absent"))
except IOError: print "never"
except os.error, error: print error.errno, os.path.basename(error.filename)

os.makedirs(os.path.join(home, "a", "b"))
os.rename(name, os.path.join(home, "a", "moved.txt"))
def visit(found, folder, names):
    names.sort()
    found.append((os.path.basename(folder)[:4], names[:]))
found = []
os.path.walk(home, visit, found)
print found, os.path.splitext("x/y.tar.gz"), os.path.split("/usr/lib/"), os.path.isdir(home) and "folder"

script = os.path.join(home, "settings")
open(script, "w").write("half = 7 / 2\nprint 'read', `half`\n")
settings = {}
execfile(script, settings)
exec open(script)
print settings["half"], half
os.remove(script)
os.remove(os.path.join(home, "a", "moved.txt"))
for folder in os.path.join(home, "a", "b"), os.path.join(home, "a"), home: os.rmdir(folder)

moment = time.gmtime(908653460)
year, month, day = moment[:3]
print year, month, day, tuple(moment), time.asctime(moment), time.strftime("%d %b %y %H:%M", moment)
print time.localtime(time.mktime((1998, 10, 17, 12, 0, 0, 0, 0, -1)))[:4], time.time() > 0 and time.clock() >= 0 and "running"
