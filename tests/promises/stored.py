"""Open the files that a release wrote, as a user would, and give everything that they hold."""

import os
from pathlib import Path

import numpy as np

import gassol_runtime as gs

DERIVATIONS = Path(__file__).resolve().parents[2] / "derivations"


def _energies(gas, T, solvent, model):
    result = gs.dissolution(gas, T, solvent, model)
    values = {name: getattr(result, name).tolist() for name in ("dlnk_dT", "enthalpy", "heat_capacity")}
    values["henry"] = gs.henry(gas, T, solvent, model).tolist()
    return values | {"one point": gs.henry(gas, float(T[1]), solvent, model)}


def saved_fit(path):
    own = path.stem == "own_form"
    fit = gs.load_fit(path, path.parent / "derived" if own else None)
    T = np.linspace(fit.T_min, fit.T_max, 5)[:-1]
    names = ("form", "gas", "solvent", "T_min", "T_max", "sigma", "dof", "parameters", "units", "notes")
    return {name: getattr(fit, name) for name in names} | {
        "fixed": list(fit.fixed),
        "covariance": fit.covariance.tolist(),
        "band": np.array(fit.band(T)).tolist(),
        **_energies(fit.gas or "Ar", T, fit.solvent, fit if own else str(path)),
    }


def derived_folder(folder):
    T = np.linspace(280, 360, 6)
    refit = gs.fit(folder, T, gs.henry("O2", T, model=folder) * (1 + 0.01 * np.sin(T)))
    outcomes = gs.verify(gs.load_model(folder).catalog)
    return _energies("O2", T, "H2O", folder) | {
        "refit": refit(T).tolist(),
        "checks": [len(outcomes), sum(outcome.passed for outcome in outcomes)],
    }


def parameter_file(path):
    from gassol_derive import publication

    content = publication(os.path.relpath(path.with_suffix(""), DERIVATIONS / "parameters"))
    return {
        "source": content.source,
        "constants": {name: str(value) for name, value in content.constants.items()},
        "tables": {
            title: [" ".join(f"{name}={cell}" for name, cell in row.items()) for row in rows]
            for title, rows in content.tables.items()
        },
    }


def contents(path):
    if path.is_dir():
        return derived_folder(path)
    return parameter_file(path) if path.name == "parameters.toml" else saved_fit(path)
