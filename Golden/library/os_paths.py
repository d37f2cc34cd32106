# Both families of path rules, on the spellings where they are easiest to get wrong.
import ntpath
import posixpath

PATHS = ["", ".", "/", "//", "///a//", "//host/share/x", "a/b/../../..", "/../a/./b/", "a.tar.gz", ".profile", "..a.b", "d.x/e",
         "C:", "c:a\\b", "C:\\a\\..\\..\\b\\", "\\\\host\\share", "\\\\?\\UNC\\h\\s\\f", "\\a"]
for rules in posixpath, ntpath:
    print(rules.__name__, rules.sep, rules.altsep, rules.pathsep)
    for path in PATHS:
        print(repr(path), *(getattr(rules, name)(path) for name in "split splitext splitroot normpath normcase isabs".split()),
              [rules.join(path, other) for other in ("x", "", "/r", "c:y")])
    print(rules.commonpath(["/a/b/c", "/a/b//d/"]), rules.commonprefix(["abc", "abd"]), rules.basename(b"a/b"))
    for action in lambda: rules.join("a", b"b"), lambda: rules.commonpath([]), lambda: rules.dirname(3):
        try:
            action()
        except (TypeError, ValueError) as error:
            print(type(error).__name__, error)
print(posixpath.relpath("/a/b/c", "/a/x/y"), posixpath.relpath("/a", "/a"), posixpath.commonprefix([]))
