"""Turn links that work in the repository into links that work in the site. Sphinx reports the broken ones."""

import os
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

_CODE = r"^ *```(?!\{).*?^ *```|^```\{\w+\}|^```$|`[^`\n]+`"
_INLINE = r"\[(?P<label>(?:[^\[\]]|\[[^\[\]]*\])*)\]\((?P<target>[^\s()#]+)(?P<rest>[^()]*)\)"
_DEFINITION = r"^\[[^\]\n]+\]: +(?P<defined>[^\s#]+)"
_LINK = re.compile(f"{_CODE}|{_INLINE}|{_DEFINITION}", re.MULTILINE | re.DOTALL)


def linked_files(text: str, origin: Path) -> list[Path]:
    targets = (match["target"] or match["defined"] for match in _LINK.finditer(text))
    return [(origin.parent / target).resolve() for target in targets if target]


@dataclass(frozen=True)
class Links:
    root: Path
    pages: dict[Path, Path]  # from a file of the repository to its place under `source`
    source: Path
    preview: bool

    def rewrite(self, text: str, origin: Path) -> str:
        return _LINK.sub(lambda match: self._rewritten(match, origin), text)

    def _rewritten(self, match: re.Match[str], origin: Path) -> str:
        group = "target" if match["target"] else "defined"
        if not match[group]:
            return match[0]
        target = (origin.parent / match[group]).resolve()
        if page := self.pages.get(target) or self.pages.get(target / "README.md"):
            address = Path(os.path.relpath(page, self.pages[origin].parent)).as_posix()
            return (
                match.string[match.start() : match.start(group)]
                + address
                + match.string[match.end(group) : match.end()]
            )
        if not (target.exists() and target.is_relative_to(self.root)):
            return match[0]
        if target.is_dir() or target.suffix == ".md" or (self.preview and target.suffix == ".py"):
            return match["label"] or ""  # it exists, but has no page here
        copy = self.source / target.relative_to(self.root)  # a picture, or a file to download
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(target, copy)
        return match[0]
