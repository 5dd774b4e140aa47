"""The licences of everything that a frozen build holds, gathered beside it."""

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path

INSTALLER = Path(__file__).resolve().parent
LEGAL = re.compile(r"licen[sc]e|copying|notice|authors|sboms", re.IGNORECASE)


def write(program: Path, contents: Iterable[tuple[str, str | None, str]]) -> None:
    """`contents` are PyInstaller's entries: a name, the file it came from, and a kind."""
    sources = {Path(source) for _, source, _ in contents if source}
    folder = program / "licences"
    shutil.copytree(INSTALLER / "licences", folder, dirs_exist_ok=True)
    for name in ("LICENSE", "NOTICE"):
        shutil.copy(INSTALLER.parent / name, program)
    index = [_python(folder), *_distributions(folder, sources), *_system_packages(folder, sources)]
    (folder / "INDEX.txt").write_text("\n".join(sorted(index, key=str.lower)) + "\n", encoding="utf-8")


def _python(folder: Path) -> str:
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    text = next(file for place in places if (file := place / "LICENSE.txt").exists())
    _copy(text, folder / "Python" / text.name)
    return f"Python {sys.version.split()[0]}: PSF-2.0"


def _distributions(folder: Path, sources: set[Path]) -> Iterator[str]:
    for distribution in metadata.distributions():
        files = {file: Path(str(file.locate())) for file in distribution.files or ()}
        if sources.isdisjoint(files.values()):
            continue
        for file, path in files.items():
            if file.parts[0].endswith(".dist-info") and LEGAL.search("/".join(file.parts[1:])):
                _copy(path, folder.joinpath(distribution.name, *file.parts[1:]))
        stated = distribution.metadata.get("License-Expression") or distribution.metadata.get("License") or ""
        licence = stated if stated and "\n" not in stated else "see its folder"
        yield f"{distribution.name} {distribution.version}: {licence}"


def _system_packages(folder: Path, sources: set[Path]) -> Iterator[str]:
    """The libraries taken from the Debian or Ubuntu machine that builds."""
    patterns = [
        f"*/{path.parent.name}/{path.name}"
        for path in sources
        if str(path).startswith(("/lib/", "/usr/lib/"))
    ]
    if not patterns or not shutil.which("dpkg-query"):
        return
    owners = subprocess.run(
        ["dpkg-query", "--search", *patterns], capture_output=True, text=True, check=False
    )
    for package in {line.partition(":")[0] for line in owners.stdout.splitlines()}:
        if (text := Path("/usr/share/doc", package, "copyright")).exists():
            _copy(text, folder / package / text.name)
        version = subprocess.check_output(
            ["dpkg-query", "--show", "--showformat=${Version}\n", package], text=True
        )
        yield f"{package} {version.split()[0]}: see its folder"
    shutil.copytree("/usr/share/common-licenses", folder / "common-licenses", dirs_exist_ok=True)


def _copy(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(source, target)
