"""What surrounds every command: its outputs are checked first and replaced together, and no note is lost."""

from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any, get_type_hints

from ..core.assumptions import collected, to_show
from ..files.outputs import OutputKind, writing
from .output import print_text


def _output_kinds(function: Callable[..., None]) -> dict[str, OutputKind]:
    """A parameter names an output if its annotation has the kind: Annotated[Path, typer.Option(), TABLE]."""
    return {
        name: item
        for name, hint in get_type_hints(function, include_extras=True).items()
        for item in getattr(hint, "__metadata__", ())
        if isinstance(item, OutputKind)
    }


def command(function: Callable[..., None]) -> Callable[..., None]:
    @wraps(function)
    def run(**arguments: Any) -> None:
        kinds = _output_kinds(function)
        outputs = [(arguments[name], kind) for name, kind in kinds.items() if arguments[name] is not None]
        inputs = [  # whatever else was given may name a file
            item
            for name, value in arguments.items()
            for item in (value if isinstance(value, list | tuple) else [value])
            if name not in kinds and isinstance(item, str | Path)
        ]
        closed = None
        with collected():
            try:
                with writing(outputs, inputs):
                    try:
                        function(**arguments)
                    except BrokenPipeError as error:  # as with `| head`: the files come first, and are whole
                        closed = error
            finally:
                for text in to_show():
                    print_text(text, stderr=True)
        if closed:
            raise closed

    return run
