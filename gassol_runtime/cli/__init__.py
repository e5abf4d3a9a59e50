"""The `gassol` command. Each subcommand is a function in its own module."""

import sys
import warnings
from collections.abc import Callable, Sequence
from importlib.metadata import version
from typing import Annotated

import typer

from ..errors import GassolError, PlausibilityWarning
from . import (
    derive,
    fit,
    fluids,
    hansen,
    henry,
    hydrate,
    phase_boundaries,
    reduce,
    show,
    solubility,
    solubility_table,
    sphere,
    streams,
    verify,
)
from .command import command
from .output import print_text

app = typer.Typer(
    no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)
_COMMANDS: dict[str, Callable[..., None]] = {
    "henry": henry.henry,
    "models": henry.models,
    "convert": henry.convert,
    "fluid": fluids.fluid,
    "throttle": fluids.throttle,
    "saturation": fluids.saturation,
    "fugacity": fluids.fugacity,
    "bubble-pressure": streams.bubble_pressure,
    "dew-pressure": streams.dew_pressure,
    "envelope": streams.envelope,
    "hansen": fluids.hansen,
    "hansen-estimate": hansen.estimate,
    "hansen-increment": hansen.increment,
    "mole-fraction": hansen.mole_fraction,
    "ideal-solubility": fluids.ideal_solubility,
    "water-density": fluids.water_density,
    "reduce": reduce.reduce,
    "fit": fit.fit,
    "fit-density": fit.fit_density,
    "sphere": sphere.sphere,
    "screen": sphere.screen,
    "examples": fit.examples,
    "derive": derive.derive,
    "show": show.show,
    "export": derive.export,
    "solubility": solubility.solubility,
    "table": solubility_table.table,
    "saturation-pressure": phase_boundaries.saturation_pressure,
    "dew-point": phase_boundaries.dew_point,
    "hydrate": hydrate.hydrate,
    "co2-bubble-point": phase_boundaries.co2_bubble_point,
    "verify": verify.verify,
}
for _name, _function in _COMMANDS.items():
    app.command(_name)(command(_function, reads_pressures=_name in ("reduce", "fit-density")))

_ADVICE = {
    "set out_of_range to": "set --out-of-range to",
    "From ppm or mass %, use nacl_molality.": "If it is in another unit, add that, as in 35000ppm.",
    "with gas=.": "with --gas.",
}


def _show_version(wanted: bool) -> None:
    if wanted:
        print_text(f"gassol {version('gassol')}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Thermodynamics of dissolved gases. Values take units, lists and ranges: --T 25C, --T 0:100:25C."""


def main(arguments: Sequence[str] | None = None) -> None:
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: print_text(f"Warning: {message}", stderr=True)
            warnings.simplefilter("ignore", PlausibilityWarning)  # the commands refuse such data, or note it
            app(arguments, prog_name="gassol")
    except MemoryError:
        print_text("gassol: there is not enough memory. Take fewer rows at a time.", stderr=True)
        sys.exit(2)
    except GassolError as error:
        message = str(error)
        for in_python, as_typed in _ADVICE.items():
            message = message.replace(in_python, as_typed)
        print_text(f"gassol: {message}", stderr=True)
        sys.exit(2)
    except ImportError as error:
        print_text(
            f"gassol: a library that it needs fails to load ({error}). Install gassol again.", stderr=True
        )
        sys.exit(1)
