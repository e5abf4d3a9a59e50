"""Draw the phase envelope of a stream."""

from collections.abc import Mapping
from textwrap import fill
from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.notes import unreported
from ..files.figures import literal, new_figure
from ..properties.compositions import read_composition
from ..properties.fluids.envelope import envelope
from ..properties.fluids.equations import find_equation
from ..properties.fluids.pure import saturation

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MARKS = {
    "critical": ("critical point", {"marker": "o", "color": "black", "ms": 5, "zorder": 4}),
    "cricondenbar": ("cricondenbar", {"marker": "^", "color": "C2", "ms": 9, "mfc": "none"}),
    "cricondentherm": ("cricondentherm", {"marker": ">", "color": "C4", "ms": 9, "mfc": "none"}),
}
_LINEAR_UP_TO = 3e7  # Pa. On a linear scale that goes higher, the dew line would lie on the axis


def _pure_co2(panel: Any, coldest: float) -> None:
    T = np.linspace(coldest, find_equation("CO2", None).constants["Tc"] - 1e-3, 100)
    P = saturation("CO2", T).pressure
    panel.plot(
        T, P / 1e5, ls="--", lw=1, color="grey", marker=".", markevery=[-1], label="pure CO2", zorder=1
    )


@unreported()
def plot_envelope(composition: Mapping[str, float]) -> "Figure":
    """A figure of a stream's bubble and dew lines and their marks, beside the vapour pressure of pure CO2."""
    found = envelope(composition)
    figure, panel = new_figure()
    T, bar = found.T, found.P / 1e5
    is_open = T[-1] > T[0]  # it ends at the highest pressure of the range
    corner = ([T[0]], [bar[-1]]) if is_open else ([], [])
    panel.fill([*T, *corner[0]], [*bar, *corner[1]], color="C0", alpha=0.1, lw=0, label="two phases")
    lines = {"bubble line": ("C0", found.vapor_fraction < 1), "dew line": ("C3", found.vapor_fraction > 0)}
    for label, (color, on_it) in lines.items():
        if np.count_nonzero(on_it) > 1:
            panel.plot(T, np.where(on_it, bar, np.nan), color=color, label=label)
    _pure_co2(panel, T[0])
    for name, (label, style) in _MARKS.items():
        mark = getattr(found, name)
        if np.isfinite(mark.T):
            label = "end of the range" if mark == (T[-1], found.P[-1]) else label
            panel.plot(
                mark.T, mark.P / 1e5, ls="", label=f"{label}\n{mark.T:.2f} K, {mark.P / 1e5:.5g} bar", **style
            )
    shares = [f"{100 * z:.4g}\xa0%\xa0{gas}" for gas, z in read_composition(composition).items() if z]
    title = fill(f"Phase envelope of {', '.join(shares)}, by {found.eos}", 60)
    panel.set(xlabel="T / K", ylabel="P / bar", title=literal(title))
    if found.cricondenbar.P > _LINEAR_UP_TO:
        panel.set_yscale("log")
        panel.yaxis.set_major_formatter("{x:g}")
    else:
        panel.set_ylim(bottom=0)
    figure.legend(loc="outside right upper", frameon=False, fontsize="small")
    return figure
