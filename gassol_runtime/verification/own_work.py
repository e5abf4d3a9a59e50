"""Find out what a user has handed over, and choose its checks."""

from dataclasses import replace
from os import PathLike, fspath
from pathlib import Path
from typing import Any

from ..engine.catalog import BUILT_IN, Catalog, Record
from ..engine.derived import DerivedModel, open_derived, published_names
from ..errors import DataError
from ..properties.fluids.equations import Equation
from ..properties.henry.fitted_curve import FittedCurve
from ..properties.henry.forms import Curve
from ..properties.henry.models import model_from_record
from ..properties.henry.saved_fit import read_fit
from ..properties.species import label
from .densities import check_density_fit, check_equation
from .findings import Findings
from .henry_curve import HenryCurve, check_distance, check_divergence, check_values
from .outcome import Outcome
from .recorded import recorded_outcomes

_WHAT = "Give a fit, a ranking, a saved fit (.toml) or a folder that gassol derive wrote"


def _recorded(catalog: Catalog, module: str) -> list[Outcome]:
    return [outcome for outcome in recorded_outcomes(catalog) if outcome.module == module]


def _of_fit(fit: FittedCurve) -> list[Outcome]:
    curve = fit.curve
    found = Findings(curve.record["module"], f"the {fit.form} fit")
    subject = HenryCurve(
        lambda T: curve.values(T, fit.parameters),
        *(fit.gas, fit.solvent, fit.T_min, fit.T_max),
        diverges=curve.record.get("diverges"),
        sigma=fit.sigma,
        curve=curve,
        parameters=fit.parameters,
    )
    if check_values(subject, found):
        check_divergence(subject, found)
        check_distance(subject, found)
    return found.outcomes + ([] if curve.catalog is BUILT_IN else _recorded(curve.catalog, found.module))


def _form_at_its_start(form: Record, catalog: Catalog) -> HenryCurve:
    (solvent,) = form["gases"]
    curve = Curve(form, catalog, solvent, None)
    start = {parameter["name"]: parameter["start"] for parameter in form["parameters"]}
    if "T_min" in form:
        low, high = form["T_min"], form["T_max"]
    else:  # an older folder tells only the temperature that it was sampled at
        checks = catalog.read("checks")["checks"]
        low = high = next(
            c for c in checks if (c["module"], c.get("function")) == (form["module"], curve.function)
        )["calls"][0][2]
    return HenryCurve(
        lambda T: curve.values(T, start), None, solvent, low, high, form.get("diverges"), 0.0, curve, start
    )


def _of_henry(
    model: Record | None, form: Record | None, catalog: Catalog, found: Findings, deriving: bool
) -> None:
    subject = _form_at_its_start(form, catalog) if form else None
    if model:
        own = {
            "values": model_from_record(model, catalog, by_gas=False).functions["dissolution"],
            "gas": model["gas"] and label(model["gas"]),
            **{key: model[key] for key in ("solvent", "T_min", "T_max")},
        }
        subject = replace(subject, **own) if subject else HenryCurve(**own)
    assert subject
    if check_values(subject, found):
        check_divergence(subject, found, starting=not model or (deriving and subject.gas is None))
        if model:
            check_distance(subject, found, strict=not deriving)
        else:
            found.remark("table", "It is a form without values. Fit it, and verify the fit.")


def _of_module(catalog: Catalog, name: str, deriving: bool) -> list[Outcome]:
    found = Findings(name, name)
    model, form, eos = (
        next((record for record in catalog.records(kind) if record["module"] == name), None)
        for kind in ("henry", "form", "eos")
    )
    if model or form:
        _of_henry(model, form, catalog, found, deriving)
    elif eos is None:
        raise DataError(f"{name} is no Henry correlation and no equation of state. {_WHAT}.")
    elif not deriving:
        check_equation(Equation(eos, next(iter(eos["fluids"])), catalog), found)
    return found.outcomes + _recorded(catalog, name)


def folder_outcomes(catalog: Catalog, name: str | None = None, deriving: bool = False) -> list[Outcome]:
    """One model of a derived folder, or all. With `deriving`, values that a fit may yet replace are excused."""
    try:
        names = [name] if name else [record["module"] for record in catalog.records("module")]
        return [outcome for each in names for outcome in _of_module(catalog, each, deriving)]
    except DataError:
        raise
    except (OSError, ValueError, LookupError, TypeError, AttributeError, StopIteration) as error:
        raise DataError(
            f"{catalog.folder} is damaged ({type(error).__name__}: {error}). Derive it again."
        ) from None


def _at_path(path: Path, form: Any) -> list[Outcome]:
    if path.suffix.lower() == ".toml" and not path.is_dir():
        return _of_fit(read_fit(path, form))
    if path.is_dir() and any(path.glob("records/*.json")):
        return folder_outcomes(Catalog(path))
    if path.is_dir() or (path.suffix == ".py" and path.exists()):
        derived = open_derived(path)
        return folder_outcomes(derived.catalog, derived.name)
    if str(path) in published_names():
        raise DataError(f"{path} is one of gassol's own, which verify checks when it is given no model.")
    raise DataError(f"{path} {'cannot be verified' if path.exists() else 'does not exist'}. {_WHAT}.")


def own_outcomes(model: Any, form: Any = None) -> list[Outcome]:
    is_path = isinstance(model, str | PathLike)
    if form is not None and not (is_path and fspath(model).lower().endswith(".toml")):
        raise DataError("`form` goes with the path of a saved fit of your own form. Leave it out.")
    if is_path:
        return _at_path(Path(model), form)
    if isinstance(model, FittedCurve):
        return _of_fit(model)
    if isinstance(model, DerivedModel):
        return folder_outcomes(model.catalog, model.name)

    from ..fitting import DensityFit  # with SciPy, which the others do without
    from ..fitting.result import RankedForm

    if isinstance(model, DensityFit):
        check_density_fit(model, found := Findings("density_regression", "the density fit"))
        return found.outcomes
    if isinstance(model, RankedForm):
        if model.fit is None:
            raise DataError(f"The ranking has no fit of {model.form} to verify: {model.problem}")
        return _of_fit(model.fit)
    if isinstance(model, list) or type(model) is tuple:  # a ranking, less the forms that it could not fit
        if members := [each for each in model if not isinstance(each, RankedForm) or each.fit]:
            return [outcome for each in members for outcome in own_outcomes(each)]
        raise DataError(f"There is nothing to verify in that {type(model).__name__}. {_WHAT}.")
    raise DataError(f"{type(model).__name__} is nothing that can be verified. {_WHAT}.")
