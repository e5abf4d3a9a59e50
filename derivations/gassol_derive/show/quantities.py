"""Find the graph of one quantity, given the names that a user knows."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path

import sympy as sp

from ..display.notation import Notation
from ..display.tidy import COEFFICIENT, is_constant
from ..graph import constant, define, indices, leaves, reachable, rewriter, substitute
from ..lesson import Shown
from ..model_file import ModelError
from ..nodes import Expr, Labelled, Named, Variable
from ..parameters import parse_publication, species_formula
from .sources import Record, Results, Source, choose, own, published

V = Variable("V", "m3/mol", "molar volume", positive=True)


@dataclass
class Quantity:
    symbol: Labelled
    value: Expr
    notation: Notation
    textbook: Shown | None = None  # its notebook's own arrangement of it


@dataclass
class _Model:
    """`functions` are those of the source that belong to the model; a fit gives `coefficients`."""

    name: str
    source: Source
    functions: Sequence[str]
    species: Mapping[str, str]
    coefficients: Mapping[str, Expr] | None = None
    extra: Sequence[str] = field(default=())


def find_quantity(
    model: str | PathLike[str],
    quantity: str,
    gas: str | None = None,
    solvent: str | None = None,
    form: str | PathLike[str] | None = None,
) -> Quantity:
    found = _find_model(model, gas and species_formula(gas), solvent and species_formula(solvent), form)
    outputs = {r["name"]: [o["name"] for o in r["outputs"]] for r in found.source.records["formula"]}
    places: dict[str, tuple[str, str]] = {name: ("properties", name) for name in found.extra}
    for function in found.functions:
        for output in outputs[function]:
            places.setdefault(f"{function}.{output}" if output in places else output, (function, output))
    if "phi" in places:
        places.setdefault("ln_phi", places["phi"])
    name = choose("quantity", quantity, places, f" in {found.name}")
    function, output = places[name]
    try:
        results, notation = found.source.results(function, found.species)
    except KeyError as error:
        raise ModelError(f"{found.name} has no parameters for {error.args[0]}.") from None
    if function == "caloric":
        results = found.source.results("properties", found.species)[0] | results
    if function in ("properties", "caloric") and "molar_volume" in results:
        results = _of_a_pure_fluid(results)
    symbol, value = results[output]
    if name == "ln_phi":
        symbol, value = Labelled(name, "1"), _logarithm(getattr(value, "definition", value))
    if found.coefficients is not None:
        free = [leaf for leaf in leaves(value) if leaf.meaning == COEFFICIENT]
        given = found.coefficients
        value = substitute(
            value, {c: constant(c.label, given[c.label], c.unit) if given.get(c.label) else 0 for c in free}
        )
    if value is sp.nan or getattr(value, "definition", None) is sp.nan:
        raise ModelError(
            f"{found.name} gives no {name} for {' in '.join(dict.fromkeys(found.species.values()))}."
        )
    return Quantity(symbol, value, notation, found.source.textbook(name) if indices(value) else None)


def _logarithm(value: Expr) -> Expr:
    return value.args[0] if isinstance(value, sp.exp) else sp.log(value)


def _ln_ratio(fugacity: Expr, pressure: Expr) -> Expr:
    """ln(f/P), with the ideal gas's pressure cancelled where both still show it."""
    ln_f = _logarithm(fugacity.definition)
    if not isinstance(ln_f, Named):
        return sp.log(fugacity / pressure)
    return sp.expand_log(ln_f.definition - sp.log(pressure.definition), force=True)


def _of_a_pure_fluid(results: Results) -> Results:
    """In T and V, where the generated function takes the mass density; and with phi = f/P."""
    volume = results["molar_volume"][1]
    (density,) = (leaf for leaf in leaves(volume) if leaf.label == "density")
    written: dict[Expr, Expr] = {}
    for node in (node for node in reachable([volume]) if not is_constant(node)):
        written[node] = node.definition.xreplace(written)
    in_volume = rewriter({density: volume.xreplace(written) * density / V})
    ln_phi = define("ln_phi", _ln_ratio(results["fugacity"][1], results["pressure"][1]))
    results = results | {"phi": (Labelled("phi", "1"), sp.exp(ln_phi))}
    return {name: (symbol, in_volume(value)) for name, (symbol, value) in results.items()}


def _find_model(
    model: str | PathLike[str], gas: str | None, solvent: str | None, form: str | PathLike[str] | None
) -> _Model:
    text = str(model)
    if text.lower().endswith(".toml"):
        return _saved_fit(Path(text), gas, solvent, form)
    if form is not None:
        raise ModelError("A form's folder goes only with a saved fit of that form.")
    sources = {source.name: source for source in published() if source.records["formula"]}
    for source in published():
        sources |= {
            r["name"]: source for kind in ("form", "henry", "eos") for r in source.records.get(kind, ())
        }
    is_path = isinstance(model, PathLike) or ".py" in text or Path(text).name != text
    if is_path or (text.lower() not in sources and Path(text, "records").is_dir()):
        source = own(Path(text))
        return _within(source, source.name, gas, solvent)
    name = choose("model", text, sorted(sources))
    return _within(sources[name], name, gas, solvent)


def _within(source: Source, name: str, gas: str | None, solvent: str | None) -> _Model:
    def named(kind: str) -> list[Record]:
        return [record for record in source.records.get(kind, ()) if record["name"] == name]

    if systems := named("henry"):
        return _henry_model(source, name, systems, gas, solvent)
    if forms := named("form"):
        return _form(source, forms[0], gas, solvent)
    functions = [record["name"] for record in source.records["formula"]]
    if named("stream_model") and (gas or solvent):
        raise ModelError(
            f"{name} is written for any mixture of its gases, and takes no gas or solvent. "
            "For one gas alone, show its reference equation, such as span_wagner."
        )
    if equations := named("eos"):
        if solvent:
            raise ModelError(
                f"{name} is an equation of state, and takes no solvent. Name its fluid as the gas."
            )
        fluids = equations[0]["fluids"]
        if equations[0].get("shared") and not gas:  # its module has other equations too
            gas = _only_fluid(name, fluids)
        species = {"fluid": choose("fluid", gas, fluids, f" in {name}")} if gas else {}
        functions.sort(key=lambda function: function != "properties")
        return _Model(name, source, functions, species, extra=["phi"] if gas or len(fluids) == 1 else [])
    return _Model(
        name, source, functions, {"solvent": solvent or "H2O"} | ({"gas": gas, "fluid": gas} if gas else {})
    )


def _only_fluid(name: str, fluids: Sequence[str]) -> str:
    if len(fluids) > 1:
        raise ModelError(f"{name} has an equation for each of {', '.join(fluids)}. Name one as the gas.")
    return next(iter(fluids))


def _henry_model(
    source: Source, name: str, systems: list[Record], gas: str | None, solvent: str | None
) -> _Model:
    if solvent:
        solvent = choose("solvent", solvent, dict.fromkeys(s["solvent"] for s in systems), f" in {name}")
        systems = [system for system in systems if system["solvent"] == solvent]
    gases = dict.fromkeys(species_formula(system["gas"]) for system in systems if system["gas"])
    if gases and (gas or len(gases) == 1):
        gas = choose("gas", gas or next(iter(gases)), gases, f" in {name}")
        systems = [system for system in systems if species_formula(system["gas"]) == gas]
    return _Model(name, source, list(systems[0]["functions"].values()), {"gas": gas} if gas else {})


def _form(source: Source, record: Record, gas: str | None, solvent: str | None) -> _Model:
    name: str = record["name"]
    function = record.get("function", name)
    solvents: list[str] = list(record["gases"])
    solvent = choose("solvent", solvent or solvents[0], solvents, f" for {name}")
    if gas and record["gases"][solvent]:
        gas = choose("gas", gas, record["gases"][solvent], f" for {name} in {solvent}")
    return _Model(name, source, [function], ({"gas": gas} if gas else {}) | {"solvent": solvent})


def _saved_fit(path: Path, gas: str | None, solvent: str | None, form: str | PathLike[str] | None) -> _Model:
    try:
        raw = path.read_bytes()
        fit = parse_publication(
            raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"), str(path)
        )
        name, fitted_in, fitted_gas = (
            fit.constants["form"],
            fit.constants["solvent"],
            fit.constants.get("gas"),
        )
        coefficients = fit.column("parameters", "value", key="name")
    except OSError as error:
        raise ModelError(f"Cannot read the fit {path}: {error.strerror}.") from None
    except (tomllib.TOMLDecodeError, ValueError, KeyError) as error:
        raise ModelError(f"{path} is not a saved fit: {error}.") from None
    if solvent not in (None, fitted_in) or (gas and fitted_gas and gas.lower() != fitted_gas.lower()):
        raise ModelError(f"{path} is for {fitted_gas or 'a gas'} in {fitted_in}.")
    for source in published() if form is None else [own(Path(form)), *published()]:
        for record in (record for record in source.records.get("form", ()) if record["name"] == name):
            model = _form(source, record, fit.constants.get("vapor_gas", fitted_gas), fitted_in)
            model.coefficients = coefficients
            return model
    raise ModelError(f"The form of {path}, {name}, is a user's own. Give that form's folder as the form.")
