"""Make and save figures. Matplotlib is loaded only here, and needs no screen."""

from pathlib import Path
from typing import Any

from ..errors import DataError
from .atomic import atomic_path


def new_figure(rows: int = 1, columns: int = 1, size: tuple[float, float] = (8, 5), **options: Any) -> Any:
    """A figure and its axes, as `Figure.subplots` returns them."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=size, dpi=130, layout="constrained")
    axes = figure.subplots(rows, columns, **options)
    for panel in figure.axes:
        panel.grid(alpha=0.25)
    return figure, axes


def literal(text: str) -> str:
    """Text that Matplotlib shows as it is, not as a formula."""
    return text.replace("$", r"\$")


def save_figure(figure: Any, path: Path | str) -> None:
    formats = figure.canvas.get_supported_filetypes()
    if Path(path).suffix.lower().lstrip(".") not in formats:
        raise DataError(f"Cannot tell the picture format of {path}. End its name in .png, .svg or .pdf.")
    with atomic_path(Path(path)) as temporary:
        figure.savefig(temporary)
