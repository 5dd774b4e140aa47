"""Numba, set up once: code is cached in the user's folder and runs without the GIL."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler

from railgui.solvers.code_cache import CodeCache
from railgui.solvers.interpreted import interpreted

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(function: Function) -> Function:
    return _compile(function)


def kernel(function: Function) -> Function:
    """For hot code that allocates nothing: without reference counting, passing arrays is free."""
    return _compile(function, _nrt=False, error_model="numpy", pipeline_class=_KernelCompiler)


def inner(function: Function) -> Function:
    """A kernel that only other kernels call; it is cached as part of them, and compiles much faster."""
    return _compile_inner(function, forceinline=False)


def inlined(function: Function) -> Function:
    """An inner kernel so small or so hot that passing its arrays would cost more than its work."""
    return _compile_inner(function, forceinline=True)


def _compile_inner(function: Function, forceinline: bool) -> Function:
    options = {"_nrt": False, "error_model": "numpy", "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    dispatcher = numba.njit(forceinline=forceinline, pipeline_class=_InnerCompiler, **options)(function)
    if hasattr(dispatcher, "get_call_template"):  # a plain function under NUMBA_DISABLE_JIT
        template = dispatcher.get_call_template
        dispatcher.get_call_template = lambda types, named: template(tuple(map(_widened, types)), named)
    return cast(Function, dispatcher)


class _LinkOnlyLibrary(JITCodeLibrary):
    """Numba would optimise a function, and make machine code of it, once more for every level of its callers."""

    def _optimize_final_module(self) -> None:
        self._finalized = True
        self._get_module_for_linking()
        self._finalized = False
        for function in self._final_module.functions:
            if not function.is_declaration:
                function.linkage = "available_externally"


class _InnerCompiler(Compiler):
    def __init__(self, typing: Any, target: Any, _: Any, *rest: Any) -> None:
        super().__init__(typing, target, _LinkOnlyLibrary(target.codegen(), "inner"), *rest)


class _WholeProgramLibrary(JITCodeLibrary):
    """Nothing outside calls the inner kernels. Told so, LLVM drops the arguments and error codes that they never use."""

    def _optimize_final_module(self) -> None:
        for function in self._final_module.functions:
            if function.linkage.name == "linkonce_odr":
                function.linkage = "internal"
        super()._optimize_final_module()


class _KernelCompiler(Compiler):
    def __init__(self, typing: Any, target: Any, _: Any, *rest: Any) -> None:
        library = _WholeProgramLibrary(target.codegen(), "kernel")
        library.enable_object_caching()
        super().__init__(typing, target, library, *rest)


def _widened(argument: Any) -> Any:
    """Numba would compile a function again for every integer width and constant that it is called with."""
    return numba.int64 if isinstance(argument, numba.types.Integer) else numba.types.unliteral(argument)


def _compile(function: Function, **options: object) -> Function:
    if numba.config.DISABLE_JIT:
        return cast(Function, interpreted(function))
    dispatcher = numba.njit(nogil=True, no_cfunc_wrapper=True, **options)(function)
    dispatcher._cache = CodeCache(function)
    return cast(Function, dispatcher)


def compile_for(function: Any, arguments: tuple[Any, ...]) -> None:
    """Compile for arguments like these without running."""
    if hasattr(function, "compile"):
        function.compile(tuple(map(numba.typeof, arguments)))
