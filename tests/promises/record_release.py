"""Record what this version promises. Run it once, at the commit that is released:

    python tests/promises/record_release.py

It writes releases/VERSION/, which is never edited afterwards.
"""

import contextlib
import json
import shutil
import sys
import tempfile
import tomllib
from pathlib import Path

import numpy as np

import gassol_runtime as gs

HERE = Path(__file__).resolve().parent
MODEL = """import sympy as sp
from gassol_derive.user import HenryCorrelation, P_sat, Pc, Tr, parameter

ln_k = sp.log(P_sat / Pc) + parameter("A", 2.0) + parameter("B", 7.0) * (1 - Tr) ** 0.355 / Tr
model = HenryCorrelation("mine", ln_k, unit="MPa", gas="O2", T_range=(275, 370))
"""


def write_json(path, sections):
    """An entry a line, so that a failure can be looked up."""
    blocks = [
        f"{json.dumps(title)}: {{\n"
        + ",\n".join(json.dumps({k: v})[1:-1] for k, v in entries.items())
        + "\n}"
        for title, entries in sections.items()
    ]
    path.write_text("{\n" + ",\n".join(blocks) + "\n}\n", encoding="utf-8")


def save_fits(folder):
    def scattered(gas, T, solvent="H2O"):
        return T, gs.henry(gas, T, solvent) * (1 + 0.01 * np.sin(T)), solvent

    hot, cold = np.linspace(290, 570, 14), np.linspace(225, 295, 10)
    gs.fit("harvey", *scattered("N2", hot), gas="N2", anchors=[(298.15, 8.56e9)]).save(
        folder / "anchored.toml"
    )
    gs.fit("prini", *scattered("Ar", hot, "D2O")).save(folder / "any_gas.toml")
    gs.fit("trinh", *scattered("N2", cold, "CO2"), gas="N2", critical=True).save(folder / "in_co2.toml")
    own = gs.fit(folder / "derived", *scattered("O2", np.linspace(280, 360, 8)), gas="O2", fixed={"A": 2.0})
    own.save(folder / "own_form.toml")


def main():
    sys.path.insert(0, str(HERE.parent))
    from promises import interface, stored

    project = tomllib.loads((HERE.parents[1] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    release = HERE / "releases" / project["version"]
    if release.exists():
        sys.exit(f"{release} exists, and a record is never replaced. Raise the version first.")
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        new = Path("record").resolve()
        files = new / "stored"
        gs.write_examples(".")
        Path("model.py").write_text(MODEL, encoding="utf-8")
        keys = {command: interface.json_keys(command) for command in interface.JSON_COMMANDS}
        shutil.copytree("derived", files / "derived")
        shutil.copy("model.py", new)
        shutil.copy(stored.DERIVATIONS / "parameters/crovetto_1991.toml", files / "parameters.toml")
        save_fits(files)
        sections = {
            "names": interface.names(),
            "results": interface.results(files / "derived"),
            "locations": interface.locations(),
            "flags": interface.flags(),
            "json": keys,
            "generated_python": interface.generated_python(),
            "generated_c": interface.generated_c(),
            "generated_fortran": interface.generated_fortran(),
        }
        write_json(new / "interface.json", sections)
        write_json(
            new / "values.json", {path.name: stored.contents(path) for path in sorted(files.iterdir())}
        )
        shutil.copytree(new, release, ignore=shutil.ignore_patterns("__pycache__"))
    print(f"Wrote {release}.")


if __name__ == "__main__":
    main()
