"""What the benchmarks share: the best of several runs, and a table of ratios."""

import os
import platform
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from unittest.mock import patch

from gassol_runtime.engine.backend import in_words


def seconds(job: Callable[[], object], repeats: int = 5, warm: bool = True) -> float:
    """The least wall time of several runs, after one to warm up."""
    if warm:
        job()
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        job()
        times.append(time.perf_counter() - started)
    return min(times)


@contextmanager
def backend(name: str, threads: int = 1) -> Iterator[None]:
    with patch.dict(os.environ, GASSOL_BACKEND=name, GASSOL_THREADS=str(threads)):
        yield


def on_each_backend(job: Callable[[], object], points: int) -> dict[str, float]:
    """Seconds a point on NumPy, and on the kernels with one thread and with two."""
    settings = {"NumPy": ("numpy", 1), "C, 1 thread": ("c", 1), "C, 2 threads": ("c", 2)}
    times = {}
    for label, setting in settings.items():
        with backend(*setting):
            times[label] = seconds(job) / points
    return times


def report(job: str, peer: str, peer_time: float, ours: dict[str, float], targets: dict[str, float]) -> None:
    print(f"\n{job}\n  {peer:<34}{peer_time * 1e6:11.3f} us")
    for label, own in ours.items():
        ratio, target = peer_time / own, targets.get(label)
        verdict = "" if target is None else f"   target {target:g}: {'met' if ratio >= target else 'MISSED'}"
        print(f"  {label:<34}{own * 1e6:11.3f} us {ratio:9.1f} times{verdict}")


def print_machine() -> None:
    print(
        f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}, back end {in_words()}"
    )
