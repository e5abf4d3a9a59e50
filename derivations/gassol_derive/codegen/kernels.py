"""Write a module's formulas as vector kernels, which are compiled when gassol is installed."""

from collections.abc import Mapping
from typing import Any

from ..formula import Formula
from ..graph import indices
from ..nodes import Expr, Labelled, SpeciesVariable
from ..parameters import species_names
from .guarding import GuardFunction, species_masks
from .lane_lines import LaneLines
from .lane_printer import WORDS, LanePrinter
from .naming import Names
from .point_lines import returns_value
from .routines import Routine, size_of
from .schedule import Block
from .statements import Line

_DOMAINS = {"finite": "FINITE", "not negative": "NOT_NEGATIVE", "positive": "POSITIVE"}


def _writer(known: Mapping[Expr, str]) -> LaneLines:
    names = Names(known)
    for word in WORDS:
        names.fresh(word)
    return LaneLines(LanePrinter, names)


def _slot(symbol: Labelled, names: Names) -> dict[str, Any]:
    is_species = isinstance(symbol, SpeciesVariable)
    return {
        "name": names(symbol),
        "type": "int" if is_species else "real",
        "rank": len(symbol.indices),
        "is_array": bool(symbol.indices or size_of(symbol)),
        "kind": "SPECIES" if is_species else _DOMAINS[getattr(symbol, "domain", "finite")],
    }


def most_components(formula: Formula) -> int:
    """As many as there are species that it can take."""
    named = [argument for argument in formula.arguments if isinstance(argument, SpeciesVariable)]
    choices = (zip(named, masks, strict=True) for masks in species_masks(formula))
    counts = [mask.bit_count() for choice in choices for argument, mask in choice if argument.indices]
    return max(counts, default=len(species_names()) * any(argument.indices for argument in formula.arguments))


def kernel(function: Formula | GuardFunction, block: Block, known: Mapping[Expr, str]) -> dict[str, Any]:
    """After a formula's own results, the block has some that are 1 where a guard is broken."""
    if isinstance(function, Formula):
        shapes, masks = function.expressions, species_masks(function)
        traits = {"masks": masks, "is_costly": function.is_costly, "is_often_pure": function.is_often_pure}
    else:
        shapes, traits = function.results, {"masks": [], "is_costly": False, "is_often_pure": False}
    writer = _writer(known)
    slots = [_slot(argument, writer.names) for argument in function.arguments]
    lines, code = list(writer.block(block, 1)), writer.code
    ranks = [len(indices(shape)) for shape in shapes]
    for rank, result in zip(ranks, block.results, strict=False):
        lines += [Line("for", 1 + k, "ij"[k]) for k in range(rank)]
        lines.append(Line("set", 1 + rank, "*out++", code.lanes(result)))
        lines += [Line("end_for", rank - k) for k in range(rank)]
    broken = [f"greater({code.lanes(verdict)}, spread(0.0))" for verdict in block.results[len(shapes) :]]
    lines.append(Line("return", 1, right=" | ".join(broken) or "every(0)"))
    return {"name": function.name, "arguments": slots, "ranks": ranks, "lines": lines} | traits


def private_kernel(routine: Routine, block: Block, known: Mapping[Expr, str]) -> dict[str, Any]:
    writer = _writer(known)
    names, is_value = writer.names, returns_value(routine)
    arguments = [_slot(parameter, names) for parameter in routine.parameters]
    filled = [Labelled(f"{output.label}_out", indices=output.indices) for output in routine.outputs]
    outputs = [] if is_value else [_slot(target, names) for target in filled]
    lines = list(writer.block(block, 1))
    if is_value:
        lines.append(Line("return", 1, right=writer.code.lanes(block.results[0])))
    elif routine.part.is_list:
        array = names(filled[0])
        lines += [
            Line("set", 1, f"{array}[{k}]", writer.code.lanes(item)) for k, item in enumerate(block.results)
        ]
    else:
        pairs = list(zip(filled, block.results, strict=True))
        lines += [
            Line("set", 1, f"*{names(t)}", writer.code.lanes(value)) for t, value in pairs if not t.indices
        ]
        lines += writer.assign([pair for pair in pairs if pair[0].indices], 1)
    return {"name": known[routine], "arguments": arguments, "outputs": outputs, "lines": lines}
