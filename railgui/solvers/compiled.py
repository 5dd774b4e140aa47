"""Numba, set up once: code is cached in the user's folder and runs without the GIL."""

import hashlib
import os
import re
import shutil
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core.caching import FunctionCache
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler
from platformdirs import user_cache_path

Function = TypeVar("Function", bound=Callable[..., Any])

_KEPT_UNUSED = 30 * 24 * 3600  # seconds; two versions may be in use side by side


def compiled(function: Function) -> Function:
    return _compile(function)


def kernel(function: Function) -> Function:
    """For hot code that allocates nothing: without reference counting, passing arrays is free."""
    return _compile(function, _nrt=False, error_model="numpy")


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


def _widened(argument: Any) -> Any:
    """Numba would compile a function again for every integer width and constant that it is called with."""
    return numba.int64 if isinstance(argument, numba.types.Integer) else numba.types.unliteral(argument)


def _compile(function: Function, **options: object) -> Function:
    numba.config.CACHE_DIR = str(_cache_folder(Path(function.__code__.co_filename).parent))
    dispatcher = numba.njit(nogil=True, no_cfunc_wrapper=True, **options)(function)
    if dispatcher is not function:  # as it is under NUMBA_DISABLE_JIT
        dispatcher._cache = _ForgivingCache(function)
    return cast(Function, dispatcher)


class _ForgivingCache(FunctionCache):
    """A file that cannot be read is as good as none: the function is compiled and saved again."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            return super().load_overload(signature, context)
        except Exception:  # unpickling damaged bytes can raise anything
            self.flush()
            return None


@cache
def _cache_folder(package: Path) -> Path:
    """Named after the compiled sources, since Numba misses a change in a function of another file."""
    sources = _compiled_sources(package)
    imported = {
        name.decode()
        for name in re.findall(rb"^from railgui\.solvers\.([\w.]+) import", sources, re.MULTILINE)
    }
    folders = {Path(__file__).parent.joinpath(*name.split(".")).parent for name in imported} - {package}
    digest = hashlib.sha256(sources + b"".join(map(_compiled_sources, sorted(folders))))
    root = os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("railgui", appauthor=False) / "compiled"
    folder = Path(root) / f"{package.name}-{digest.hexdigest()[:12]}"
    prune_beside(folder)
    return folder


def prune_beside(folder: Path) -> None:
    """Note that the folder is in use, and delete those of other versions that have long been out of use."""
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        os.utime(folder)
        for other in folder.parent.glob(folder.name[:-12] + "[0-9a-f]" * 12):
            if time.time() - other.stat().st_mtime > _KEPT_UNUSED:
                shutil.rmtree(other)


def _compiled_sources(package: Path) -> bytes:
    texts = (path.read_bytes() for path in sorted(package.glob("*.py")))
    return b"".join(
        text
        for text in texts
        if re.search(rb"^@(compiled|kernel|inner|inlined)\b|np\.dtype\(", text, re.MULTILINE)
    )


def compile_for(function: Any, arguments: tuple[Any, ...]) -> None:
    """Compile for arguments like these without running."""
    if hasattr(function, "compile"):
        function.compile(tuple(map(numba.typeof, arguments)))
