"""The pages of --help: commands grouped by job, options by topic, and an example that can be copied."""

import re
from inspect import cleandoc
from typing import Any

from typer.core import TyperCommand, TyperGroup

_TYPE = re.compile(r" <(.*)>")  # how Typer says what a value is in Python
_VALUES = {"int": "N", "int range": "N", "float": "NUMBER", "path": "PATH", "list[Path]": "PATH"}


def _panel(item: Any) -> str | None:
    panel = getattr(item, "rich_help_panel", None)  # in older Typers, --help is Click's own and has none
    return panel if isinstance(panel, str) else None


def _write_sections(formatter: Any, rows: list[tuple[str, str, str]]) -> None:
    """Each row is a heading, a name and its text. The texts line up through all sections."""
    widest = max(len(name) for _, name, _ in rows)
    for heading in dict.fromkeys(heading for heading, *_ in rows):
        with formatter.section(heading):
            formatter.write_dl([(name.ljust(widest), text) for each, name, text in rows if each == heading])


class Commands(TyperGroup):
    """A command's summary is the first line of its docstring."""

    def format_commands(self, ctx: Any, formatter: Any) -> None:
        rows = [
            (_panel(command) or "Commands", name, (command.help or "").partition("\n")[0])
            for name, command in self.commands.items()
        ]
        _write_sections(formatter, rows)


class Command(TyperCommand):
    """The docstring ends with `Example:` and command lines, which are printed as they stand."""

    def format_help_text(self, ctx: Any, formatter: Any) -> None:
        text, _, examples = cleandoc(self.help or "").partition("Example:\n")
        formatter.write_paragraph()
        with formatter.indentation():
            formatter.write_text(text.strip())
        with formatter.section("Example"):
            formatter.write("".join(f"  {line.strip()}\n" for line in examples.splitlines()))

    def format_options(self, ctx: Any, formatter: Any) -> None:
        rows = []
        for parameter in self.get_params(ctx):
            name, text = parameter.get_help_record(ctx) or ("", "")
            if parameter.param_type_name == "argument":
                rows.append(("Arguments", _TYPE.sub("", name), text))
            elif name:
                name = _TYPE.sub(lambda match: " " + _VALUES.get(match[1], "TEXT"), name)
                rows.append((_panel(parameter) or "Options", name, text))
        _write_sections(formatter, sorted(rows, key=lambda row: (row[0] != "Arguments", row[0] != "Options")))
