"""The sidebar: the manual by topic, the notebooks in reading order, and the reference."""

from pathlib import Path

from gassol_derive.notebooks import TOPICS

from .links import linked_files

# A page of docs/ that is not named here goes under the last caption.
MANUAL = {
    "Henry": ["henry"],
    "Fluids": ["fluids", "streams"],
    "Waters": ["solubility", "brines"],
    "Hansen": ["hansen", "sphere"],
    "Reduction": ["reduction", "fitting", "files"],
    "General": [
        "units",
        "results",
        "showing",
        "own-models",
        "export",
        "speed",
        "verification",
        "papers",
        "errata",
        "limits",
        "figures",
        "architecture",
    ],
}


def tree(entries: list[str], caption: str = "", hidden: bool = True) -> str:
    options = [":maxdepth: 1", *[":hidden:"] * hidden, *[f":caption: {caption}"] * bool(caption)]
    return "\n".join(["\n\n```{toctree}", *options, "", *entries, "```\n"]) if entries else ""


def home_trees(manual: list[Path]) -> str:
    names = [page.stem for page in manual]
    groups = {caption: [name for name in listed if name in names] for caption, listed in MANUAL.items()}
    groups["General"] += [name for name in names if not any(name in listed for listed in MANUAL.values())]
    trees = [tree([f"docs/{name}" for name in listed], caption) for caption, listed in groups.items()]
    trees.insert(-1, tree(["derivations/README", "docs/formulas/README"], "Formulas"))
    return "".join(trees)


def reference_tree(reference: list[Path], folder: Path) -> str:
    return tree([page.relative_to(folder).as_posix() for page in reference if page != folder / "README.md"])


def reading_order(notebooks: list[Path], index: Path, text: str) -> dict[str, list[Path]]:
    """The notebooks by topic, in the order of the index's links. Those that it leaves out come last."""
    linked = linked_files(text, index)
    topics: dict[str, list[Path]] = {}
    # The index's lists decide, not a mention in the prose above them.
    listed = [line for line in text.splitlines() if line.lstrip().startswith(("-", "*", "|", *"123456789"))]
    order = dict.fromkeys([*linked_files("\n".join(listed), index), *linked, *notebooks])
    for path in order:
        if path in notebooks:
            topics.setdefault(path.parent.name, []).append(path)
    return {topic: topics[topic] for topic in TOPICS if topic in topics}


def topic_pages(topics: dict[str, list[Path]], index: Path, text: str | None) -> dict[Path, str]:
    """The section's index, and a page a topic to hold its notebooks in the sidebar."""
    pages = {
        index.parent / topic / "README.md": f"# {topic.capitalize()}"
        + tree([path.stem for path in paths], hidden=False)
        for topic, paths in topics.items()
    }
    entries = [f"{topic}/README" for topic in topics]
    return pages | {index: (text or "# Derivations") + tree(entries, hidden=bool(text))}
