"""Closing the long gaps in a sheet before it is loaded.

The spreadsheet reader fills the whole rectangle that a sheet spans, so one stray cell could cost a gigabyte.
"""

import io
import re
import zipfile
from bisect import bisect_right
from collections.abc import Iterable
from html import unescape
from itertools import pairwise

from railgui.files.sheet_scan import FILLED_CELL, column_letter, column_number, sheet_parts, widest_span

_LONGEST_GAP = 20  # rows or columns
_SMALL_AREA = 200_000  # cells
_SPARSE = 30  # times as many cells as are filled
_REFERENCE = re.compile(rb'(?<= r=")[A-Z]{0,3}\d+(?=")|(?<=mergeCell ref=")[A-Z\d:]+')
_PLACE = re.compile(rb"([A-Z]*)(\d+)")
_OPEN_DOCUMENT_PART = re.compile(
    rb"<table:table [^>]*>|<table:table-row(?:\s[^>]*?)?(?:/>|>.*?</table:table-row>)", re.S
)
_REPEATS = re.compile(rb'(?<=number-rows-repeated=")\d+')


class Gaps:
    """Which rows, or columns, were taken out. All numbers count from 1."""

    def __init__(self, filled: Iterable[int] = ()) -> None:
        self._in_file, self._loaded = [0], [0]  # where each stretch between long gaps begins
        for before, after in pairwise([0, *sorted(set(filled))]):
            if after - before > _LONGEST_GAP:
                self.close(before, after)

    def close(self, before: int, after: int) -> None:
        """Bring `after` to within `_LONGEST_GAP` of `before`. Gaps are closed from the top down."""
        self._loaded.append(self.loaded(before) + _LONGEST_GAP)
        self._in_file.append(after)

    def loaded(self, number: int) -> int:
        at = bisect_right(self._in_file, number) - 1
        moved = number - self._in_file[at] + self._loaded[at]
        return min(moved, self._loaded[at + 1] - 1) if at + 1 < len(self._loaded) else moved

    def in_file(self, number: int) -> int:
        at = bisect_right(self._loaded, number) - 1
        return number - self._loaded[at] + self._in_file[at]


def without_gaps(archive: zipfile.ZipFile) -> tuple[bytes | None, dict[str, tuple[Gaps, Gaps]]]:
    """The file again if it had such gaps, and by sheet those in its rows and in its columns."""
    gaps: dict[str, tuple[Gaps, Gaps]] = {}
    changed = {}
    if "content.xml" in archive.namelist():
        changed["content.xml"] = _open_document(archive.read("content.xml"), gaps)
    else:
        for sheet, part in sheet_parts(archive):
            if closed := _worksheet(archive.read(part)):
                changed[part], gaps[sheet] = closed
    if not gaps:
        return None, gaps
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as copy:
        for name in archive.namelist():
            copy.writestr(name, changed.get(name) or archive.read(name))
    return stream.getvalue(), gaps


def _worksheet(xml: bytes) -> tuple[bytes, tuple[Gaps, Gaps]] | None:
    if widest_span(xml) <= _SMALL_AREA + _SPARSE * xml.count(b"</c>"):
        return None
    places = FILLED_CELL.findall(xml)
    filled_rows = {int(row) for _, row in places}
    filled_columns = set(map(column_number, {letters for letters, _ in places}))
    if not places or max(filled_rows) * max(filled_columns) <= _SMALL_AREA + _SPARSE * len(places):
        return None
    rows, columns = Gaps(filled_rows), Gaps(filled_columns)

    def moved(place: re.Match[bytes]) -> bytes:
        letters = column_letter(columns.loaded(column_number(place[1])) - 1) if place[1] else ""
        return f"{letters}{rows.loaded(int(place[2]))}".encode()

    return _REFERENCE.sub(lambda found: _PLACE.sub(moved, found[0]), xml), (rows, columns)


def _open_document(xml: bytes, gaps: dict[str, tuple[Gaps, Gaps]]) -> bytes:
    """Here a gap is one empty row that is repeated."""
    sheet, row, rows, last_gap = "", 0, Gaps(), 0

    def shortened(part: re.Match[bytes]) -> bytes:
        nonlocal sheet, row, rows, last_gap
        if name := re.match(rb'<table:table [^>]*?table:name="([^"]*)"', part[0]):
            sheet, row, rows, last_gap = unescape(name[1].decode()), 0, Gaps(), 0
            return part[0]
        repeats = int(found[0]) if (found := _REPEATS.search(part[0])) else 1
        row += repeats
        if b"value-type" in part[0] or b"table:formula" in part[0]:
            if last_gap:
                gaps[sheet] = rows, Gaps()
        elif repeats > _SMALL_AREA // _SPARSE:
            rows.close(row - repeats, last_gap := row + 1)
            return _REPEATS.sub(str(_LONGEST_GAP - 1).encode(), part[0])
        return part[0]

    return _OPEN_DOCUMENT_PART.sub(shortened, xml)
