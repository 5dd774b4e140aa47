"""Ask for a whole line at once: its stations in order, typed or pasted, with their distances."""

import re
from itertools import pairwise

from PySide6.QtWidgets import QCheckBox, QComboBox, QPlainTextEdit, QWidget

from railgui.domain.edits.network import DEFAULT_LENGTH_KM
from railgui.domain.edits.references import SECTIONS
from railgui.domain.text import tr
from railgui.files.cells import CellError, parse_cell
from railgui.files.spelling import tidy
from railgui.ui.tables.form_dialog import FormDialog
from railgui.ui.widgets import plain_label
from railgui.ui.widgets.labels import menu_text

_NAME_AND_DISTANCE = re.compile(r"([^\t,;،]*)[\t,;،]?(.*)")
_LENGTH = next(column for column in SECTIONS.columns if column.field == "length_km")


def read_line(text: str, posts: bool) -> list[tuple[str, float | None]]:
    """Each name with its distance from the one before. With `posts` the numbers are kilometre posts."""
    stops = []
    for line in filter(str.strip, text.splitlines()):
        name, distance = _NAME_AND_DISTANCE.findall(line.strip())[0]
        if not tidy(name):
            raise CellError(tr("“{line}” has no station name.", line=line), tr("Put the name first."))
        stops.append((tidy(name), parse_cell(_LENGTH, distance.strip())))
    if not posts or not stops:
        return stops
    return [(stops[0][0], None)] + [
        (name, None if before is None or post is None else round(abs(post - before), 3))
        for (_, before), (name, post) in pairwise(stops)
    ]


class LineDialog(FormDialog):
    def __init__(self, parent: QWidget, start_name: str | None) -> None:
        super().__init__(parent, tr("Add a line"), tr("Add"))
        self.resize(440, 440)
        self.stops: list[tuple[str, float | None]] = []
        self.text = QPlainTextEdit(
            placeholderText=tr("Tehran, 0\nRey, 10\nVaramin, 44"), tabChangesFocus=True
        )
        self.distances = QComboBox()
        self.distances.addItems([tr("Kilometre posts"), tr("From the station before")])
        self.tracks = QComboBox()
        self.tracks.addItems([tr("Single track"), tr("Double track")])
        self.continues = QCheckBox(menu_text(tr("Start from {station}", station=start_name or "")))
        self.form.addRow(
            plain_label(
                tr(
                    "Type one station a line, with its km after a comma, or paste two columns from Excel. "
                    "A station that exists already is joined in."
                )
            )
        )
        self.form.addRow(self.text)
        self.form.addRow(tr("Distances"), self.distances)
        self.form.addRow(tr("Track"), self.tracks)
        if start_name:
            self.form.addRow(self.continues)
        self.text.textChanged.connect(self._read)
        self.distances.currentIndexChanged.connect(self._read)
        self.text.setFocus()
        self._read()

    def _read(self) -> None:
        try:
            self.stops = read_line(self.text.toPlainText(), posts=self.distances.currentIndex() == 0)
        except CellError as error:
            self.say(f"{error.problem} {error.remedy}", acceptable=False)
            return
        length = sum(DEFAULT_LENGTH_KM if km is None else km for _, km in self.stops[1:])
        outcome = tr("Stations: {count}. Length: {length} km.", count=len(self.stops), length=f"{length:g}")
        if any(km is None for _, km in self.stops[1:]):
            outcome += " " + tr(
                "A section without a distance gets {usual} km.", usual=f"{DEFAULT_LENGTH_KM:g}"
            )
        self.say(outcome, acceptable=bool(self.stops))
