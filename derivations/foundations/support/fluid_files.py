"""Find the reference equations: a parameter file holds one if its constants name a `fluid`."""

import re

from gassol_derive.notebooks import DERIVATIONS
from gassol_derive.parameters import species_names

_FLUID = re.compile(r'^fluid = "(.+?)"', re.MULTILINE)


def fluid_files() -> dict[str, str]:
    """The name of each fluid's file, in the order of species.toml."""
    found: dict[str, str] = {}
    # Not by `publication`, which would make every parameter file an input of every notebook.
    for path in sorted((DERIVATIONS / "parameters").glob("*.toml")):
        for fluid in _FLUID.findall(path.read_text(encoding="utf-8")):
            if fluid not in species_names():
                raise ValueError(f"{path.name} describes {fluid}, which needs a row in species.toml")
            if found.setdefault(fluid, path.stem) != path.stem:
                raise ValueError(f"{path.name} and {found[fluid]}.toml both describe {fluid}")
    if lacking := [fluid for fluid in species_names() if fluid not in found]:
        raise ValueError(f"no parameter file has the reference equation of {', '.join(lacking)}")
    return {fluid: found[fluid] for fluid in species_names()}
