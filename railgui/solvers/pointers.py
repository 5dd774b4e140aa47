"""Arrays as bare pointers inside a kernel, and the few operations on memory that Numba lacks.

Numba passes seven words for each array and tests each index for being negative. With a dozen arrays in
every call, that is much of a search's running time and most of its compiling time.
"""

import operator
import threading
from typing import Any, TypeVar

import numba
import numpy as np
from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, overload, register_model, type_callable

Tuple = TypeVar("Tuple")

_EXCHANGING = threading.Lock()  # under NUMBA_DISABLE_JIT


def as_pointers(arrays: Tuple) -> Tuple:
    """A named tuple of contiguous arrays, each of which can then only be indexed by one number from 0."""
    return arrays


@overload(as_pointers, jit_options={"_nrt": False}, strict=False)
def _compiled_as_pointers(arrays: Any) -> Any:
    if numba.config.BOUNDSCHECK:
        return lambda arrays: arrays
    return lambda arrays: _pointers(arrays)


class _Pointer(numba.types.Type):
    def __init__(self, dtype: Any) -> None:
        self.dtype = dtype
        super().__init__(f"pointer({dtype})")

    @property
    def mangling_args(self) -> tuple[str, tuple[()]]:
        """Keeps the records' many fields out of every function's symbol."""
        return "pointer", ()


@register_model(_Pointer)
class _PointerModel(models.PrimitiveModel):
    def __init__(self, manager: Any, pointer: _Pointer) -> None:
        super().__init__(manager, pointer, manager.lookup(pointer.dtype).get_data_type().as_pointer())


@intrinsic
def _pointers(_: Any, arrays: Any) -> Any:
    result = numba.types.NamedTuple([_Pointer(array.dtype) for array in arrays], arrays.instance_class)

    def generate(context: Any, builder: Any, _: Any, values: Any) -> Any:
        own = (
            context.make_array(array)(context, builder, builder.extract_value(values[0], at))
            for at, array in enumerate(arrays)
        )
        return context.make_tuple(builder, result, [array.data for array in own])

    return result(arrays), generate


@type_callable(operator.getitem)
def _type_of_item(_: Any) -> Any:
    return lambda pointer, index: pointer.dtype if isinstance(pointer, _Pointer) else None


@type_callable(operator.setitem)
def _type_of_storing(_: Any) -> Any:
    return lambda pointer, index, value: numba.types.none if isinstance(pointer, _Pointer) else None


@lower_builtin(operator.getitem, _Pointer, numba.types.Integer)
def _item(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    return context.unpack_value(builder, signature.return_type, _address(context, builder, signature, values))


@lower_builtin(operator.setitem, _Pointer, numba.types.Integer, numba.types.Any)
def _store(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    dtype = signature.args[0].dtype
    value = context.cast(builder, values[2], signature.args[2], dtype)
    context.pack_value(builder, dtype, value, _address(context, builder, signature, values))
    return context.get_dummy_value()


def _address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    return builder.gep(
        values[0], [context.cast(builder, values[1], signature.args[1], numba.intp)], inbounds=True
    )


def first_address(context: Any, builder: Any, kind: Any, array: Any) -> Any:
    """For generated code: of a pointer or, where bounds are checked, of an array."""
    return array if isinstance(kind, _Pointer) else context.make_array(kind)(context, builder, array).data


def exchange(words: Any, value: int) -> int:
    """Write the first word and return what it held, in one step that no other thread can come between."""
    with _EXCHANGING:
        old, words[0] = words[0], value
    return int(old)


@overload(exchange, jit_options={"_nrt": False, "forceinline": True}, strict=False)
def _compiled_exchange(words: Any, value: Any) -> Any:
    return lambda words, value: _exchange(words, value)


@intrinsic
def _exchange(_: Any, words: Any, value: Any) -> Any:
    def generate(context: Any, builder: Any, _: Any, values: Any) -> Any:
        return builder.atomic_rmw(
            "xchg", first_address(context, builder, words, values[0]), values[1], "seq_cst"
        )

    return words.dtype(words, words.dtype), generate


def scratch(records: Any) -> Any:
    """A record of this array's kind that nothing else can point to, so that its fields may stay in registers."""
    return np.zeros_like(records, shape=1)[0]


@type_callable(scratch)
def _type_of_scratch(_: Any) -> Any:
    return lambda records: records.dtype


@lower_builtin(scratch, numba.types.Any)
def _scratch(context: Any, builder: Any, signature: Any, _: Any) -> Any:
    room = cgutils.alloca_once(builder, context.get_data_type(signature.return_type))
    room.align = 8
    return room


def nowhere_greater(one: Any, other: Any) -> bool:
    """Of two records of 32-bit integers, field by field, in one instruction."""
    return all(one[field] <= other[field] for field in one.dtype.names)


@type_callable(nowhere_greater)
def _type_of_comparing(_: Any) -> Any:
    return lambda one, other: numba.boolean


@lower_builtin(nowhere_greater, numba.types.Record, numba.types.Record)
def _nowhere_greater(_: Any, builder: Any, signature: Any, values: Any) -> Any:
    fields = len(signature.args[0].fields)
    vector, mask = ir.VectorType(ir.IntType(32), fields), ir.IntType(fields)
    one, other = (builder.load(builder.bitcast(at, vector.as_pointer()), align=4) for at in values)
    return builder.icmp_unsigned("==", builder.bitcast(builder.icmp_signed(">", one, other), mask), mask(0))
