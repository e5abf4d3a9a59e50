"""Where a model's formulas come from: a notebook, a model file, or the code in a derived folder."""

import json
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ..display.notation import Notation
from ..formula import plain
from ..graph import constant, reachable, rewriter
from ..lesson import Shown
from ..model_file import ModelError, models_in
from ..module import Module
from ..nodes import Expr, Labelled, Pick, Series, Species, SpeciesVariable, Variable
from ..notebooks import load_notebook
from ..rows import written_out
from .reading import read_back

Record = dict[str, Any]
Results = dict[str, tuple[Labelled, Expr]]  # the symbol and expression of each output


@dataclass
class Source:
    """One generated module. `results` takes a function's name and the species for its arguments."""

    name: str
    records: dict[str, list[Record]]
    results: Callable[[str, Mapping[str, str]], tuple[Results, Notation]]
    textbook: Callable[[str], Shown | None] = lambda quantity: None


def choose(what: str, given: str, known: Iterable[str], where: str = "") -> str:
    spellings = {name.lower(): name for name in known}
    if given in (names := list(known)):
        return given
    if given.strip().lower() in spellings:
        return spellings[given.strip().lower()]
    close = get_close_matches(given.lower(), spellings, 1)
    hint = f" Did you mean {spellings[close[0]]}?" if close else ""
    raise ModelError(f"There is no {what} {given!r}{where}.{hint} Choose from: {', '.join(names)}.")


def _declared(module: Module, function: str, species: Mapping[str, str]) -> tuple[Results, Notation]:
    formula = module.declare_all().formulas[function]
    single = [a for a in formula.arguments if isinstance(a, SpeciesVariable) and not a.indices]
    given = {argument: species[argument.label] for argument in single if argument.label in species}
    replacements = {argument: Species(name) for argument, name in given.items()}
    nodes = reachable(formula.expressions)
    bounds = {
        end for node in nodes if isinstance(node.definition, Series) for end in node.definition.args[2:]
    }
    for node in nodes:  # a species' parameter keeps its name
        if isinstance(node.definition, Pick):
            table, argument = node.definition.args
            if given.get(argument) in table.values and node not in bounds:
                replacements[node] = constant(node.label, table.values[given[argument]], node.unit)
    bind = rewriter(replacements)
    results = {}
    for name, (symbol, value) in zip(formula.outputs, formula.results, strict=True):
        bound = written_out(bind(value)) if bounds else bind(value)
        results[name] = (bound if symbol is value and getattr(bound, "label", "") == name else symbol, bound)
    return results, module.signs


def _read_records(folder: Path) -> dict[str, dict[str, list[Record]]]:
    files = sorted(folder.glob("records/*.json"))
    return {path.stem: json.loads(path.read_text(encoding="utf-8")) for path in files}


@cache
def published() -> list[Source]:
    spec = find_spec("gassol_generated")
    assert spec and spec.origin

    def source(name: str, records: dict[str, list[Record]]) -> Source:
        return Source(
            name,
            records,
            lambda *request: _declared(load_notebook(name).module, *request),
            lambda quantity: load_notebook(name).module.textbook_forms.get(quantity),
        )

    return [source(*entry) for entry in _read_records(Path(spec.origin).parent).items()]


def own(path: Path) -> Source:
    """A derived folder, one module of it, or a model file. FILE.py:NAME chooses among a file's models."""
    file, _, name = path.name.partition(".py:")
    if name:
        path = path.with_name(f"{file}.py")
    if not path.exists():
        raise ModelError(f"There is no file or folder {path}.")
    if path.is_dir() or path.stem in _read_records(path.parent):
        return _derived(path, None) if path.is_dir() else _derived(path.parent, path.stem)
    try:
        models = {model.name: model for model in models_in(path)}
        module = models[_only(models, name, f"{path}:{{}}")].module().declare_all()
    except ModelError as error:
        raise ModelError(f"{path}: {error}") from None
    signatures = [
        {"name": f.name, "outputs": [{"name": o} for o in f.outputs]} for f in module.formulas.values()
    ]
    records = plain(module.records) | {"formula": signatures}
    return Source(module.name, records, lambda *request: _declared(module, *request))


def _only(known: Mapping[str, Any], name: str | None, example: str) -> str:
    if not name and len(known) > 1:
        raise ModelError(
            f"It holds {', '.join(known)}. Choose one, as in {example.format(next(iter(known)))}"
        )
    return choose("model", name, known) if name else next(iter(known))


def _variable(slot: Record) -> Variable:
    if slot["name"] in ("T", "density"):
        return Variable(slot["name"], slot["unit"], slot["meaning"], positive=True)
    return Variable(slot["name"], slot["unit"], slot["meaning"])


def _derived(folder: Path, name: str | None) -> Source:
    try:
        modules = _read_records(folder)
    except ValueError as error:
        raise ModelError(f"The records in {folder} are damaged: {error}.") from None
    if not modules:
        raise ModelError(
            f"{folder} holds no derived model. Make one with: gassol derive my_model.py --out DIR"
        )
    module = _only(modules, name, f"{folder / '{}'}.py")

    def results(function: str, species: Mapping[str, str]) -> tuple[Results, Notation]:
        record = next(record for record in modules[module]["formula"] if record["name"] == function)
        arguments = [
            species.get(slot["name"], "") if slot["species"] else _variable(slot)
            for slot in record["arguments"]
        ]
        values = read_back(folder / f"{module}.py", function, arguments)
        outputs = zip(record["outputs"], values, strict=True)
        return {
            slot["name"]: (Labelled(slot["name"], slot["unit"]), value) for slot, value in outputs
        }, Notation()

    return Source(module, modules[module], results)
