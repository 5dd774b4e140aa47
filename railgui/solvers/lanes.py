"""Several 32-bit reals side by side in vector registers, inside a kernel. Uncompiled, they are a NumPy array.

LLVM would not vectorise a loop that takes minima. Lanes add and multiply, with each other and with numbers.
"""

import operator
from collections.abc import Callable
from typing import Any

import numba
import numpy as np
from llvmlite import ir
from numba.extending import lower_builtin, models, register_model, type_callable

from railgui.solvers.pointers import first_address

LANES = 32  # several registers, which keeps the processor busy between two turns of a loop
_VECTOR, _INDEX = ir.VectorType(ir.FloatType(), LANES), ir.IntType(32)


def lanes_at(values: Any, start: int) -> Any:
    return values[start : start + LANES].copy()


def put_lanes(values: Any, start: int, lanes: Any) -> None:
    values[start : start + LANES] = lanes


def all_lanes(number: float) -> Any:
    return np.full(LANES, number, np.float32)


def lesser(one: Any, other: Any) -> Any:
    return np.minimum(one, other, dtype=np.float32)


def least_so_far(lanes: Any, before: Any) -> Any:
    """Each lane, or the least of those before it, or the last lane of `before`."""
    return lesser(np.minimum.accumulate(lanes), before[-1])


class _Lanes(numba.types.Type):
    pass


_LANES = _Lanes("lanes")


@register_model(_Lanes)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, lanes: _Lanes) -> None:
        super().__init__(manager, lanes, _VECTOR)


def _picked(builder: Any, lanes: Any, numbers: list[int]) -> Any:
    return builder.shuffle_vector(lanes, lanes, ir.Constant(ir.VectorType(_INDEX, LANES), numbers))


def _spread(context: Any, builder: Any, kind: Any, value: Any) -> Any:
    if kind == _LANES:
        return value
    number = context.cast(builder, value, kind, numba.float32)
    return _picked(builder, builder.insert_element(_VECTOR(None), number, _INDEX(0)), [0] * LANES)


def _address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    first = first_address(context, builder, signature.args[0], values[0])
    start = context.cast(builder, values[1], signature.args[1], numba.intp)
    return builder.bitcast(builder.gep(first, [start]), _VECTOR.as_pointer())


def _lesser(builder: Any, one: Any, other: Any) -> Any:
    return builder.select(builder.fcmp_ordered("<", one, other), one, other)


def _least_so_far(builder: Any, lanes: Any, before: Any) -> Any:
    """Runs of 1, 2, 4… lanes are right by turns. Each gives its last lane to the next run."""
    for run in (1 << power for power in range(LANES.bit_length() - 1)):
        numbers = [lane - lane % run - 1 if lane & run else lane for lane in range(LANES)]
        lanes = _lesser(builder, lanes, _picked(builder, lanes, numbers))
    return _lesser(builder, lanes, _picked(builder, before, [LANES - 1] * LANES))


def _define(function: Any, generate: Callable[[Any, Any, Any], Any]) -> None:
    """A function of lanes, and of other lanes or a number."""

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return generate(builder, values[0], _spread(context, builder, signature.args[1], values[1]))

    type_callable(function)(lambda _: lambda one, other: _LANES if one == _LANES else None)
    lower_builtin(function, _Lanes, numba.types.Any)(lower)


_define(operator.add, ir.IRBuilder.fadd)
_define(operator.mul, ir.IRBuilder.fmul)
_define(lesser, _lesser)
_define(least_so_far, _least_so_far)
type_callable(lanes_at)(lambda _: lambda values, start: _LANES)
type_callable(put_lanes)(lambda _: lambda values, start, lanes: numba.types.none)
type_callable(all_lanes)(lambda _: lambda number: _LANES)


@lower_builtin(lanes_at, numba.types.Any, numba.types.Integer)
def _lanes_at(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    return builder.load(_address(context, builder, signature, values), align=4)


@lower_builtin(put_lanes, numba.types.Any, numba.types.Integer, _Lanes)
def _put_lanes(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    builder.store(values[2], _address(context, builder, signature, values), align=4)
    return context.get_dummy_value()


@lower_builtin(all_lanes, numba.types.Number)
def _all_lanes(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    return _spread(context, builder, signature.args[0], values[0])
