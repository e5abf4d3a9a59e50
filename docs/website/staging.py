"""Lay out Sphinx's sources as the repository has them, so that relative links mean the same in both."""

import ast
import os
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from .links import Links, linked_files
from .navigation import home_trees, reading_order, reference_tree, topic_pages, tree


def stage(root: Path, notebooks: dict[Path, NotebookNode], source: Path, preview: bool) -> None:
    home, index, formulas = root / "README.md", root / "derivations/README.md", root / "docs/formulas"
    manual, reference = sorted(root.glob("docs/*.md")), sorted(formulas.rglob("*.md"))
    partners = {path: page for path in notebooks for page in reference if page.stem == path.stem}
    shown = list(partners.values()) if preview else [home, index, *manual, *reference]
    pages = {path: path.relative_to(root) for path in shown}
    pages |= {path: path.relative_to(root).with_suffix(".ipynb") for path in notebooks}
    texts = {path: path.read_text(encoding="utf-8") for path in shown if path.exists()}

    for path, page in partners.items():
        if path not in linked_files(texts[page], page):
            texts[page] = _under_title(texts[page], _link("The notebook that derives this", path, page))
    if preview:
        texts[home] = "# Preview\n" + tree([page.as_posix() for page in pages.values()], hidden=False)
    else:
        topics = reading_order(list(notebooks), index, texts.get(index, ""))
        for path, text in topic_pages(topics, index, texts.get(index)).items():
            texts[path], pages[path] = text, path.relative_to(root)
        texts[home] += home_trees(manual)
        texts[formulas / "README.md"] += reference_tree(reference, formulas)
    pages[home] = Path("index.md")

    links = Links(root, pages, source, preview)
    for path, text in texts.items():
        _write(source / pages[path], links.rewrite(text, path))
    for path, notebook in notebooks.items():
        _prepare(notebook, path, partners.get(path), links)
        _write(source / pages[path], nbformat.writes(notebook))


def _prepare(notebook: NotebookNode, path: Path, reference: Path | None, links: Links) -> None:
    if reference and (first := next((c for c in notebook.cells if c.cell_type == "markdown"), None)):
        first.source = _under_title(
            first.source, _link("Reference: the generated functions", reference, path)
        )
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = links.rewrite(cell.source, path)
        elif cell.cell_type == "code":
            if _is_set_up(cell.source):
                cell.metadata.setdefault("tags", []).append("hide-input")
            for data in (output.get("data", {}) for output in cell.outputs):
                if "text/markdown" in data:
                    data["text/markdown"] = links.rewrite(data["text/markdown"], path)


def _is_set_up(code: str) -> bool:
    """Imports, the module and its notation: nothing that a reader needs."""
    try:
        statements = ast.parse(code).body
    except SyntaxError:  # IPython's own syntax
        return False
    openings = ("import ", "from ", "module = Module(", "module.notation(", "module.own_notation(")
    return bool(statements) and all(ast.unparse(statement).startswith(openings) for statement in statements)


def _link(label: str, target: Path, origin: Path) -> str:
    address = Path(os.path.relpath(target, origin.parent)).as_posix()
    return f"```{{container}} partner\n[{label}]({address})\n```"


def _under_title(text: str, addition: str) -> str:
    lines = text.split("\n")
    after = next((number for number, line in enumerate(lines, 1) if line.startswith("# ")), len(lines))
    return "\n".join([*lines[:after], "", addition, "", *lines[after:]])


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
