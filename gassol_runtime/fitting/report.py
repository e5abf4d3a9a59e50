"""A fit as one self-contained HTML page."""

import base64
import io
import os
import warnings
from collections.abc import Sequence
from dataclasses import replace
from html import escape
from typing import Any

import numpy as np

from ..files.atomic import write_text
from ..files.columns import Column, cells_by_column
from ..files.outputs import REPORT
from ..properties.henry.fitted_curve import WARNING
from . import summary
from .adjustment import Adjustment
from .plots import plot_energies, plot_fit

_LISTED_POINTS = 2000
_HEADERS = {
    "low_95": "95 % from",
    "high_95": "to",
    "henry": "k",
    "aad": "AAD",
    "aicc": "AICc",
    "r_squared": "R²",
}
_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1c1c1c; background: white; max-width: 60rem;
       margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word }
h1 { font-size: 1.6rem; margin-bottom: .2rem }
h2 { font-size: 1.15rem; margin: 2rem 0 .5rem; break-after: avoid }
p.small { color: #555; font-size: .9rem }
p.warning { background: #fff4e0; border-left: 4px solid #c26a00; padding: .5rem .8rem }
div { overflow-x: auto }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { padding: .2rem .8rem; text-align: right; white-space: nowrap; border-bottom: 1px solid #e2e2e2 }
th { border-bottom: 1.5px solid #333; font-weight: 600 }
.text { text-align: left; white-space: normal }
img { width: 100% }
"""


def _table(columns: Sequence[Column]) -> str:
    head, body = [], []
    for column, cells in zip(columns, cells_by_column(columns), strict=True):
        kind = ' class="text"' if any(isinstance(cell, str) for cell in cells) else ""
        named = replace(column, name=_HEADERS.get(column.name, column.name.replace("_", " ")))
        head.append(f"<th{kind}>{escape(named.header)}</th>")
        shown = [
            "–" if c is None else f"{c:.{column.digits}g}" if isinstance(c, float) else str(c) for c in cells
        ]
        body.append([f"<td{kind}>{escape(text)}</td>" for text in shown])
    rows = "\n".join(f"<tr>{''.join(row)}</tr>" for row in zip(*body, strict=True))
    return f"<div><table><thead><tr>{''.join(head)}</tr></thead><tbody>\n{rows}</tbody></table></div>"


def _picture(figure: Any, description: str) -> str:
    from matplotlib import rc_context

    stream = io.BytesIO()
    # The browser sets the text, so names in scripts that Matplotlib's font lacks still show.
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "gassol"}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        figure.savefig(stream, format="svg", metadata={"Date": None})
    encoded = base64.b64encode(stream.getvalue()).decode()
    return f'<img alt="{description}" src="data:image/svg+xml;base64,{encoded}">'


def _small(text: str) -> str:
    return f'<p class="small">{escape(text)}</p>'


def _correlations(fit: Adjustment) -> list[Column]:
    errors = np.array(list(fit.standard_errors.values()))
    names, free = np.array(list(fit.parameters)), errors > 0
    matrix = fit.covariance[np.ix_(free, free)] / np.outer(errors[free], errors[free])
    return [
        Column("", "", names[free]),
        *(Column(n, "", row, 4) for n, row in zip(names[free], matrix, strict=True)),
    ]


def write_report(
    fit: Adjustment,
    path: str | os.PathLike[str],
    title: str = "",
    rows: Sequence[int] | None = None,
    ranked: Sequence[Adjustment] = (),
    failures: Sequence[str] = (),
    notes: Sequence[str] = (),
) -> None:
    """`rows` and `notes` come from the file that the points were read from; the rest, from a ranking."""
    REPORT.check(path)
    title, points = title or summary.heading(fit), summary.point_columns(fit, rows)

    def listed(chosen: Any) -> str:
        return _table([replace(column, values=column.values[chosen]) for column in points])

    remarks = [note for note in (*fit.notes, *notes) if not note.startswith(("Rejected:", WARNING))]
    parts = [
        f"<h1>{escape(title)}</h1>",
        f"<p>{escape(summary.description(fit))}</p>",
        *(f'<p class="warning">{escape(warning)}</p>' for warning in fit.warnings),
        "<h2>Coefficients</h2>",
        _table(summary.parameter_columns(fit)),
        "<h2>Statistics</h2>",
        _table(summary.statistics_columns(fit)),
        _small(
            "Sigma and the leave-one-out error are in ln k. AAD is the average absolute deviation in k. "
            "R² is that of k, and counts the anchors as points."
        ),
        *(["<ul>", *(f"<li>{escape(note)}</li>" for note in remarks), "</ul>"] if remarks else []),
        "<h2>Curve and deviations</h2>",
        _picture(plot_fit(fit), "The fitted curve with the points, and their deviations by source"),
    ]
    if any(fit._points.sources):
        parts += ["<h2>Sources</h2>", _table(summary.source_columns(fit))]
    if not fit.used.all():
        parts += ["<h2>Points not used</h2>", listed(~fit.used)]
    parts += [
        "<h2>Smoothed values, enthalpy and heat capacity</h2>",
        _picture(plot_energies(fit), "The enthalpy and heat capacity of dissolution with their bands"),
        _table(summary.curve_columns(fit)),
        _small(
            "Bands and ± are 95 % confidence limits, given that the form is right. The energies "
            "are derivatives along the solvent's saturation curve."
        ),
    ]
    if ranked:
        parts += [
            "<h2>All forms, by least squares on all points</h2>",
            _table(summary.ranking_columns(ranked)),
        ]
        parts += map(_small, failures)
    parts += ["<h2>Correlation of the coefficients</h2>", _table(_correlations(fit))]
    parts += ["<h2>Points</h2>", listed(slice(_LISTED_POINTS))]
    if len(fit.T) > _LISTED_POINTS:
        parts.append(
            _small(f"These are the first {_LISTED_POINTS:,} of {len(fit.T):,}; --out saves them all.")
        )
    head = (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(title)}</title><style>{_STYLE}</style></head><body>"
    )
    write_text(path, "\n".join([head, *parts, "</body></html>\n"]))
