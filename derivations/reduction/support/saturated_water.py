"""Numbers for the lessons' plots and tables: saturated liquid water by IAPWS-95, and a gas's volume in it."""

from typing import Any

from gassol_derive import Formula, evaluate
from gassol_derive.notebooks import load_notebook


def declared(notebook: str, name: str) -> Formula:
    """Loaded only when it is shown, since the build does not need it."""
    return load_notebook(notebook).module.declare_all().formulas[name]


def saturated_water(T: Any) -> dict[str, Any]:
    """T, and the liquid's molar density and compressibility."""
    density = evaluate(declared("iapws_95", "saturation"), T=T)["liquid_density"]
    liquid = evaluate(declared("iapws_95", "properties"), T=T, density=density)
    return {"T": T, "rho": 1 / liquid["molar_volume"], "kappa": liquid["compressibility"]}


def default_volume(gas: str, T: Any) -> Any:
    return evaluate(declared("partial_volumes", "volume"), saturated_water(T), gas=gas)["V2"]
