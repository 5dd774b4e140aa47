import os
import subprocess
import sys

import pytest

from railgui.solvers.compiled import prune_beside

PROGRAM = """
import numpy as np
from railgui.solvers.longest_paths import propagate
times, one = np.zeros(2, np.int64), np.ones(1, np.int64)
propagate(times, one - 1, one, 7 * one, 1)
print(times[1], sum(propagate.stats.cache_hits.values()))
"""


@pytest.mark.parametrize("suffix", ["nbi", "nbc"])
def test_a_damaged_cache_is_built_again(tmp_path, suffix):
    def run():
        environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
        return subprocess.check_output([sys.executable, "-c", PROGRAM], env=environment, text=True).split()

    assert run() == ["7", "0"]
    (path,) = tmp_path.rglob(f"*.{suffix}")
    path.write_bytes(path.read_bytes()[:60])
    assert (run(), run()) == (["7", "0"], ["7", "1"])


def test_only_caches_of_other_versions_that_are_long_unused_are_deleted(tmp_path):
    names = ["search-000000000000", "search-111111111111", "search-222222222222", "search-notes"]
    for name in names:
        (tmp_path / name).mkdir()
        if name != names[2]:
            os.utime(tmp_path / name, (0, 0))
    prune_beside(tmp_path / names[0])
    assert sorted(path.name for path in tmp_path.iterdir()) == [names[0], *names[2:]]
