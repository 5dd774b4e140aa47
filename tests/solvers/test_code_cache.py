import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import railgui
from railgui.solvers import code_cache
from railgui.solvers.code_cache import prune

PROGRAM = """
import numpy as np
from railgui.solvers.longest_paths import propagate
times, one = np.zeros(2, np.int64), np.ones(1, np.int64)
propagate(times, one - 1, one, 7 * one, 1)
print(times[1], "loaded" if propagate.stats.cache_hits else "compiled")
"""
PACKAGE = Path(railgui.__file__).parent


def run(cache, place=PACKAGE.parent, **variables):
    environment = os.environ | {"NUMBA_CACHE_DIR": str(cache)} | variables
    return subprocess.check_output(
        [sys.executable, "-c", PROGRAM], cwd=place, env=environment, text=True
    ).strip()


@pytest.fixture
def copy(tmp_path):
    """The package in another place, with new dates."""
    shutil.copytree(
        PACKAGE,
        tmp_path / "copy" / "railgui",
        copy_function=shutil.copy,
        ignore=shutil.ignore_patterns("__pycache__", "ui"),
    )
    return tmp_path / "copy"


@pytest.mark.parametrize(
    "damage",
    [lambda data: data[:60], lambda data: data[:999] + bytes([data[999] ^ 1]) + data[1000:]],
    ids=["cut short", "one bit"],
)
def test_a_damaged_cache_is_built_again(tmp_path, damage):
    assert run(tmp_path) == "7 compiled"
    (path,) = tmp_path.rglob("*.nbc")
    path.write_bytes(damage(path.read_bytes()))
    assert (run(tmp_path), run(tmp_path)) == ("7 compiled", "7 loaded")


def test_a_cache_that_cannot_be_written_does_no_harm(tmp_path):
    (tmp_path / "file").touch()
    assert run(tmp_path / "file" / "cache") == "7 compiled"


def test_shipped_code_serves_a_moved_program_but_not_another_processor(tmp_path, copy):
    run(copy / "railgui" / "solvers" / "shipped", NUMBA_CPU_NAME="generic")
    assert run(tmp_path / "user", copy, NUMBA_CPU_NAME="generic") == "7 loaded"
    assert not (tmp_path / "user").exists()
    assert run(tmp_path / "user", copy) == "7 compiled"


def test_an_edited_function_is_compiled_again(tmp_path, copy):
    assert run(tmp_path / "user", copy) == "7 compiled"
    source = copy / "railgui" / "solvers" / "longest_paths.py"
    source.write_text(source.read_text().replace("+ lag[arc]", "+ 2 * lag[arc]"))
    assert run(tmp_path / "user", copy) == "14 compiled"


def test_only_caches_of_other_versions_that_are_long_unused_are_deleted(tmp_path):
    names = ["robust-000000000000", "search-111111111111", "search-222222222222", "search-notes"]
    for name in names:
        (tmp_path / name).mkdir()
        if name != names[2]:
            os.utime(tmp_path / name, (0, 0))
    prune(tmp_path, names[:1])
    assert sorted(path.name for path in tmp_path.iterdir()) == [names[0], *names[2:]]


def test_every_layout_that_compiled_code_imports_counts_among_its_sources():
    texts = {path: path.read_bytes() for path in code_cache._SOLVERS.rglob("*.py")}
    counted = {path for path, text in texts.items() if code_cache._COMPILED_SOURCE.search(text)}
    layouts = {
        code_cache._SOLVERS.joinpath(*name.decode().split(".")).with_suffix(".py")
        for path in counted
        for name in code_cache._IMPORT.findall(texts[path])
        if name.endswith(b".layout")
    }
    assert layouts
    assert layouts <= counted
