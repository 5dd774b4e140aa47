"""The hidden sheet of an exported workbook: its version, its result sheets and the what-if variants."""

import base64
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from railgui import __version__
from railgui.domain import limits
from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import tr
from railgui.files import migrations
from railgui.files.cells import text_of
from railgui.files.project_file import decode_project, encode_project
from railgui.files.sheets import Rows

MANIFEST = "RailGUI"

_CHUNK = 30000  # a cell holds at most 32,767 characters


@dataclass(frozen=True)
class Manifest:
    results: tuple[str, ...] = ()
    variants: tuple[Project, ...] = ()
    version: int | None = None  # of the format; None unless RailGUI wrote the workbook

    @property
    def exported(self) -> bool:
        return self.version is not None


def manifest_rows(results: Sequence[str], variants: Sequence[Project]) -> Iterator[tuple[str, object]]:
    yield "format_version", migrations.FORMAT_VERSION
    yield "written_by", __version__
    for sheet in results:
        yield "result_sheet", sheet
    if variants:
        packed = base64.b64encode(zlib.compress(encode_project(Project(variants=tuple(variants))))).decode()
        for start in range(0, len(packed), _CHUNK):
            yield "variants", packed[start : start + _CHUNK]


def read_manifest(rows: Rows, name: str) -> Manifest:
    entries: dict[object, list[str]] = {}
    for row in rows:
        if len(cells := [cell for cell in row if cell is not None]) >= 2:
            entries.setdefault(cells[0], []).append(text_of(cells[1]))
    if not (version := entries.get("format_version", [""])[0]).isdecimal():
        return Manifest()
    migrations.require_known_version(int(version), entries.get("written_by", [""])[0], name)
    variants: tuple[Project, ...] = ()
    if "variants" in entries:
        try:
            packed = base64.b64decode("".join(entries["variants"]))
            data = zlib.decompressobj().decompress(packed, limits.MAX_UNPACKED_BYTES)
            variants = decode_project(data, name).variants
        except (ValueError, zlib.error) as error:
            problem = tr("The what-if variants kept in this hidden sheet are damaged.")
            remedy = tr("Unhide the sheet and delete it to open the workbook without them.")
            raise InputError(Fault(problem, remedy, MANIFEST)) from error
    return Manifest((MANIFEST, *entries.get("result_sheet", ())), variants, int(version))
