"""What surrounds every command: its outputs are checked first and replaced together, and no note is lost."""

from collections.abc import Callable
from contextlib import nullcontext
from functools import wraps
from inspect import Parameter, signature
from pathlib import Path
from typing import Annotated, Any, get_type_hints

import typer

from ..core.assumptions import collected, explanations, note, to_show
from ..core.notes import unreported
from ..core.units import barometric
from ..errors import DataError, GassolError
from ..files.outputs import OutputKind, writing
from .options import one_value
from .output import print_text
from .waters import OPTIONS, Salts

_Barometric = Annotated[
    str | None, typer.Option(help="The air pressure that barg and psig count from. Default: 1atm.")
]
_FILE_OPTIONS = ("column", "unit", "where", "sheet", "encoding", "decimal")
_BAROMETRIC_RANGE = 3e4, 1.5e5  # Pa, from the highest summit to the deepest mine


def _output_kinds(function: Callable[..., None]) -> dict[str, OutputKind]:
    """A parameter names an output if its annotation has the kind: Annotated[Path, typer.Option(), TABLE]."""
    return {
        name: item
        for name, hint in get_type_hints(function, include_extras=True).items()
        for item in getattr(hint, "__metadata__", ())
        if isinstance(item, OutputKind)
    }


def _barometric_pressure(text: str | None) -> float | None:
    if text is None:
        return None
    low, high = _BAROMETRIC_RANGE
    if not low <= (pascal := one_value(text, "--barometric", "absolute_pressure", "Pa")) <= high:
        raise DataError(
            f"--barometric is {pascal:g} Pa, and no air pressure is outside {low / 1e3:g} to {high / 1e3:g} kPa. "
            "Give it with its unit, as in 980hPa."
        )
    note(f"Only gauge pressures (barg, psig) are read against {pascal / 1e3:.6g} kPa.")
    return pascal


def _note_idle_options(arguments: dict[str, Any]) -> None:
    if not (arguments.get("file") or arguments.get("conditions")) and "sheet" in arguments:
        for name in filter(arguments.get, _FILE_OPTIONS):
            note(f"--{name} was not used: it goes with a file, and none is given.")


def _option(name: str, annotation: Any) -> Parameter:
    return Parameter(name, Parameter.KEYWORD_ONLY, default=None, annotation=annotation)


def command(function: Callable[..., None], *, reads_pressures: bool = False) -> Callable[..., None]:
    """The function as Typer is to run it.

    One with a pressure gains the option --barometric. --nacl, --brine and --seawater stand in place of `salts`.
    """
    own = signature(function)

    @wraps(function)
    def run(**arguments: Any) -> None:
        kinds, air = _output_kinds(function), arguments.pop("barometric", None)
        outputs = [(arguments[name], kind) for name, kind in kinds.items() if arguments[name] is not None]
        inputs = [  # whatever else was given may name a file
            item
            for name, value in arguments.items()
            for item in (value if isinstance(value, list | tuple) else [value])
            if name not in kinds and isinstance(item, str | Path)
        ]
        # Without that option, a command evaluates models only for its own ends.
        reasons = nullcontext() if "out_of_range" in arguments else unreported()
        closed = None
        if "salts" in own.parameters:
            arguments["salts"] = Salts(**{name: arguments.pop(name) for name in OPTIONS})
        with collected():
            _note_idle_options(arguments)
            try:
                with barometric(_barometric_pressure(air)), writing(outputs, inputs), reasons:
                    try:
                        function(**arguments)
                    except BrokenPipeError as error:  # as with `| head`: the files come first, and are whole
                        closed = error
            except GassolError:
                for text in explanations():
                    print_text(text, stderr=True)
                raise
            for text in to_show():
                print_text(text, stderr=True)
        if closed:
            raise closed

    parameters = []
    for name, parameter in own.parameters.items():
        if name == "salts":
            parameters += [_option(*each) for each in OPTIONS.items()]
        else:
            parameters.append(parameter.replace(kind=Parameter.KEYWORD_ONLY))
    if reads_pressures or "P" in own.parameters:
        parameters.append(_option("barometric", _Barometric))
    run.__signature__ = own.replace(parameters=parameters)  # type: ignore[attr-defined]
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return run
