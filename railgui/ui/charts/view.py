"""The charts side by side, following the document and its selection."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from html import escape

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QMenu, QVBoxLayout, QWidget

from railgui.domain import waits
from railgui.domain.corridors import automatic_routes, corridor_along, directions
from railgui.domain.faults import InputError
from railgui.domain.results import Cell, Minutes, Report
from railgui.domain.text import tr
from railgui.domain.waits import Cause
from railgui.solvers.waits import all_waits
from railgui.ui.charts.occupation import OccupationChart
from railgui.ui.charts.waiting_bars import Bar, WaitingBars, cause_colour
from railgui.ui.document import Document, Selection
from railgui.ui.errors import show_error
from railgui.ui.file_dialogs import ask_save_path
from railgui.ui.graph import edits
from railgui.ui.graph.day_box import DayBox
from railgui.ui.graph.drawing import Drawing
from railgui.ui.graph.menus import add_track_entries
from railgui.ui.graph.station_box import StationBox
from railgui.ui.tables.document_view import DocumentView
from railgui.ui.tables.tracks_dialog import ask_usual_tracks
from railgui.ui.theme import theme
from railgui.ui.widgets import make_action, plain_label, row, tool_button


class ChartsView(DocumentView):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self._drawing: Drawing | None = None
        self._code: str | None = None
        self.station = StationBox()
        self.station.setMinimumWidth(190)
        self.day_box = DayBox(document)
        tip = tr("Give stations a usual layout of named tracks")
        self.layout_action = make_action(self, tr("Name tracks…"), self._name_tracks, "double-track", tip=tip)
        self.about_station = plain_label(role="muted")
        self.occupation = OccupationChart()
        self.by_train, self.by_direction, self.by_section = WaitingBars(), WaitingBars(), WaitingBars()
        self._classes, self._causes = (
            QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText) for _ in range(2)
        )
        self.export_action = make_action(
            self, tr("Export to Excel…"), self._export, "export", tip=tr("Export the figures of waiting")
        )
        self._lay_out()
        self.station.activated.connect(self._station_chosen)
        self.occupation.call_chosen.connect(self._call_chosen)
        self.occupation.track_chosen.connect(partial(edits.set_track, document, pinned=True))
        self.occupation.menu_wanted.connect(self._open_menu)
        document.day_changed.connect(self._note_changed)
        for bars in (self.by_train, self.by_direction, self.by_section):
            bars.chosen.connect(document.select)

    def start_afresh(self) -> None:
        self._code = None
        self.occupation.fit()

    def refresh(self) -> None:
        project = self.document.project
        network, routes = project.network, automatic_routes(project)
        self._drawing = None
        if routes:
            corridor, violations = corridor_along(project, routes[0]), self.document.violations
            self._drawing = Drawing(
                project, project.timetable, corridor, theme.colours, violations, day=self.document.day
            )
        self.day_box.follow()
        self.layout_action.setEnabled(bool(network.stations))

        found = all_waits(project)
        if self._code not in network.stations:
            busy: Counter[str] = Counter(
                call.station for run in project.timetable.runs.values() for call in run[1:-1] if call.dwell
            )
            self._code = next(
                (code for code, _ in busy.most_common() if code in network.stations),
                next(iter(network.stations), None),
            )
        self.station.set_network(network)
        self._show_station()

        direction_of = directions(project)
        self.by_train.set_bars(
            [
                Bar(name, seconds, Selection((name,)))
                for name, seconds in waits.waiting_by_train(found).items()
            ]
        )
        self.by_direction.set_bars([
            Bar(name, seconds, Selection(tuple(train for train, own in direction_of.items() if own == name)))
            for name, seconds in waits.waiting_by_direction(project, found).items()
        ])  # fmt: skip
        self.by_section.set_bars([
            Bar("–".join(map(network.name, ends)), seconds, Selection(section=ends))
            for ends, seconds in waits.waiting_by_section(project, found).items()
        ])  # fmt: skip
        rows = min(max(len(self.by_direction.bars), 2), 4)
        self.by_direction.setFixedHeight(rows * self.by_direction.verticalHeader().defaultSectionSize() + 6)
        causes = {wait.cause for wait in found}
        nothing = (
            tr("No train waits.")
            if project.timetable
            else tr("Solve, or import a timetable, to see where trains wait.")
        )
        self._causes.setText(
            _key({c.label: cause_colour(c) for c in Cause if c in causes}) or escape(nothing)
        )
        self.export_action.setEnabled(bool(found))

    def follow_selection(self) -> None:
        selection = self.document.selection
        if selection.station in self.document.project.network.stations:
            self._code = selection.station
        self.occupation.selected = selection.trains
        self._show_station()
        for bars in (self.by_train, self.by_direction, self.by_section):
            bars.follow(selection)

    def reports(self) -> list[Report]:
        return [
            _report("WaitingByTrain", tr("Waiting by train (min)"), tr("Train"), self.by_train.bars),
            _report(
                "WaitingByDirection",
                tr("Waiting by direction (min)"),
                tr("Direction"),
                self.by_direction.bars,
            ),
            _report(
                "WaitingBySection",
                tr("Waiting caused by each section (min)"),
                tr("Section"),
                self.by_section.bars,
            ),
        ]

    def _lay_out(self) -> None:
        heading = row(
            plain_label(tr("Track occupation"), "heading", wrap=False),
            self.station,
            self.day_box,
            self.about_station,
            tool_button(self.layout_action, text=True),
        )
        heading.setStretchFactor(self.about_station, 1)
        waiting = QGridLayout()
        waiting.setHorizontalSpacing(12)
        waiting.addWidget(plain_label(tr("Waiting by train (min)"), "heading"), 0, 0)
        waiting.addWidget(self.by_train, 1, 0, 3, 1)
        waiting.addWidget(plain_label(tr("Waiting by direction (min)"), "heading"), 0, 1)
        waiting.addWidget(self.by_direction, 1, 1)
        waiting.addWidget(plain_label(tr("Waiting caused by each section (min)"), "heading"), 2, 1)
        waiting.addWidget(self.by_section, 3, 1)
        waiting.setColumnStretch(0, 2)
        waiting.setColumnStretch(1, 3)
        waiting.setRowStretch(3, 1)
        footer = row(self._causes, tool_button(self.export_action, text=True))
        footer.setStretch(0, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(10, 8, 10, 6)
        layout.addLayout(heading)
        layout.addWidget(self.occupation, 3)
        layout.addWidget(self._classes)
        layout.addSpacing(4)
        layout.addLayout(waiting, 4)
        layout.addLayout(footer)

    def _show_station(self) -> None:
        project, drawing = self.document.project, self._drawing
        station = project.network.stations.get(self._code or "")
        self.station.set_code(self._code)
        self.occupation.show_station(drawing, self._code if station else None)
        tracks = (station and station.tracks) or tr("unlimited")
        about = tr(
            "Tracks: {tracks}. Most in use at once: {most}. The wheel zooms.",
            tracks=tracks,
            most=self.occupation.most_at_once,
        )
        if self._code in project.network.station_tracks:
            about = tr("Drag a train to another track to pin it there.")
        self.about_station.setText(about if self.occupation.stays else "")
        self._classes.setText(
            _key(drawing.legend_for({stay.train for stay in self.occupation.stays})) if drawing else ""
        )

    def _name_tracks(self) -> None:
        ask_usual_tracks(self, self.document, [self._code] if self._code else [])

    def _open_menu(self, train: str, position: int, at: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        tracks = self.document.project.network.station_tracks[self._code or ""]
        add_track_entries(menu, self.document, train, position, tracks)
        menu.popup(at)

    def _station_chosen(self) -> None:
        self.document.select(Selection(station=self.station.currentData()))

    def _call_chosen(self, train: str, position: int) -> None:
        self.document.select(Selection((train,), position=position))

    def _export(self) -> None:
        from railgui.files.storage import save_reports

        if path := ask_save_path(self, tr("Export"), tr("Waiting"), {tr("Excel workbook"): ".xlsx"}):
            try:
                save_reports(self.reports(), path)
            except (InputError, OSError) as error:
                show_error(self, error, tr("{name} could not be written", name=path.name))


def _key(colours: dict[str, str]) -> str:
    entries = ((escape(name).replace(" ", "&nbsp;"), colour) for name, colour in colours.items())
    return " &nbsp; ".join(f'<span style="color:{colour}">■</span>&nbsp;{name}' for name, colour in entries)


def _report(sheet: str, title: str, subject: str, bars: Sequence[Bar]) -> Report:
    causes = [cause for cause in Cause if any(bar.seconds[cause] for bar in bars)]
    rows: list[Sequence[Cell]] = [
        (bar.name, Minutes.of(bar.seconds.total()), *(Minutes.of(bar.seconds[c]) for c in causes))
        for bar in bars
    ]
    return Report(sheet, title, (subject, tr("Total"), *(cause.label for cause in causes)), rows)
