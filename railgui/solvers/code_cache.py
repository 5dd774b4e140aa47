"""Compiled code on disk. A file's name says what it was made from, so it is valid in any place and at any date."""

import hashlib
import os
import pickle
import re
import shutil
import sys
import time
import uuid
from collections.abc import Collection
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import numba
from llvmlite import binding
from numba.core import codegen, serialize
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from platformdirs import user_cache_path

from railgui import __version__

_SOLVERS = Path(__file__).resolve().parent
SHIPPED = _SOLVERS / "shipped"  # only the self-contained program has it

_KEPT_UNUSED = 30 * 24 * 3600  # seconds; two versions may be in use side by side
_DIGEST_LENGTH = 12
_COMPILED_SOURCE = re.compile(rb"^@(compiled|kernel|inner|inlined)\b|np\.dtype\(| = record\(", re.MULTILINE)
_IMPORT = re.compile(rb"^from railgui\.solvers\.([\w.]+) import", re.MULTILINE)


class CodeCache(NullCache):
    """In place of Numba's, which holds only where the sources lay and fails on a damaged file."""

    def __init__(self, function: Any) -> None:
        source = Path(function.__code__.co_filename).resolve()
        self._package, self._name = source.parent, f"{source.stem}.{function.__name__}"

    def load_overload(self, signature: Any, context: Any) -> Any:
        context.refresh()
        for root in (SHIPPED, _user_root()):
            if (content := _intact(root / self._file(signature))) is not None:
                return CompileResult._rebuild(context, *pickle.loads(content))
        return None

    def save_overload(self, signature: Any, result: Any) -> None:
        if not result.library.has_dynamic_globals:  # addresses in this process
            _store(_user_root() / self._file(signature), serialize.dumps(result._reduce()))

    def _file(self, signature: Any) -> Path:
        return Path(
            _folders()[self._package], f"{self._name}-{_digest(f'{signature}{_target()}'.encode())}.nbc"
        )


def is_noted(solver: str) -> bool:
    """Whether the solver has been compiled as it is now; loading it to find out would take seconds."""
    return any((root / _note(solver)).exists() for root in (SHIPPED, _user_root()))


def note(solver: str) -> None:
    if not numba.config.DISABLE_JIT and not is_noted(solver):
        _store(_user_root() / _note(solver), b"")


def is_writable() -> bool:
    with suppress(OSError):
        _user_root().mkdir(parents=True, exist_ok=True)
    return os.access(_user_root(), os.W_OK)


def prune(root: Path, current: Collection[str]) -> None:
    """Note that the current folders are in use, and delete those of other versions that have long been out of use."""
    for folder in root.glob("*-" + "[0-9a-f]" * _DIGEST_LENGTH):
        with suppress(OSError):
            if folder.name in current:
                os.utime(folder)
            elif time.time() - folder.stat().st_mtime > _KEPT_UNUSED:
                shutil.rmtree(folder)


def _note(solver: str) -> Path:
    return Path(_notes_folder(), f"{solver}-{_digest(_target().encode())}")


def _notes_folder() -> str:
    return f"done-{_digest(' '.join(_folders().values()).encode())}"


@cache
def _user_root() -> Path:
    chosen = os.environ.get("NUMBA_CACHE_DIR")
    root = Path(chosen or user_cache_path("railgui", appauthor=False) / "compiled")
    with suppress(OSError):
        prune(root, {*_folders().values(), _notes_folder()})
    return root


@cache
def _folders() -> dict[Path, str]:
    """By package, a name after its compiled sources and those of the packages that they import."""
    sources: dict[Path, bytes] = {}
    for path in sorted(_SOLVERS.rglob("*.py")):
        text = path.read_bytes()
        if any(hint in text for hint in (b"\n@", b"np.dtype(", b" = record(")) and _COMPILED_SOURCE.search(
            text
        ):
            sources[path.parent] = sources.get(path.parent, b"") + text
    shared = __version__.encode() + b"".join(
        (_SOLVERS / name).read_bytes() for name in ("compiled.py", "pointers.py", "lanes.py")
    )
    names = {}
    for package, text in sources.items():
        imported = {_SOLVERS.joinpath(*name.decode().split(".")).parent for name in _IMPORT.findall(text)}
        texts = (sources.get(folder, b"") for folder in sorted(imported | {package}))
        title = ".".join(package.relative_to(_SOLVERS).parts) or _SOLVERS.name
        names[package] = f"{title}-{_digest(shared + b''.join(texts))}"
    return names


@cache
def _target() -> str:
    """All that shapes machine code besides its source."""
    config = numba.config
    features = codegen.get_host_cpu_features() if config.CPU_FEATURES is None else config.CPU_FEATURES
    processor = (binding.get_process_triple(), config.CPU_NAME or binding.get_host_cpu_name(), features)
    return repr(
        (
            sys.implementation.cache_tag,
            numba.__version__,
            processor,
            int(config.OPT),
            bool(config.BOUNDSCHECK),
        )
    )


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:_DIGEST_LENGTH]


def _intact(path: Path) -> bytes | None:
    """A damaged file is as good as none. One wrong byte of machine code would crash the program."""
    try:
        stored = path.read_bytes()
    except OSError:
        return None
    check, content = stored[:_DIGEST_LENGTH], stored[_DIGEST_LENGTH:]
    return content if check == _digest(content).encode() else None


def _store(path: Path, content: bytes) -> None:
    """Several processes may write at once. On a full or read-only disk, the next run compiles again."""
    aside = path.with_name(f"{uuid.uuid4().hex}.part")
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            aside.write_bytes(_digest(content).encode() + content)
            aside.replace(path)
        finally:
            aside.unlink(missing_ok=True)
