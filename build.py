"""Derive the formulas, generate the modules and verify them. See `python build.py --help`."""

import sys
from pathlib import Path

if __name__ == "__main__":
    root = Path(__file__).resolve().parent
    sys.path.insert(0, str(root / "derivations"))
    try:
        from gassol_derive.building.builder import main
    except ModuleNotFoundError as error:
        sys.exit(f'{error}. Building needs: pip install -e ".[build]"')
    sys.exit(main(root))
