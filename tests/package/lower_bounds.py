"""Print the oldest versions that pyproject.toml allows, as requirements: lower_bounds.py [EXTRA ...]"""

import re
import sys
import tomllib
from pathlib import Path


def lowest(settings, extras):
    """What building and running need, and those extras, each pinned to its lower bound."""
    project = settings["project"]

    def pins(requirements):
        for requirement in requirements:
            if own := re.fullmatch(rf"{project['name']}\[(.*)\]", requirement):
                for extra in filter(None, own[1].split(",")):
                    yield from pins(project["optional-dependencies"][extra.strip()])
            elif bound := re.fullmatch(r"([\w.\[\]-]+)[>=]=([\d.]+)(,<[\d.]+)?", requirement):
                yield f"{bound[1]}=={bound[2]}"
            else:
                raise ValueError(f"{requirement!r} has no lower bound of the form name>=version.")

    needed = [*settings["build-system"]["requires"], *project["dependencies"]]
    return sorted(set(pins([*needed, f"{project['name']}[{','.join(extras)}]"])))


if __name__ == "__main__":
    text = (Path(__file__).resolve().parents[2] / "pyproject.toml").read_text(encoding="utf-8")
    print(*lowest(tomllib.loads(text), sys.argv[1:]), sep="\n")
