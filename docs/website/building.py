"""Execute, stage, and run Sphinx, with every warning as a failure."""

import io
import re
import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.util.console import strip_escape_sequences
from sphinx.util.docutils import docutils_namespace, patch_docutils

from gassol_derive.notebooks import notebook_paths

from . import SiteError
from .execution import execute
from .staging import stage

HERE = Path(__file__).resolve().parent


def build(root: Path, only: Sequence[str] = ()) -> Path:
    """Build the whole site, or a preview of the notebooks named. Returns its folder."""
    paths = notebook_paths(root / "derivations")
    executed = execute(root, [paths[name] for name in dict.fromkeys(only or paths)], root / ".site" / "cache")
    html = root / ".site" / ("preview" if only else "html")
    # Sphinx starts afresh, because it does not repeat a warning about a page that has not changed.
    with tempfile.TemporaryDirectory(dir=html.parent) as scratch:
        work = Path(scratch)
        stage(root, executed, work / "source", preview=bool(only))
        _sphinx(work)
        shutil.rmtree(html, ignore_errors=True)
        (work / "html").rename(html)
    return html


def _sphinx(work: Path) -> None:
    source = work / "source"
    log = io.StringIO()
    with patch_docutils(HERE), docutils_namespace():
        Sphinx(source, HERE, work / "html", work / "doctrees", "html", status=None, warning=log).build()
    if faults := strip_escape_sequences(log.getvalue()).strip():
        faults = faults.replace(str(source / "index.md"), "README.md").replace(f"{source}/", "")
        # MyST-NB counts 10000 lines to a cell.
        faults = re.sub(r"\.ipynb:(\d+)\d{4}:", r".py, cell \1:", faults).replace(".ipynb", ".py")
        raise SiteError(f"{faults}\nThe site was left as it was.")
