"""Compiling in other processes, for the window: Numba holds the GIL, and compiles one function at a time."""

import os
import subprocess
import sys
import threading
from contextlib import suppress

from railgui.solvers import precompile

_LOW_PRIORITY = 10  # a nice value


class CompilerProcesses:
    """At most one for each solver. Whatever one fails to do, its solver does on a thread, and reports."""

    def __init__(self) -> None:
        self._allowed = False
        self._lock = threading.Lock()
        self._started: dict[str, subprocess.Popen[bytes]] = {}

    def allow(self) -> None:
        self._allowed = not getattr(sys, "frozen", False)  # that program has no Python to start

    def compile(self, solver: str, *, urgent: bool = True) -> None:
        """Returns when the solver is in the cache, or no process can put it there."""
        if not self._allowed or not _is_wanted(solver):
            return
        with self._lock, suppress(OSError):
            if self._allowed and solver not in self._started:
                self._started[solver] = _start(solver, urgent)
        if process := self._started.get(solver):
            process.wait()

    def end(self) -> None:
        """The functions that are finished stay in the cache, and the next start goes on from there."""
        with self._lock:
            self._allowed = False
            for process in self._started.values():
                process.kill()


def _is_wanted(solver: str) -> bool:
    import numba  # slow, so not before the window shows

    from railgui.solvers import code_cache

    return not numba.config.DISABLE_JIT and not code_cache.is_noted(solver) and code_cache.is_writable()


def _start(solver: str, urgent: bool) -> subprocess.Popen[bytes]:
    flags = 0
    if sys.platform == "win32":
        flags = subprocess.CREATE_NO_WINDOW | (0 if urgent else subprocess.BELOW_NORMAL_PRIORITY_CLASS)
    # It must import what this process does, and nothing that happens to lie in the current folder.
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))}
    process = subprocess.Popen(
        [sys.executable, "-P", "-m", precompile.__name__, solver],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=environment,
        creationflags=flags,
    )
    if sys.platform != "win32" and not urgent:
        with suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, process.pid, _LOW_PRIORITY)
    return process


processes = CompilerProcesses()
