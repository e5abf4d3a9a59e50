"""Find the numbers and signs in a file that can be changed, and change one."""

import ast
import random
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

GENERATED = Path("generated/gassol_generated")

_NUMBER = re.compile(r"(?<![\w.])-?\d+\.?\d*(?:[eE][-+]?\d+)?(?![\w.]|-\d)")
_FLOAT = re.compile(r"(?<![\w.\"])-?\d+(?:\.\d+(?:e[-+]?\d+)?|e[-+]?\d+)(?=[,\]}])")
_HELPERS = {
    "_floats",
    "_map",
    "_leaves",
    "_take",
    "_blank",
    "_put",
    "_pointwise",
    "_entry",
    "_branch",
    "_iterate",
}
_KINDS = {ast.Dict: "parameter of a species", ast.Call: "entry of an array"}
_NO_RESULTS = (
    "module",
    "formula",
    "form",
    "density_form",
    "example",
)  # descriptions, starts and sample files


@dataclass(frozen=True)
class Change:
    """`old`, from character `start` of a line, becomes `new`."""

    kind: str
    path: Path  # from the project's root
    line: int
    start: int
    old: str
    new: str

    def applied(self, text: str) -> str:
        lines = text.split("\n")
        line = lines[self.line - 1]
        if not line.startswith(self.old, self.start):
            raise ValueError(f"{self} does not fit its file")
        lines[self.line - 1] = line[: self.start] + self.new + line[self.start + len(self.old) :]
        return "\n".join(lines)

    def __str__(self) -> str:
        return f"{self.path}:{self.line}:{self.start + 1}: {self.old} -> {self.new or 'nothing'}"


def _tenth_off(number: str, chance: random.Random) -> str:
    return repr(float(f"{float(number) * chance.choice((0.9, 1.1)):.12g}"))


def _mistyped(number: str, chance: random.Random) -> str:
    """A tenth off, the other sign, or two neighbouring digits swapped."""
    mantissa = re.split("[eE]", number)[0]
    swaps = [
        number[:k] + number[k + 1] + number[k] + number[k + 2 :]
        for k in range(len(mantissa) - 1)
        if number[k : k + 2].isdigit() and number[k] != number[k + 1] and (k > 1 or number[k + 1] != "0")
    ]
    flipped = number.removeprefix("-") if number.startswith("-") else f"-{number}"
    return chance.choice([_tenth_off(number, chance), flipped, *([chance.choice(swaps)] if swaps else [])])


def _files(root: Path, pattern: str, only: str) -> list[Path]:
    return [file for file in sorted(root.glob(pattern)) if re.search(only, file.relative_to(root).as_posix())]


def in_code(root: Path, chance: random.Random, only: str) -> Iterator[Change]:
    """Each entry of a table, each number in a function, and each plus or minus."""
    for file in _files(root, f"{GENERATED}/*.py", only):
        path, text = file.relative_to(root), file.read_text(encoding="utf-8")
        lines = text.split("\n")
        for statement in ast.parse(text).body:
            if isinstance(statement, ast.ClassDef) or getattr(statement, "name", "") in _HELPERS:
                continue
            kind = _KINDS.get(type(getattr(statement, "value", statement)), "number in a function")
            for node in ast.walk(statement):
                if isinstance(node, ast.Constant) and isinstance(node.value, float) and node.value:
                    old = lines[node.lineno - 1][node.col_offset : node.end_col_offset]
                    yield Change(kind, path, node.lineno, node.col_offset, old, _tenth_off(old, chance))
                elif isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
                    yield Change("sign", path, node.lineno, node.col_offset, "-", "")
                elif isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub):
                    line, after = node.left.end_lineno or 0, node.left.end_col_offset or 0
                    if not (found := re.compile("[-+]").search(lines[line - 1], after)):
                        line, found = line + 1, re.search("[-+]", lines[line])
                    assert found
                    yield Change("sign", path, line, found.start(), found[0], "+-"[found[0] == "+"])


def in_records(root: Path, chance: random.Random, only: str) -> Iterator[Change]:
    for file in _files(root, f"{GENERATED}/records/*.json", only):
        section = ""
        for number, line in enumerate(file.read_text(encoding="utf-8").split("\n"), 1):
            section = line.split('"')[1] if line.startswith('"') else section
            masked = re.sub(r'"(?:[^"\\]|\\.)*"', lambda text: '"' * len(text[0]), line)
            for found in _FLOAT.finditer(masked if section not in _NO_RESULTS else ""):
                if float(found[0]):
                    new = _tenth_off(found[0], chance)
                    yield Change("record", file.relative_to(root), number, found.start(), found[0], new)


def in_parameters(root: Path, chance: random.Random, only: str) -> Iterator[Change]:
    """The stored check values, in their own folder, are no parameters."""
    for file in _files(root, "derivations/parameters/*.toml", only):
        for number, line in enumerate(file.read_text(encoding="utf-8").split("\n"), 1):
            data = "" if line.startswith(("format", "source")) else line.partition("#")[0]
            for found in _NUMBER.finditer(data):
                if float(found[0]):
                    new = _mistyped(found[0], chance)
                    yield Change("parameter", file.relative_to(root), number, found.start(), found[0], new)


def sample(
    root: Path, chance: random.Random, code: int, records: int, parameters: int, only: str = ""
) -> list[Change]:
    """So many of each kind, drawn evenly from all the places where one can be made."""
    by_kind: dict[str, list[Change]] = {}
    for find, wanted in ((in_code, code), (in_records, records), (in_parameters, parameters)):
        for change in find(root, chance, only) if wanted else ():
            by_kind.setdefault(change.kind, []).append(change)
    drawn = []
    for kind, changes in by_kind.items():
        count = {"record": records, "parameter": parameters}.get(kind, code)
        drawn += sorted(chance.sample(changes, min(count, len(changes))), key=lambda c: (c.path, c.line))
    return drawn
