"""The reference pages can be read, and the notebooks can be found."""

import re
from pathlib import Path

import pytest

from gassol_derive.notebooks import notebook_paths

ROOT = Path(__file__).resolve().parents[2]
PAGES = sorted(path for path in (ROOT / "docs/formulas").glob("*.md") if path.stem != "README")
FAULTS = {
    "two results under one sign": (r"\}\^\{\(\d+\)\}\}", r"{{\beta_T}^{(2)}} &= 1"),
    "a label with no sign, or a solver's variable": (r"\\mathrm\{\w+~", r"{\mathrm{best~y~water~last}}"),
    "a result left out": ("too long to print", r"{Z} &: \text{too long to print}"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_no_page_has(fault):
    pattern, example = FAULTS[fault]
    assert re.search(pattern, example)
    assert [page.stem for page in PAGES if re.search(pattern, page.read_text(encoding="utf-8"))] == []


def test_every_page_has_equations_and_says_what_their_symbols_mean():
    assert len(PAGES) > 20
    texts = {page.stem: page.read_text(encoding="utf-8") for page in PAGES}
    assert [name for name, text in texts.items() if "&=" not in text or "## Symbols" not in text] == []


def test_the_reading_order_has_every_notebook_once():
    listed = re.findall(
        r"(?m)^\| \[\w+\]\((.*?)\)", (ROOT / "derivations/README.md").read_text(encoding="utf-8")
    )
    notebooks = notebook_paths(ROOT / "derivations").values()
    assert sorted(ROOT / "derivations" / name for name in listed) == sorted(notebooks)
