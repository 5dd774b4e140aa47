"""Kernels as plain Python, under NUMBA_DISABLE_JIT: arrays are made to behave as they do in compiled code."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import numpy as np


def interpreted(function: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(function)
    def run(*arguments: Any) -> Any:
        with np.errstate(over="ignore"):  # the random numbers wrap round
            return function(*map(_adapted, arguments))

    return run


def _adapted(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        return value.view(_Array)
    if isinstance(value, np.void):
        return _Record(value)
    if isinstance(value, np.signedinteger | np.bool_):
        return value.item()  # NumPy would keep to the narrow type, and overflow
    if isinstance(value, tuple) and hasattr(value, "_make"):
        return value._make(map(_adapted, value))
    return value


class _Array(np.ndarray):
    def __getitem__(self, index: Any) -> Any:
        return _adapted(super().__getitem__(index))

    def __setitem__(self, index: Any, value: Any) -> None:
        super().__setitem__(index, value._row if isinstance(value, _Record) else value)


class _Record:
    """A row of a structured array, with its fields as attributes."""

    _row: np.void

    def __init__(self, row: np.void) -> None:
        object.__setattr__(self, "_row", row)

    @property
    def dtype(self) -> np.dtype:
        return self._row.dtype

    def __getitem__(self, field: str) -> Any:
        return _adapted(self._row[field])

    def __setitem__(self, field: str, value: Any) -> None:
        self._row[field] = value

    def __getattr__(self, field: str) -> Any:
        if field not in (self.dtype.names or ()):
            raise AttributeError(field)
        return self[field]

    __setattr__ = __setitem__

    def __repr__(self) -> str:
        return repr({field: self[field] for field in self.dtype.names or ()})
