"""Record what CPython 3.14 makes of programs, as test data for the parser and the static rules.

  record_answers.py programs INPUT.txt OUTPUT.json            a program a line, with "⏎" for a line end
  record_answers.py mutations SEED COUNT OUTPUT.json FILE...  statements of the files, each damaged at random
  record_answers.py annotations INPUT.txt OUTPUT.json         an expression a line, and the text stored for it
  record_answers.py spans INPUT.txt OUTPUT.json               a program a line, and the offsets of its nodes
"""

import ast
import io
import itertools
import json
import random
import sys
import tokenize
import warnings
from collections.abc import Iterable, Iterator
from pathlib import Path

type Answer = dict[str, object]

PLACED_NODES = (ast.stmt, ast.expr, ast.pattern, ast.excepthandler)
LONGEST_STATEMENT = 400
INSERTIONS = [
    *"( ) [ ] { } , : ; . = == := * ** - / @ -> ! \\ ' \" # $".split(),
    *"_ x 1 1. 0x 'a' f' f'{ b'a' ... None async await yield lambda".split(),
    *"not in is if else elif for as from import def class return del global nonlocal with try except match case type".split(),
    *["\n", "\n    ", "\t", " "],
]


def answer(source: str) -> Answer:
    try:
        compile(source, "<test>", "exec", dont_inherit=True)
    except SyntaxError as error:
        place = {"line": error.lineno, "column": error.offset}
        return {"source": source, "type": type(error).__name__, "message": error.msg, **place}
    return {"source": source, "dump": ast.dump(ast.parse(source))}


def stored_annotation(expression: str) -> Answer:
    namespace: dict[str, dict[str, str]] = {}
    exec(f"from __future__ import annotations\nx: {expression}", namespace)
    return {"source": expression, "dump": namespace["__annotations__"]["x"]}


def spans(source: str) -> Answer:
    """The spans of an ASCII program's statements, expressions, patterns and handlers, outside f-strings."""
    starts = [0, *itertools.accumulate(len(line) + 1 for line in source.split("\n"))]

    def walk(node: ast.AST) -> Iterator[tuple[int, int]]:
        if isinstance(node, PLACED_NODES) and node.end_lineno and node.end_col_offset:
            yield starts[node.lineno - 1] + node.col_offset, starts[node.end_lineno - 1] + node.end_col_offset
        if not isinstance(node, (ast.JoinedStr, ast.TemplateStr)):
            for child in ast.iter_child_nodes(node):
                yield from walk(child)

    return {"source": source, "dump": " ".join(f"{start}-{end}" for start, end in sorted(walk(ast.parse(source))))}


def statements(paths: Iterable[str]) -> Iterator[str]:
    """Every short statement, moved to the margin."""
    for path in paths:
        text = Path(path).read_text(encoding="utf-8")
        lines = text.split("\n")
        for node in ast.walk(ast.parse(text)):
            if isinstance(node, ast.stmt):
                margin = " " * node.col_offset
                source = "".join(line.removeprefix(margin) + "\n" for line in lines[node.lineno - 1 : node.end_lineno])
                if len(source) <= LONGEST_STATEMENT:
                    yield source


def mutate(source: str, chance: random.Random) -> str:
    """Delete, replace or insert a token."""
    token = chance.choice(list(tokenize.generate_tokens(io.StringIO(source).readline))[:-1])
    lines = source.split("\n")
    start, end = (sum(len(line) + 1 for line in lines[: row - 1]) + column for row, column in (token.start, token.end))
    new = chance.choice(INSERTIONS)
    return source[:start] + chance.choice(["", new, f"{new} {source[start:end]}"]) + source[end:]


def mutations(seed: int, count: int, paths: list[str]) -> Iterator[Answer]:
    chance = random.Random(seed)
    sources = sorted(set(statements(paths)))
    while count:
        try:
            yield answer(mutate(chance.choice(sources), chance))
        except (tokenize.TokenError, SyntaxError, ValueError):
            continue  # Not a whole statement on its own, or CPython fails to describe it.
        count -= 1


def lines_of(path: str) -> list[str]:
    return [line.replace("⏎", "\n") for line in Path(path).read_text(encoding="utf-8").split("\n") if line]


def main(arguments: list[str]) -> None:
    warnings.simplefilter("ignore")
    answers: Iterable[Answer]
    match arguments:
        case ["programs", source, output]:
            answers = (answer(line + "\n") for line in lines_of(source))
        case ["annotations", source, output]:
            answers = map(stored_annotation, lines_of(source))
        case ["spans", source, output]:
            answers = (spans(line) for line in lines_of(source) if line.isascii() and "dump" in answer(line))
        case ["mutations", seed, count, output, *paths]:
            answers = mutations(int(seed), int(count), paths)
        case _:
            sys.exit(__doc__)
    Path(output).write_text("[\n" + ",\n".join(map(json.dumps, answers)) + "\n]\n", encoding="ascii")


if __name__ == "__main__":
    main(sys.argv[1:])
