"""Load and compile one thing at a time, and never wait for a thread that a fork left behind."""

import os
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import Any, NoReturn

_PATIENCE = 60  # seconds to wait for other threads' kernels

# By process, so that a forked child can tell its own lock from one that it inherited.
_locks: dict[int, threading.Lock] = {}


class NotCompiled(Exception):
    """Why there is no kernel for a call."""


def made_once(store: dict[str, Any], key: str, make: Callable[[], Callable[..., Any]]) -> Callable[..., Any]:
    """The function that `make` returns. If it fails, one that says why, so that it is not tried at every call."""
    if key not in store:
        with _turn():
            try:
                store[key] = store.get(key) or make()
            except Exception as error:
                store[key] = partial(_refuse, f"{type(error).__name__}: {error}")
    return store[key]


def _refuse(reason: str, *_arguments: Any) -> NoReturn:
    raise NotCompiled(reason)


@contextmanager
def _turn() -> Iterator[None]:
    own = _locks.setdefault(os.getpid(), threading.Lock())
    if any(lock.locked() for lock in list(_locks.values()) if lock is not own):
        raise NotCompiled("this process was forked during a compilation, which left the compiler unusable.")
    with ExitStack() as held:
        if not own.acquire(timeout=_PATIENCE):
            raise NotCompiled("another kernel is still being compiled.")
        held.callback(own.release)
        # The program may use Numba itself. Whether that thread has survived a fork cannot be told, so do not wait.
        if getattr(getattr(sys.modules.get("numba"), "__spec__", None), "_initializing", False):
            raise NotCompiled("another thread is importing Numba.")
        shared = getattr(sys.modules.get("numba.core.compiler_lock"), "global_compiler_lock", None)
        if numbas := getattr(shared, "_lock", None):
            if not numbas.acquire(blocking=False):
                raise NotCompiled("another thread is using Numba's compiler.")
            held.callback(numbas.release)
        yield
