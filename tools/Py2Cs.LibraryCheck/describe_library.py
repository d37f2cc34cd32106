"""Print what this CPython makes of each file of a library, as a line of JSON a file.

Usage: describe_library.py FOLDER FILTER, where an empty FOLDER means this CPython's own Lib.
"""

import ast
import json
import sys
import sysconfig
import time
import warnings
from pathlib import Path

REFUSALS = (SyntaxError, ValueError, RecursionError, MemoryError)


def compiles(source: bytes, path: Path) -> bool:
    try:
        compile(source, str(path), "exec", dont_inherit=True)
    except REFUSALS:
        return False
    return True


def describe(path: Path) -> dict[str, object] | None:
    source = path.read_bytes()
    start = time.process_time()
    try:
        tree = ast.parse(source)
    except REFUSALS:
        return None
    seconds = time.process_time() - start
    return {"path": str(path), "dump": ast.dump(tree), "compiles": compiles(source, path), "seconds": seconds}


def main(folder: str, name_filter: str) -> None:
    if sys.version_info < (3, 13):
        sys.exit("ast.dump has had its present format since Python 3.13.")
    warnings.simplefilter("ignore")
    sys.setrecursionlimit(20_000)
    sys.set_int_max_str_digits(0)
    root = Path(folder or sysconfig.get_path("stdlib"))
    for path in sorted(root.rglob("*.py")):
        name = path.relative_to(root)
        if "site-packages" not in name.parts and name_filter in name.as_posix() and (description := describe(path)):
            print(json.dumps(description))


if __name__ == "__main__":
    main(*sys.argv[1:])
