"""Answers each line of input, a program as a JSON string, with a line of JSON: its trace, or why it has none."""
import json
import os
import sys
import time
import warnings
from functools import partial

import probes

LONGEST_TRACE = 400_000
MOST_SECONDS = 0.5


def answer(source: str) -> dict[str, str]:
    try:
        code = compile(source, "program.py", "exec")
    except SyntaxError as error:
        return {"Invalid": str(error)}
    start = time.process_time()
    try:
        trace = probes.trace(partial(exec, code, probes.keep({"__name__": "__main__"})))
    except (MemoryError, ValueError):  # The probes cannot print an int of very many digits.
        return {}
    is_large = len(trace) > LONGEST_TRACE or "MemoryError" in trace or time.process_time() - start > MOST_SECONDS
    return {} if is_large else {"Trace": trace}


if sys.version_info[:2] != (3, 14):
    sys.exit(f"{sys.executable} is not CPython 3.14")
if sys.platform == "linux":
    import resource

    resource.setrlimit(resource.RLIMIT_AS, (1 << 29, 1 << 29))
warnings.simplefilter("ignore")
sys.unraisablehook = lambda unraisable: None
for line in sys.stdin:
    print(json.dumps(answer(json.loads(line))), flush=True)
os._exit(0)
