"""What the window shows while no project is open."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QIcon, QShowEvent
from PySide6.QtWidgets import (
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from railgui.domain.text import tr
from railgui.ui.icons import ICONS, set_icon
from railgui.ui.widgets import button, plain_label, plain_tooltip
from railgui.ui.widgets.buttons import Slot
from railgui.ui.widgets.labels import menu_text
from railgui.ui.window.parts import PANELS
from railgui.ui.window.recent import recent_files
from railgui.ui.window.samples import ALL_SAMPLES, Sample

_LIST_WIDTH = 270


class StartPage(QScrollArea):
    file_chosen = Signal(Path)
    sample_chosen = Signal(object)

    def __init__(self, beginnings: Sequence[QAction]) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.cards = {sample.file: SampleCard(sample) for sample in ALL_SAMPLES}
        self._recent = QVBoxLayout()
        self._recent_entries: list[QWidget] = []
        columns = QHBoxLayout()
        columns.setSpacing(36)
        columns.addWidget(self._beginnings(beginnings))
        columns.addLayout(self._samples(), 1)
        sheet = QWidget()
        sheet.setMaximumWidth(1160)
        layout = QVBoxLayout(sheet)
        layout.setSpacing(24)
        layout.addStretch(1)
        layout.addLayout(_brand())
        layout.addLayout(columns)
        layout.addStretch(2)
        page = QWidget()
        centred = QHBoxLayout(page)
        centred.addStretch()
        centred.addWidget(sheet, 100)
        centred.addStretch()
        self.setWidget(page)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.list_recent_files()

    def list_recent_files(self) -> None:
        for entry in self._recent_entries:
            entry.hide()
            entry.deleteLater()
        self._recent_entries = [self._recent_entry(path) for path in recent_files()]
        if not self._recent_entries:
            self._recent_entries = [
                plain_label(tr("Files that you open or save will be listed here."), "muted")
            ]
        for entry in self._recent_entries:
            self._recent.addWidget(entry)

    def _recent_entry(self, path: Path) -> QPushButton:
        name = self.fontMetrics().elidedText(path.name, Qt.TextElideMode.ElideMiddle, _LIST_WIDTH - 50)
        entry = _link(menu_text(name), partial(self.file_chosen.emit, path), "history")
        entry.setToolTip(plain_tooltip(str(path)))
        return entry

    def _beginnings(self, actions: Sequence[QAction]) -> QWidget:
        column = QWidget()
        column.setMinimumWidth(_LIST_WIDTH)
        layout = QVBoxLayout(column)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(plain_label(tr("Start"), "title"))
        layout.addSpacing(6)
        for action in actions:
            layout.addWidget(_link(action.text(), action.trigger, action.property("icon_name")))
        layout.addSpacing(18)
        layout.addWidget(plain_label(tr("Recent"), "title"))
        layout.addSpacing(6)
        layout.addLayout(self._recent)
        layout.addStretch()
        return column

    def _samples(self) -> QVBoxLayout:
        grid = QGridLayout()
        grid.setSpacing(8)
        for index, card in enumerate(self.cards.values()):
            card.clicked.connect(partial(self._choose, card.sample))
            grid.addWidget(card, *divmod(index, 2))
            grid.setColumnStretch(index % 2, 1)
        layout = QVBoxLayout()
        layout.setSpacing(6)
        layout.addWidget(plain_label(tr("Samples"), "title"))
        note = tr("One click opens a sample and solves it. They are illustrative, not real timetables.")
        layout.addWidget(plain_label(note, "muted"))
        layout.addSpacing(4)
        layout.addLayout(grid)
        layout.addStretch()
        return layout

    def _choose(self, sample: Sample, _checked: bool = False) -> None:
        self.sample_chosen.emit(sample)


class SampleCard(QPushButton):
    def __init__(self, sample: Sample) -> None:
        super().__init__()
        self.sample = sample
        self.setProperty("role", "card")
        self.setSizePolicy(
            QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Minimum
        )  # taller where its text wraps
        self.setAccessibleName(tr(sample.title))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        picture = QToolButton()
        picture.setIconSize(QSize(24, 24))
        picture.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        picture.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        set_icon(picture, next(part.icon for part in PANELS if part.name == sample.panel), "accent")
        self._layout = QGridLayout(self)
        self._layout.setContentsMargins(10, 7, 12, 7)
        self._layout.setVerticalSpacing(2)
        self._layout.setHorizontalSpacing(8)
        self._layout.addWidget(picture, 0, 0, 2, 1)
        self._layout.addWidget(plain_label(tr(sample.title), "heading"), 0, 1)
        self._layout.addWidget(plain_label(tr(sample.about), "muted"), 1, 1, Qt.AlignmentFlag.AlignTop)
        self._layout.setColumnStretch(1, 1)

    def sizeHint(self) -> QSize:
        return QSize(260, self._layout.heightForWidth(400))

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()


def _link(text: str, slot: Slot, icon: str) -> QPushButton:
    link = button(f" {text}", slot)
    set_icon(link, icon, "accent")
    link.setProperty("role", "link")
    link.setCursor(Qt.CursorShape.PointingHandCursor)
    return link


def _brand() -> QGridLayout:
    logo = QLabel()
    logo.setPixmap(QIcon(str(ICONS / "railgui.svg")).pixmap(56))
    name = plain_label("RailGUI")
    name.setObjectName("brand")
    layout = QGridLayout()
    layout.setHorizontalSpacing(14)
    layout.setVerticalSpacing(0)
    layout.addWidget(logo, 0, 0, 2, 1)
    layout.addWidget(name, 0, 1)
    layout.addWidget(plain_label(tr("Build, test and repair railway timetables"), "muted"), 1, 1)
    layout.setColumnStretch(1, 1)
    return layout
