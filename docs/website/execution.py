"""Run notebooks in Jupyter kernels, in parallel. A result is kept while the files that it read are unchanged."""

import asyncio
import hashlib
import json
import os
import sys
import time
from collections.abc import Iterable, Sequence
from importlib.metadata import version
from pathlib import Path

import jupytext
import nbformat
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode
from sphinx.util.console import strip_escape_sequences

from . import SiteError

# These two cells run around the notebook's own, and are not shown.
_FIRST = """
import gc as _gc, sys as _sys
_gc.disable()  # the graph only grows, so collecting is wasted time
_opened = set()
_sys.addaudithook(lambda event, args, add=_opened.add: add(str(args[0])) if event == "open" else None)
"""
_LAST = """
import json as _json, os as _os
_imported = [str(getattr(loaded, "__dict__", {}).get("__file__")) for loaded in [*_sys.modules.values()]]
print(_json.dumps([_os.path.abspath(path) for path in [*_opened, *_imported]]))
"""
_LIBRARIES = ("sympy", "mpmath", "numpy", "scipy", "matplotlib", "iapws", "ipykernel", "jupytext")


def execute(root: Path, paths: Sequence[Path], cache: Path) -> dict[Path, NotebookNode]:
    """Each notebook with its outputs."""
    cache.mkdir(parents=True, exist_ok=True)
    tools = [sys.version, *map(version, _LIBRARIES), _digest(Path(__file__))]
    entries = {path: cache / f"{path.stem}.json" for path in paths}
    found = {path: kept for path in paths if (kept := _cached(root, path, entries[path], tools))}
    if found:
        print(f"{len(found)} unchanged, not run again", flush=True)
    failures = []

    async def run(path: Path, cores: asyncio.Semaphore) -> None:
        async with cores:
            name, started = path.relative_to(root).as_posix(), time.monotonic()
            before = _hashes(root, [name])  # so that an edit during the run is not taken as run
            try:
                found[path], inputs = await _run(root, path)
            except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
                failures.append(f"{name} failed\n{strip_escape_sequences(str(error))[-4000:]}")
                return
            entry = {"tools": tools, "hashes": _hashes(root, inputs) | before, "notebook": found[path]}
            entries[path].write_text(json.dumps(entry), encoding="utf-8")
            print(f"[{len(found)}/{len(paths)}] {path.stem} ({time.monotonic() - started:.0f} s)", flush=True)

    async def run_all() -> None:
        cores = asyncio.Semaphore(min(os.cpu_count() or 1, 8))
        await asyncio.gather(*(run(path, cores) for path in paths if path not in found))

    asyncio.run(run_all())
    if failures:
        raise SiteError("\n".join(failures))
    return {path: found[path] for path in paths}


async def _run(root: Path, path: Path) -> tuple[NotebookNode, list[str]]:
    """The executed notebook, and the project's files that it read."""
    notebook = jupytext.read(path, fmt="py:percent")
    notebook.cells = [nbformat.v4.new_code_cell(_FIRST), *notebook.cells, nbformat.v4.new_code_cell(_LAST)]
    settings = {
        "PYTHONPATH": os.pathsep.join(map(str, [root, root / "generated", root / "derivations"])),
        "PYTHONDONTWRITEBYTECODE": "1",  # bytecode can miss a quick edit of one sign
        "PYTHONUTF8": "1",
        "OMP_NUM_THREADS": "1",
        "SYMPY_CACHE_SIZE": "None",
        "MPLBACKEND": "module://matplotlib_inline.backend_inline",
    }
    # With no folders to search, the kernel is this interpreter, whatever else the user has registered.
    kernel = AsyncKernelManager(kernel_name="python3", kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
    client = NotebookClient(
        notebook,
        km=kernel,
        timeout=900,
        startup_timeout=180,
        record_timing=False,
        shutdown_kernel="immediate",
        extra_arguments=["--log-level=ERROR"],
    )
    await client.async_execute(cleanup_kc=True, cwd=str(path.parent), env=os.environ | settings)
    printed = "".join(output.text for output in notebook.cells[-1].outputs if output.get("name") == "stdout")
    notebook.cells = notebook.cells[1:-1]
    read = [Path(file) for file in json.loads(printed)]
    inside = [file.relative_to(root) for file in read if file.is_relative_to(root) and file.is_file()]
    ignored = {"__pycache__", "site-packages"}
    return notebook, [file.as_posix() for file in inside if ignored.isdisjoint(file.parts)]


def _cached(root: Path, path: Path, entry_path: Path, tools: list[str]) -> NotebookNode | None:
    try:
        entry = json.loads(entry_path.read_text(encoding="utf-8"))
        hashes = _hashes(root, [path.relative_to(root).as_posix(), *entry["hashes"]])
        fresh = entry["tools"] == tools and entry["hashes"] == hashes
        return nbformat.from_dict(entry["notebook"]) if fresh else None
    except (OSError, ValueError, KeyError):
        return None


def _hashes(root: Path, names: Iterable[str]) -> dict[str, str]:
    return {name: _digest(root / name) for name in names}


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
