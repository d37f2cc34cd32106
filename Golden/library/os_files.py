# Files, folders and descriptors in a scratch folder, with the errors that the system gives.
import errno
import os
import stat

top = os.path.join(os.environ.get("TMPDIR", os.environ.get("TEMP", "/tmp")), "py2cs-" + os.urandom(8).hex())
at = lambda *parts: os.path.join(top, *parts)


def attempt(action, *names):
    try:
        action(*map(at, names))
    except OSError as error:
        print(action.__name__, type(error).__name__, errno.errorcode[error.errno], str(error).replace(top, "").replace("\\\\", "/"))


os.makedirs(at("a", "deep"))
os.makedirs(at("a"), exist_ok=True)
open(at("a", "note.txt"), "w").write("never closed")
print(os.path.getsize(at("a", "note.txt")), os.path.isfile(at("a", "note.txt")), os.path.isdir(at("a")), os.path.exists(at("b")))
descriptor = os.open(at("log"), os.O_RDWR | os.O_CREAT | os.O_EXCL | os.O_APPEND, 0o600)
os.write(descriptor, b"one")
os.lseek(descriptor, 0, os.SEEK_SET)
os.write(descriptor, b"two")
os.lseek(descriptor, 1, os.SEEK_SET)
print(os.read(descriptor, 99), stat.filemode(os.fstat(descriptor).st_mode))
os.fdopen(descriptor).close()
os.utime(at("log"), (1, 86400.5))
print(os.stat(at("log")).st_mtime, os.stat(at("log"))[stat.ST_MTIME], os.stat(at("log")).st_mtime_ns)

attempt(os.mkdir, "a")
attempt(os.mkdir, "no/such")
attempt(os.rmdir, "a")
attempt(os.rmdir, "log")
attempt(os.remove, "absent")
attempt(os.listdir, "log")
attempt(os.rename, "absent", "other")
attempt(os.replace, "log", "a")
attempt(os.stat, "log/inside")

os.renames(at("log"), at("b", "log"))
with os.scandir(at("a")) as entries:
    print(sorted((entry.name, entry.is_dir(), isinstance(entry, os.PathLike)) for entry in entries))
for folder, folders, files in os.walk(top):
    folders.sort()
    print(os.path.relpath(folder, top), folders, files)
for folder, folders, files in os.walk(top, topdown=False):
    for name in files:
        os.unlink(os.path.join(folder, name))
    os.rmdir(folder)
print(os.path.lexists(top))

os.environ["PY2CS_SAMPLE"] = "set"
print(os.path.expandvars("$PY2CS_SAMPLE/${PY2CS_SAMPLE}/$PY2CS_ABSENT"), os.environ.pop("PY2CS_SAMPLE"), os.getenv("PY2CS_SAMPLE", 0))
print(stat.S_ISDIR(0o40755), stat.S_IMODE(0o104755), stat.filemode(0o104754), errno.ETIMEDOUT, errno.ENOTEMPTY, errno.ECANCELED)
