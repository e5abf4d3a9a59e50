"""Figures of a fit: the curve over its deviation plot, and the energies of dissolution."""

from typing import TYPE_CHECKING, Any

import numpy as np

from ..core.guards import Array
from ..files.figures import literal, new_figure
from .adjustment import Adjustment

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MARKERS = "os^Dv<>phP*d"
_COLORS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7f3c8d")
_MANY_POINTS = 3000  # beyond this they are drawn as a bitmap, even in SVG


def _temperatures(fit: Adjustment) -> Array:
    return np.linspace(fit.T_min, fit.T_max, 400)


def _series(fit: Adjustment) -> list[tuple[str, Any]]:
    """A label and a mask for each source. When markers run out, the smallest sources share one."""
    points = fit._points
    largest = np.sort(np.argsort(-np.bincount(points.groups), kind="stable")[: len(_MARKERS) - 1])
    unnamed = "no source" if len(points.sources) > 1 else "measured"
    series = [(points.sources[group][:40] or unnamed, points.groups == group) for group in largest]
    rest = ~np.isin(points.groups, largest)
    return [*series, ("other sources", rest)] if rest.any() else series


def plot_fit(fit: Adjustment) -> "Figure":
    from matplotlib.lines import Line2D
    from matplotlib.ticker import LogFormatter

    figure, (above, below) = new_figure(2, 1, size=(9.5, 7), sharex=True, height_ratios=(3, 2))
    T = _temperatures(fit)
    mean, single = fit.band(T), fit.band(T, prediction=True)
    legend = {"fit": above.plot(T, mean.value / 1e6, color="black", linewidth=1.2)[0]}
    below.axhline(0, color="black", linewidth=1.2)
    for band, shade, label in ((single, "0.92", "95 % prediction"), (mean, "0.78", "95 % confidence")):
        legend[label] = above.fill_between(T, band.low / 1e6, band.high / 1e6, color=shade, zorder=0)
        below.fill_between(T, *(100 * np.log(end / band.value) for end in band[1:]), color=shade, zorder=0)
    limit = fit._limit or 2
    for sign in (1, -1):
        legend[f"±{limit:g} σ"] = below.axhline(sign * 100 * limit * fit.sigma, color="0.3", ls="--", lw=0.8)
    entries = list(legend.items())

    for index, (label, own) in enumerate(_series(fit)):
        color = _COLORS[index % len(_COLORS)]
        style: dict[str, Any] = {"marker": _MARKERS[index], "color": color, "linestyle": "", "markersize": 5}
        entries.append((literal(label), Line2D([], [], **style)))
        for chosen, face in ((own & fit.used, color), (own & ~fit.used, "none")):
            for panel, values in ((above, fit.henry / 1e6), (below, 100 * fit.residuals)):
                panel.plot(
                    fit.T[chosen], values[chosen], mfc=face, rasterized=len(own) > _MANY_POINTS, **style
                )
    if not fit.used.all():
        entries.append(("open: not used", Line2D([], [], marker="o", color="0.3", mfc="none", linestyle="")))
    if fit.anchors:
        at, through = np.transpose(fit.anchors)
        below.plot(at, 0 * at, "kx", markersize=9)
        entries.append(("exact point", above.plot(at, through / 1e6, "kx", markersize=9)[0]))

    if np.max(mean.value) > 30 * np.min(mean.value):
        above.set_yscale("log")
        above.yaxis.set_major_formatter(LogFormatter())
    above.set(ylabel="k / MPa", title=literal(f"{fit.gas or 'Gas'} in {fit.solvent}: {fit.form}"))
    below.set(xlabel="T / K", ylabel="100 (ln k measured − ln k fitted)")
    # Older Matplotlib hides a label that starts with an underscore.
    labels = [f" {label}" for label, _ in entries]
    figure.legend([handle for _, handle in entries], labels, loc="outside right upper", frameon=False)
    return figure


def plot_energies(fit: Adjustment) -> "Figure":
    figure, panels = new_figure(1, 2, size=(9.5, 3.4))
    T = _temperatures(fit)
    Tc = fit._model("").Tc
    calm = T[0.98 * Tc > T]  # both diverge at Tc, which would flatten the rest
    T = calm if len(calm) > len(T) / 2 else T[:-1]
    quantities = (
        ("enthalpy", 1e3, "enthalpy / (kJ/mol)"),
        ("heat_capacity", 1, "heat capacity / (J/(mol K))"),
    )
    for panel, (quantity, scale, label) in zip(panels, quantities, strict=True):
        value, low, high = np.array(fit.band(T, quantity)) / scale
        panel.fill_between(T, low, high, color="0.78")
        panel.plot(T, value, color="black", linewidth=1.2)
        panel.set(xlabel="T / K", ylabel=label)
    return figure


def plot_density_deviations(T: Array, P: Array, residuals: Array, dense: Any) -> "Figure":
    """The deviations of a density fit against pressure, as in Hebach's Figure 4."""
    figure, panel = new_figure()
    for chosen, marker, label in ((dense, "^", "Eq. 3: dense CO2"), (~dense, "o", "Eq. 4: gaseous CO2")):
        limits = {"vmin": T.min(), "vmax": T.max()}
        dots = panel.scatter(
            P[chosen] / 1e6, 100 * residuals[chosen], 22, T[chosen], marker=marker, label=label, **limits
        )
    panel.axhline(0, color="black", linewidth=1)
    panel.set(xlabel="P / MPa", ylabel="100 (fitted − measured) / measured", title="CO2-saturated water")
    panel.legend()
    figure.colorbar(dots, label="T / K")
    return figure
