"""The three projections of a sphere, as in Williams' Figure 10.2."""

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from ..engine.calls import public
from ..files.figures import literal, new_figure
from .distance import UNITS, axis_scales, hansen_red, triples
from .fit import checked_solvents

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_PLANES = ((0, 1), (1, 2), (0, 2))
_GOOD, _BAD = "#0072b2", "#d55e00"


@public(units=UNITS)
def plot_sphere(
    center: ArrayLike, radius: float, hsp: ArrayLike, good: ArrayLike | None = None, *, title: str = ""
) -> "Figure":
    """A Matplotlib figure of the sphere and the solvents, with the d axis stretched so that it is round.

    Without `good`, solvents are marked by whether they lie inside.
    """
    middle, scales = triples("center", center), axis_scales()
    inside = np.asarray(hansen_red(hsp, middle, radius)) <= 1
    values, flags = checked_solvents(hsp, inside if good is None else good)
    names = ("inside", "outside") if good is None else ("good", "bad")
    groups = [
        (flags, {"marker": "o", "color": _GOOD, "s": 24, "label": names[0], "zorder": 3}),
        (~flags, {"marker": "x", "color": _BAD, "s": 18, "linewidths": 1, "label": names[1]}),
        (flags != inside, {"facecolors": "none", "edgecolors": "black", "s": 110, "label": "misclassified"}),
    ]
    figure, panels = new_figure(1, 3, size=(12, 4.8))
    angle = np.linspace(0, 2 * np.pi, 181)
    for panel, (across, up) in zip(panels, _PLANES, strict=True):
        panel.fill(
            middle[across] + radius * np.cos(angle) / scales[across],
            middle[up] + radius * np.sin(angle) / scales[up],
            facecolor=_GOOD + "18",
            edgecolor=_GOOD,
        )
        panel.plot(middle[across], middle[up], "k+", markersize=11, label="centre", zorder=4)
        for chosen, style in groups:
            if chosen.any():
                panel.scatter(values[chosen, across], values[chosen, up], **style)
        panel.set_aspect(scales[up] / scales[across])
        panel.set_xlabel(rf"$\delta_{'dph'[across]}$ / MPa$^{{1/2}}$")
        panel.set_ylabel(rf"$\delta_{'dph'[up]}$ / MPa$^{{1/2}}$")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=4, frameon=False)
    described = f"centre ({', '.join(f'{value:.2f}' for value in middle)}), radius {radius:.2f}"
    figure.suptitle(f"{literal(title)}: {described}" if title else described)
    return figure
