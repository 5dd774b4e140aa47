import gc
import os

import pytest
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=25, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# Hypothesis mixes in constants from whichever modules are loaded, so its examples would depend on test order.
if hasattr(providers, "_get_local_constants") and hasattr(providers, "_local_constants"):
    providers._get_local_constants = lambda: providers._local_constants


@pytest.hookimpl(wrapper=True)
def pytest_runtest_protocol(item, nextitem):
    """Collect what window tests leave before another kind runs, whose threads would destroy the widgets."""
    result = yield
    if _has_windows(item) and not _has_windows(nextitem):
        gc.collect()
    return result


def _has_windows(item):
    return "tidy_window_test" in getattr(item, "fixturenames", ())
