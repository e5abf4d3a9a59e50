"""A Sphinx extension that typesets with MathJax at build time, and warns of whatever does not render."""

import atexit
import shutil
from html import escape
from importlib.resources import files
from pathlib import Path
from typing import Any

from docutils import nodes
from py_mini_racer import MiniRacer
from sphinx.application import Sphinx
from sphinx.util import logging

_MATHJAX = Path(str(files("mathjax"))) / "static/mathjax/es5"
_COMPONENTS = (
    "startup",
    "core",
    "adaptors/liteDOM",
    "input/tex-full",
    "output/chtml",
    "output/chtml/fonts/tex",
)
_LOG = logging.getLogger(__name__)


def setup(app: Sphinx) -> None:
    engine = MiniRacer()
    atexit.register(engine.close)  # left open, it keeps Python from exiting
    engine.eval("var global = globalThis, MathJax = {startup: {ready() {}}}")
    for script in [
        *(_MATHJAX / f"{name}.js" for name in _COMPONENTS),
        Path(__file__).with_name("typeset.js"),
    ]:
        engine.eval(script.read_text(encoding="utf-8") + "\n;0")
    typeset: dict[tuple[str, bool], dict[str, str]] = {}

    def visit(translator: Any, node: nodes.Element) -> None:
        source, display = key = node.astext(), isinstance(node, nodes.math_block)
        if key not in typeset:
            typeset[key] = engine.call("typeset", source, display)
        if error := typeset[key].get("error"):
            _LOG.warning("equation does not render: %s, in: %s", error, source[:300], location=node)
        kind = "math display" if display else "math"
        html = typeset[key].get("html", "")
        translator.body.append(
            f'<span class="{kind}" role="math" aria-label="{escape(source)}">{html}</span>'
        )
        raise nodes.SkipNode

    def write_assets(app: Sphinx, error: Exception | None) -> None:
        static = app.outdir / "_static"
        shutil.copytree(_MATHJAX / "output/chtml/fonts/woff-v2", static / "mathjax", dirs_exist_ok=True)
        (static / "mathjax.css").write_text(engine.call("stylesheet"), encoding="utf-8")

    app.add_html_math_renderer("typeset", (visit, None), (visit, None))
    app.add_css_file("mathjax.css")
    app.connect("build-finished", write_assets)
    app.connect("doctree-read", _warn_of_loose_dollars)


def _warn_of_loose_dollars(app: Sphinx, doctree: nodes.document) -> None:
    """Markdown shows as plain text an equation that is not closed, or that a table's | cuts in two."""
    for text in doctree.findall(nodes.Text):
        parent = text.parent
        verbatim = isinstance(parent, nodes.literal | nodes.math | nodes.FixedTextElement)
        if "$" in text and not verbatim:
            _LOG.warning("equation does not render: a loose $, in: %s", text[:300], location=parent)
