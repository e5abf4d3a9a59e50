"""Run the SymPy toolkit for a command."""

import os
import re
import subprocess
import sys
from importlib.util import find_spec

from ..errors import DataError


def run_toolkit(part: str, *arguments: str, about: str = "") -> str:
    """What it prints. A process of its own keeps SymPy, and whatever a user's file does, out of this one."""
    if not (find_spec("sympy") and find_spec("jinja2")):
        raise DataError('This needs SymPy and Jinja2. Install the `derive` extra: pip install ".[derive]"')
    command = [sys.executable, "-B", "-P", "-m", f"gassol_derive.{part}", *arguments]
    settings = os.environ | {"PYTHONUTF8": "1"}
    done = subprocess.run(command, capture_output=True, encoding="utf-8", env=settings)
    if done.returncode:
        print(done.stdout, end="", file=sys.stderr)
        last = (done.stderr.strip().splitlines() or ["it ended the program."])[-1]
        if done.returncode == 1 and re.search(r"(sympy|mpmath|jinja2|pint)[\\/].*in <module>", done.stderr):
            raise ImportError(last)
        raise DataError(about + last)
    return done.stdout.rstrip()
