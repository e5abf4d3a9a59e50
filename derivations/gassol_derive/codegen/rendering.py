"""The one render function, and the filters that the templates use."""

import json
import re
import string
import textwrap
from functools import cache
from itertools import accumulate
from pathlib import Path
from typing import Any

import jinja2

from ..display import describe
from ..parameters import species_names

_TOOLKIT = Path(__file__).resolve().parents[1]
TEMPLATES = (_TOOLKIT if (_TOOLKIT / "templates").is_dir() else _TOOLKIT.parents[1]) / "templates"
_WIDTH = 110
_IN_A_NAME = string.ascii_letters + string.digits + "_."


def render(template: str, **context: Any) -> str:
    return _environment().get_template(template).render(template=f"templates/{template}", **context)


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {
        "by_species": _by_species,
        "fold": _fold,
        "suffixed": str.__add__,
        "prose": _prose,
        "repr": repr,
        "tojson_ordered": lambda values: json.dumps(values, separators=(", ", ":\0")),
    }
    environment.tests["tuple"] = lambda value: isinstance(value, tuple)
    environment.globals |= {"species": species_names(), "describe": describe}
    return environment


def _fold(text: str, indent: int, continuation: str = "", brackets: bool = False) -> str:
    """Break a long statement at its spaces, or failing that after a product sign."""
    if indent + len(text) <= _WIDTH:
        return " " * indent + text.replace("\0", " ")
    if brackets:  # Python goes on to the next line only inside brackets; a NUL is a space that cannot break
        text = re.sub(r"^(return|if|elif|.*? \+?=) (.*?)(:?)$", _bracketed, text)
    lines = [" " * indent]
    for word in re.findall(r"\S+\s*", text):
        for piece in re.split(r"(?<=[^*][*/])(?=[^*])", word) if len(word) > 60 else [word]:
            if len(lines[-1]) + len(piece) > _WIDTH and lines[-1].strip():
                lines.append(" " * (indent + 4))
            lines[-1] += piece
    return f"{continuation}\n".join(line.rstrip() for line in lines).replace("\0", " ")


def _bracketed(statement: re.Match[str]) -> str:
    head, value, colon = statement.groups()
    value = value if _is_enclosed(value) else f"({value})"
    return re.sub(r" (?=\+?=$)", "\0", head) + "\0" + value + colon


def _is_enclosed(value: str) -> bool:
    """Whether it is one call, tuple or list, and so can be broken anywhere."""
    depths = list(accumulate((letter in "([") - (letter in ")]") for letter in value.lstrip(_IN_A_NAME)))
    return bool(depths) and all(depths[:-1]) and depths[0] == 1


def _prose(text: str, prefix: str, hanging: str = "") -> str:
    """Wrap words for a comment or docstring, with nothing in them that could end it."""
    safe = text.replace("\\", "/").replace('"""', "'''").replace("*/", "* /").replace("/*", "/ *")
    return textwrap.fill(
        safe, _WIDTH, initial_indent=prefix, subsequent_indent=prefix + hanging, break_on_hyphens=False
    )


def _by_species(names: list[str], values: dict[str, float], missing: str, suffix: str = "") -> list[str]:
    return [repr(values[name]) + suffix if name in values else missing for name in names]
