"""The examples in the README and the manual run, page by page and in order.

A block that starts with `# NAME.py` is saved under that name; `>>>` blocks are doctests; and in a shell
block every line that starts with `gassol` must succeed.
"""

import doctest
import re
import shlex
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def examples(page):
    blocks = BLOCK.findall(page.read_text(encoding="utf-8"))
    return [(kind, text) for kind, text in blocks if kind == "python" or re.search("(?m)^gassol ", text)]


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda page: page.name)
def test_examples(page, run_cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for kind, text in examples(page):
        if saved := re.match(r"# (\w+\.py)\n", text):
            Path(saved[1]).write_text(text, encoding="utf-8")
        elif text.startswith(">>>"):
            example, report = doctest.DocTestParser().get_doctest(text, names, page.name, None, 0), []
            failed, _ = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(
                example, out=report.append, clear_globs=False
            )
            assert not failed, "".join(report)
            names = example.globs
        elif kind == "sh":
            for command in re.findall("(?m)^gassol (.*)", text.replace("\\\n", "")):
                result = run_cli(*shlex.split(command, comments=True))
                assert result.code == 0, f"gassol {command}\n{result.out}{result.err}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
