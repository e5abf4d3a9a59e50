"""The site's build, on a project of a few pages."""

import re
import shutil

import pytest

from docs.website import SiteError
from docs.website.building import build
from docs.website.screenshots import chromium

pytestmark = pytest.mark.filterwarnings("ignore::PendingDeprecationWarning:myst_parser")

LESSON = r"""# %% [markdown]
# # A lesson
#
# A zymurgist reads [the other](../fluids/other.py#a-part) and $x^2$, then
# $$
# a = b
# $$

# %%
from pathlib import Path

import helper
from IPython.display import Markdown

# %%
Markdown(r"$$\begin{aligned} y &= 1 \\ z &= 2 \end{aligned}$$" + "\n\n| a |\n| --- |\n| $w_1$ |")

# %%
print("sum", helper.VALUE + int(Path("../value.txt").read_text()))
"""
FILES = {
    "README.md": "# Tiny\n\n[Lesson](derivations/henry/lesson.py), [manual](docs/henry.md#use), [folder](derivations/henry)",
    "docs/henry.md": "# Henry\n\n## Use\n\n[Home](../README.md), `$HOME`, [helper](../derivations/helper.py)",
    "docs/unlisted.md": "# Unlisted",
    "docs/formulas/README.md": "# Reference\n\n[lesson](lesson.md)",
    "docs/formulas/lesson.md": "# lesson\n\n$$\nk = 1\n$$",
    "derivations/README.md": "# Derivations\n\n- [lesson](henry/lesson.py)\n- [after](henry/after.py)",
    "derivations/helper.py": "VALUE = 40",
    "derivations/value.txt": "2",
    "derivations/henry/lesson.py": LESSON,
    "derivations/henry/after.py": "# %% [markdown]\n# # After\n\n# %%\nimport matplotlib.pyplot as plt\n\nplt.plot([1, 2]);",
    "derivations/fluids/other.py": "# %% [markdown]\n# # Other\n#\n# ## A part",
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    root = tmp_path_factory.mktemp("tiny").resolve()
    for name, text in FILES.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text + "\n", encoding="utf-8")
    build(root)
    return root


@pytest.fixture
def project(built, tmp_path):
    return shutil.copytree(built, tmp_path.resolve() / "copy")


def page(root, name):
    return (root / ".site/html" / f"{name}.html").read_text(encoding="utf-8")


def article(root, name):
    return page(root, name).split("<article")[1].split("</article>")[0]


def append(path, text):
    path.write_text(path.read_text(encoding="utf-8") + f"\n{text}\n", encoding="utf-8")


def test_a_notebook_shows_its_results(built):
    lesson = article(built, "derivations/henry/lesson")
    assert lesson.count("<mjx-container") == 4
    assert "<table" in lesson and "sum 42" in lesson
    assert lesson.count("<details") == 1
    assert "<img" in article(built, "derivations/henry/after")


def test_every_glyph_has_its_rule(built):
    """A glyph is an empty element, which only the stylesheet fills."""
    lesson = page(built, "derivations/henry/lesson")
    glyphs = set(re.findall(r"mjx-c[0-9A-F]+\b", lesson))
    rules = (built / ".site/html/_static/mathjax.css").read_text(encoding="utf-8")
    assert "_static/mathjax.css" in lesson
    assert glyphs and glyphs <= set(re.findall(r"mjx-c[0-9A-F]+\b", rules))


def test_links_of_the_repository_lead_to_pages(built):
    assert 'href="derivations/henry/lesson.html"' in article(built, "index")
    assert 'href="../index.html"' in article(built, "docs/henry")
    assert "_downloads/" in article(built, "docs/henry")
    assert 'href="../fluids/other.html#a-part"' in article(built, "derivations/henry/lesson")
    assert 'href="../../docs/formulas/lesson.html"' in article(built, "derivations/henry/lesson")
    assert 'href="../../derivations/henry/lesson.html"' in article(built, "docs/formulas/lesson")


def test_the_sidebar_has_every_page_in_reading_order(built):
    sidebar = page(built, "index").split("<article")[0]
    assert re.findall(r"(\w+)\.html\">(?:Other|A lesson|After|Unlisted)<", sidebar) == [
        "other",
        "lesson",
        "after",
        "unlisted",
    ]


def test_nothing_is_fetched(built):
    html = built / ".site/html"
    for pattern, files in [
        (r"<(?:script|link|img)[^>]* (?:src|href)=\"([^\"?#]+)", "*.html"),
        (r"url\([\"']?(?!data:)([^\"')]+\.\w+)[\"']?\)", "mathjax.css"),
    ]:
        needed = [
            path.parent / name
            for path in html.rglob(files)
            for name in re.findall(pattern, path.read_text("utf-8"))
        ]
        assert needed
        assert [path for path in needed if not path.is_file()] == []


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")
def test_search_works_from_a_file(built):
    dom = chromium((built / ".site/html/search.html").as_uri() + "?q=zymurgist", "--dump-dom")
    assert "derivations/henry/lesson.html" in dom.split('id="search-results"')[1]


@pytest.mark.parametrize(
    ("name", "fault", "message"),
    [
        ("docs/henry.md", r"$\nosuch x$", r"docs/henry.md.*Undefined control sequence \\nosuch"),
        ("docs/formulas/lesson.md", "$$\n\\frac{a}{b\n$$", "formulas/lesson.md.*Missing close brace"),
        ("docs/henry.md", "| a | b |\n| - | - |\n| $|x|$ | 1 |", r"a loose \$"),
        ("derivations/henry/lesson.py", '# %%\nMarkdown("$a_b_c$")', "lesson.py, cell 5.*Double subscripts"),
        ("README.md", "[gone](derivations/henry/gone.py)", "README.md.*gone.py"),
        ("README.md", "![gone](gone.png)", "gone.png"),
        ("README.md", "[gone](docs/henry.md#nowhere)", "nowhere"),
        ("README.md", "[gone](#nowhere)", "nowhere"),
        ("README.md", "[gone](derivations/fluids/other.py#nowhere)", "nowhere"),
        ("derivations/henry/lesson.py", "# %%\n1 / 0", "(?s)henry/lesson.py failed.*ZeroDivisionError"),
    ],
)
def test_a_fault_fails_the_build_and_leaves_the_site(project, name, fault, message):
    before = page(project, "index")
    append(project / "README.md", "Changed.")
    append(project / name, fault)
    with pytest.raises(SiteError, match=message):
        build(project)
    assert page(project, "index") == before


@pytest.mark.parametrize(("name", "text", "total"), [("value.txt", "3", 43), ("helper.py", "VALUE = 50", 52)])
def test_only_a_notebook_whose_input_changed_runs_again(project, capsys, name, text, total):
    (project / "derivations" / name).write_text(text, encoding="utf-8")
    build(project)
    assert "2 unchanged" in capsys.readouterr().out
    assert f"sum {total}" in article(project, "derivations/henry/lesson")


def test_a_preview_has_one_notebook_and_its_reference(project):
    html = build(project, ["lesson"])
    assert {path.relative_to(html).as_posix() for path in html.glob("d*/**/*.html")} == {
        "derivations/henry/lesson.html",
        "docs/formulas/lesson.html",
    }
