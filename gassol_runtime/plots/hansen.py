"""Williams' Figures 10.3 and 10.4: solubility parameters over temperature and pressure."""

from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.notes import unreported
from ..files.figures import literal, new_figure
from ..properties.fluids.pure import fluid
from ..properties.hansen.parameters import Reference, hansen

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_UNIT = "MPa$^{1/2}$"


def _map(axes: Any, T: Any, P: Any, values: Any, title: str) -> None:
    filled = axes.contourf(T, P / 1e6, values, levels=14, cmap="viridis")
    lines = axes.contour(T, P / 1e6, values, levels=filled.levels[::2], colors="white", linewidths=0.5)
    axes.clabel(lines, fmt="%g", fontsize=7)
    axes.figure.colorbar(filled, ax=axes, label=_UNIT)
    axes.set(xlabel="T / K", ylabel="P / MPa", title=literal(title))
    axes.grid(False)


def _grid(T_range: tuple[float, float], P_range: tuple[float, float]) -> Any:
    return np.meshgrid(np.linspace(*T_range, 240), np.linspace(*P_range, 240))


@unreported()
def plot_hildebrand(
    name: str = "CO2",
    eos: Any = None,
    T_range: tuple[float, float] = (220, 420),
    P_range: tuple[float, float] = (1e5, 6e7),
) -> "Figure":
    """Figure 10.3: the Hildebrand parameter. Where the fluid freezes the map is blank."""
    T, P = _grid(T_range, P_range)
    state = fluid(name, T, P, eos, out_of_range="nan")
    figure, axes = new_figure()
    _map(axes, T, P, state.hildebrand, f"Hildebrand parameter of {state.name}, by {state.eos}")
    return figure


@unreported()
def plot_hansen(
    name: str = "CO2",
    eos: Any = None,
    T_range: tuple[float, float] = (220, 420),
    P_range: tuple[float, float] = (1e5, 6e7),
    *,
    reference: Reference = None,
) -> "Figure":
    """Figure 10.4: the three Hansen parameters. `reference` is that of `hansen`."""
    T, P = _grid(T_range, P_range)
    values = hansen(name, T, P, eos, reference=reference, out_of_range="nan")
    figure, panels = new_figure(1, 3, (14, 4.4))
    for axes, key, title in zip(panels, "dph", ("dispersion", "polar", "hydrogen bonding"), strict=True):
        _map(axes, T, P, getattr(values, key), f"{name}: {title}")
    return figure
