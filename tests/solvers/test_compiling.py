import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import railgui
from railgui.solvers import code_cache, compiler_processes, precompile
from railgui.solvers.compiler_processes import CompilerProcesses

UNCOMPILED = """
import gc
from numba.core.dispatcher import Dispatcher
from railgui.solvers import code_cache, precompile
precompile.main([])
kernels = [each for each in gc.get_objects() if isinstance(each, Dispatcher) and isinstance(each._cache, code_cache.CodeCache)]
assert kernels and all(map(code_cache.is_noted, precompile.SOLVERS))
print(*(kernel.__name__ for kernel in kernels if not kernel.signatures))
"""


def output_of(program, **variables):
    root = Path(railgui.__file__).parents[1]
    return subprocess.check_output(
        [sys.executable, "-c", program], cwd=root, env=os.environ | variables, text=True
    ).strip()


def test_the_list_of_solvers_covers_every_kernel():
    assert output_of(UNCOMPILED) == ""


def test_an_unknown_solver_is_named():
    with pytest.raises(ValueError, match="no compiled solver metro"):
        precompile.main(["metro"])


@pytest.fixture
def started(monkeypatch):
    """Stand-ins for the compilers, on an empty cache. That of `robust` never ends by itself."""
    started = []

    def start(solver, urgent):
        program = "import threading; threading.Event().wait()" if solver == "robust" else ""
        started.append(subprocess.Popen([sys.executable, "-c", program]))
        start.seen.set()
        return started[-1]

    start.seen = threading.Event()
    monkeypatch.setattr(compiler_processes, "_start", start)
    monkeypatch.setattr(code_cache, "is_noted", lambda solver: False)
    yield started
    for process in started:
        process.kill()
        process.wait()


def test_a_solver_does_not_wait_for_another_and_closing_ends_them_all(started):
    processes = CompilerProcesses()
    processes.allow()
    background = threading.Thread(target=processes.compile, args=["robust"], kwargs={"urgent": False})
    background.start()
    assert compiler_processes._start.seen.wait(60)
    processes.compile("recovery")
    processes.compile("recovery")
    assert [process.returncode for process in started] == [None, 0]
    processes.end()
    background.join()
    processes.compile("locomotives")
    assert len(started) == 2


def test_only_the_window_starts_processes_and_only_for_what_is_missing(started, monkeypatch):
    processes = CompilerProcesses()
    processes.compile("timetable")
    processes.allow()
    monkeypatch.setattr(code_cache, "is_noted", lambda solver: True)
    processes.compile("timetable")
    assert not started


def test_a_process_fills_the_cache_whatever_lies_in_the_current_folder(tmp_path):
    (tmp_path / "numba.py").write_text("raise ImportError")
    program = f"""
import os, sys
sys.path[0] = os.getcwd()
os.chdir({str(tmp_path)!r})
from railgui.solvers import code_cache
from railgui.solvers.compiler_processes import processes
processes.allow()
processes.compile("recovery", urgent=False)
print(code_cache.is_noted("recovery"), code_cache.is_noted("robust"))
"""
    assert output_of(program, NUMBA_CACHE_DIR=str(tmp_path / "cache")) == "True False"
