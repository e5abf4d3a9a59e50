"""Save a page as headless Chromium shows it, in pictures of a readable height."""

import os
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from PIL import Image

from . import SiteError

WIDTH, HEIGHT = 1200, 1600
_FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --virtual-time-budget=5000"
)
_MEASURE = "<script>onload = () => document.fonts.ready.then(() => document.title = document.body.scrollHeight)</script>"


def chromium(address: str, *arguments: str) -> str:
    names = [os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome"]
    if not (program := next(filter(None, map(shutil.which, names)), None)):
        raise SiteError("a screenshot needs Chromium: put it on PATH, or set CHROMIUM to the program")
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        command = [program, *_FLAGS.split(), *as_root, f"--user-data-dir={profile}", *arguments, address]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=180)
    if done.returncode:
        raise SiteError(f"Chromium failed\n{done.stderr[-2000:]}")
    return done.stdout


def screenshots(page: Path, folder: Path) -> list[Path]:
    """The whole page from top to bottom, as NAME-1.png, NAME-2.png and so on."""
    folder.mkdir(parents=True, exist_ok=True)
    for old in folder.glob(f"{page.stem}-*.png"):
        old.unlink()
    with tempfile.TemporaryDirectory() as scratch:
        probe, whole = Path(scratch) / "probe.html", Path(scratch) / "whole.png"
        head = f'<head><base href="{page.as_uri()}">{_MEASURE}'
        probe.write_text(page.read_text(encoding="utf-8").replace("<head>", head, 1), encoding="utf-8")
        dom = chromium(probe.as_uri(), f"--window-size={WIDTH},{HEIGHT}", "--dump-dom")
        if not (measured := re.search(r"<title>(\d+)</title>", dom)):
            raise SiteError(f"Chromium did not finish loading {page}")
        height = int(measured[1])
        chromium(page.as_uri(), f"--window-size={WIDTH},{height}", f"--screenshot={whole}")
        parts = []
        with Image.open(whole) as image:
            for number, top in enumerate(range(0, height, HEIGHT), 1):
                parts.append(folder / f"{page.stem}-{number}.png")
                image.crop((0, top, WIDTH, min(top + HEIGHT, height))).save(parts[-1])
    return parts
