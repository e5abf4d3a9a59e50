"""The `gassol` command. Each subcommand is a function in its own module."""

import sys
import warnings
from collections.abc import Callable, Sequence
from importlib.metadata import version
from typing import Annotated

import typer

from ..engine import backend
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
from .help import Command, Commands
from .output import naming_files
from .screen import keeping_whole, print_text

app = typer.Typer(
    cls=Commands,
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
_JOBS: dict[str, dict[str, Callable[..., None]]] = {
    "Gases in water and brine": {
        "solubility": solubility.solubility,
        "table": solubility_table.table,
        "saturation-pressure": phase_boundaries.saturation_pressure,
        "dew-point": phase_boundaries.dew_point,
        "hydrate": hydrate.hydrate,
        "water-density": fluids.water_density,
    },
    "Henry's constants": {
        "henry": henry.henry,
        "models": henry.models,
        "convert": henry.convert,
    },
    "Pure fluids and CO2 streams": {
        "fluid": fluids.fluid,
        "saturation": fluids.saturation,
        "throttle": fluids.throttle,
        "fugacity": fluids.fugacity,
        "envelope": streams.envelope,
        "bubble-pressure": streams.bubble_pressure,
        "dew-pressure": streams.dew_pressure,
        "co2-bubble-point": phase_boundaries.co2_bubble_point,
    },
    "Other solvents, and Hansen parameters": {
        "hansen": fluids.hansen,
        "screen": sphere.screen,
        "sphere": sphere.sphere,
        "hansen-estimate": hansen.estimate,
        "hansen-increment": hansen.increment,
        "mole-fraction": hansen.mole_fraction,
        "ideal-solubility": fluids.ideal_solubility,
    },
    "From your measurements to a correlation": {
        "examples": fit.examples,
        "reduce": reduce.reduce,
        "fit": fit.fit,
        "fit-density": fit.fit_density,
    },
    "The formulas themselves": {
        "show": show.show,
        "verify": verify.verify,
        "export": derive.export,
        "derive": derive.derive,
    },
}
_COMMANDS = {name: function for commands in _JOBS.values() for name, function in commands.items()}
for _job, _commands in _JOBS.items():
    for _name, _function in _commands.items():
        _run = command(_function, reads_pressures=_name in ("reduce", "fit-density"))
        if _name not in ("table", "export", "derive"):  # these also count what they wrote
            _run = naming_files(_run)
        app.command(_name, cls=Command, rich_help_panel=_job)(_run)

_ADVICE = {
    "set out_of_range to": "set --out-of-range to",
    "From ppm or mass %, use nacl_molality.": "If it is in another unit, add that, as in 35000ppm.",
    "with gas=.": "with --gas.",
}


def _show_version(wanted: bool) -> None:
    if wanted:
        print_text(f"gassol {version('gassol')}")
        print_text(f"back end: {backend.in_words()}")
        raise typer.Exit


@app.callback()
def _options(
    _: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Thermodynamics of dissolved gases. Values take units, lists and ranges: 25C, 10,20,30C, 0:100:25C.

    For a command's options and an example: gassol COMMAND --help
    """


def main(arguments: Sequence[str] | None = None) -> None:
    with keeping_whole(sys.argv[1:] if arguments is None else arguments):
        _run_app(arguments)


def _run_app(arguments: Sequence[str] | None) -> None:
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
