"""Build the site into .site/html, or a preview of some notebooks into .site/preview."""

import argparse
import sys
from pathlib import Path

from gassol_derive.notebooks import notebook_paths

from . import SiteError
from .building import build
from .screenshots import screenshots

ROOT = Path(__file__).resolve().parents[2]


def main() -> int:
    notebooks = notebook_paths(ROOT / "derivations")
    parser = argparse.ArgumentParser(prog="python -m docs.website", description=__doc__)
    parser.add_argument("notebooks", nargs="*", help="preview only these, with their reference pages")
    parser.add_argument(
        "--screenshot", action="store_true", help="also save their pages as PNG (needs Chromium)"
    )
    options = parser.parse_args()
    names = [Path(name).stem for name in options.notebooks]
    if unknown := [name for name in names if name not in notebooks]:
        parser.error(f"no notebook {unknown[0]!r}; there are {', '.join(notebooks)}")
    if options.screenshot and not names:
        parser.error("--screenshot needs the name of a notebook")
    try:
        html = build(ROOT, names)
        pages = [notebooks[name].relative_to(ROOT).with_suffix(".html") for name in names]
        for page in pages or [Path("index.html")]:
            print((html / page).as_uri())
            if options.screenshot:
                print(*screenshots(html / page, ROOT / ".site" / "screenshots"), sep="\n")
    except SiteError as error:
        print(error, file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
