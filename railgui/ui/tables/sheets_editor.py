"""Every group of settings, and every table that has no view of its own, chosen from a list."""

from collections import Counter

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QScrollArea,
    QStackedWidget,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from railgui.domain.edits.references import SECTIONS, STATIONS, TRAINS
from railgui.domain.settings import PRAYERS
from railgui.domain.tables import SETTING_GROUPS, TABLES, Table
from railgui.domain.text import tr, tr_noop
from railgui.ui.document import Document
from railgui.ui.icons import icon
from railgui.ui.tables.document_view import DocumentView
from railgui.ui.tables.faults import input_faults
from railgui.ui.tables.settings_form import Part, SettingsForm
from railgui.ui.tables.table_editor import TableEditor
from railgui.ui.widgets import plain_label

_ABOUT = {
    "settings": tr_noop(
        "With a date, and coordinates for the stations, prayer windows are computed. "
        "Otherwise they come from the table of prayer windows."
    ),
    "run_times": tr_noop(
        "A train's own row beats that of its class. Without either, length and speed give the run time."
    ),
    "stops": tr_noop("Where each train must stop, and for how long at least. It passes all other stations."),
    "prayer_windows": tr_noop("Windows given here replace those computed from the date and the coordinates."),
    "station_tracks": tr_noop(
        "A train stands only on a track that is long enough, and stops for passengers or prayer only at a platform."
    ),
    "closures": tr_noop(
        "No train may be on a section while it is closed. With a duration, the solver chooses when."
    ),
    "restrictions": tr_noop("A train that enters the section between the two times needs longer."),
    "scenarios": tr_noop("Days of delay against which a timetable is tested or made robust."),
    "delay_distributions": tr_noop("How likely and how long delays are, for drawing scenarios."),
    "recorded_times": tr_noop("Planned and actual times of past days, each of which becomes a scenario."),
    "actuals": tr_noop("When trains really arrived and left. A forecast keeps these times."),
    "orders": tr_noop("The orders issued at the desk, which later advice keeps to."),
    "disturbances": tr_noop("The delays reported so far, from which the forecast starts."),
    "connections": tr_noop("Passengers who change from a feeder to another train."),
    "locomotives": tr_noop("The fleet: where and when each locomotive is available, and what it costs."),
    "haul_costs": tr_noop("A row here replaces a locomotive's assignment cost for one train."),
    "corridors": tr_noop("Your own corridors, which come first in the list above the graph."),
    "metro": tr_noop("The blocks of a metro line, in order."),
    "metro_delays": tr_noop("Delays observed on the blocks of the metro line."),
}
_PARTS = {
    "settings": (
        Part(tr_noop("Days"), ("date", "repeats", "valid_until", "time_zone")),
        Part(tr_noop("Running"), ("starting", "braking", "overtaking", "times_on", "lateness_at")),
        Part(tr_noop("Prayers"), ("prayer_stop", "prayer_origin_grace", "prayer_destination_grace")),
        Part(
            tr_noop("Each prayer by itself"),
            [
                f"{prayer}_{each}"
                for prayer in PRAYERS
                for each in ("stop", "origin_grace", "destination_grace")
            ],
            folded=True,
        ),
        Part(
            tr_noop("How prayer windows are computed"),
            ("prayer_end_margin", "prayer_dawn_angle", "prayer_evening_angle"),
            folded=True,
        ),
    )
}


class SheetsEditor(DocumentView):
    """`editors` holds the pages opened so far."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(document, parent)
        self.editors: dict[Table, QWidget] = {}
        self.items: dict[Table, QTreeWidgetItem] = {}
        self.list = QTreeWidget(columnCount=2)
        self.list.setHeaderHidden(True)
        self.list.setRootIsDecorated(False)
        self.list.setIndentation(10)
        self.list.setItemsExpandable(False)
        self._title, self._about = plain_label(role="heading"), plain_label(role="muted")
        self._pages = QStackedWidget()
        self._add_group(tr("Settings"), list(SETTING_GROUPS))
        self._add_group(tr("Tables"), [t for t in TABLES.values() if t not in (STATIONS, SECTIONS, TRAINS)])
        header = self.list.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.list.setFixedWidth(self.list.sizeHintForColumn(0) + 90)

        page = QVBoxLayout()
        page.setSpacing(4)
        page.addWidget(self._title)
        page.addWidget(self._about)
        page.addWidget(self._pages, 1)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.setSpacing(10)
        layout.addWidget(self.list)
        layout.addLayout(page, 1)
        self.list.currentItemChanged.connect(self._open)
        self.show_table(SETTING_GROUPS[0])

    def show_table(self, table: Table) -> QWidget:
        """Returns its table editor or its form."""
        self.list.setCurrentItem(self.items[table])
        page = self.editors[table]
        return (page.widget() if isinstance(page, QScrollArea) else None) or page

    def refresh(self) -> None:
        faults = input_faults(self.document)
        in_sheet = Counter(fault.sheet for fault in faults)
        settings = {fault.column for fault in faults if fault.sheet == SETTING_GROUPS[0].sheet}
        for table, item in self.items.items():
            if table in SETTING_GROUPS:
                faulty = any(column.name in settings for column in table.columns)
            else:
                faulty = in_sheet[table.sheet] > 0
                item.setText(1, str(len(table.of(self.document.project)) or ""))
            item.setIcon(0, icon("warning", "conflict") if faulty else QIcon())
            item.setToolTip(0, tr("There are faults here.") if faulty else "")

    def _add_group(self, title: str, tables: list[Table]) -> None:
        group = QTreeWidgetItem(self.list, [title])
        group.setFlags(Qt.ItemFlag.ItemIsEnabled)
        font = group.font(0)
        font.setBold(True)
        group.setFont(0, font)
        line = self.fontMetrics().height()
        group.setSizeHint(0, QSize(0, line + 16))
        for table in tables:
            item = self.items[table] = QTreeWidgetItem(group, [tr(table.label)])
            item.setSizeHint(1, QSize(self.fontMetrics().horizontalAdvance("0000000"), line + 10))
            item.setTextAlignment(1, Qt.AlignmentFlag.AlignTrailing | Qt.AlignmentFlag.AlignVCenter)
        group.setExpanded(True)

    def _open(self, item: QTreeWidgetItem) -> None:
        table = next((table for table, other in self.items.items() if other is item), None)
        if table is None:
            return
        if table not in self.editors:
            self.editors[table] = (
                self._form(table) if table in SETTING_GROUPS else TableEditor(self.document, table)
            )
            self._pages.addWidget(self.editors[table])
        self._pages.setCurrentWidget(self.editors[table])
        self._title.setText(tr(table.label))
        self._about.setText(tr(_ABOUT[table.attribute]) if table.attribute in _ABOUT else "")
        self._about.setVisible(table.attribute in _ABOUT)

    def _form(self, group: Table) -> QWidget:
        # A variant is renamed where the variants are listed, which keeps their names apart.
        fields = [column.field for column in group.columns if column.field != "variant"]
        form = SettingsForm(
            self.document, group, fields, explained=True, parts=_PARTS.get(group.attribute, ())
        )
        form.setContentsMargins(0, 6, 6, 0)
        area = QScrollArea(widgetResizable=True)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setWidget(form)
        return area
