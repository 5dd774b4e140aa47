"""One page at a time, as it will be printed."""

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPixmap
from PySide6.QtWidgets import QLabel, QScrollArea, QSpinBox, QVBoxLayout, QWidget

from railgui.domain.text import tr
from railgui.ui.paper.pages import Pages
from railgui.ui.theme import theme
from railgui.ui.widgets import make_action, plain_label, row, tool_button

_BORDER = 10
_ZOOM_STEP = 1.5
_LARGEST_SCALE = 4.0  # pixels a point
_MOST_PIXELS = 30e6


class Preview(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.pages: Pages | None = None
        self._zoom = 0  # steps up from the whole page
        self.number = QSpinBox(minimum=1, maximum=1)
        self.number.setKeyboardTracking(False)
        self.number.setButtonSymbols(QSpinBox.ButtonSymbols.NoButtons)
        self.number.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.number.setFixedWidth(56)
        self.number.setAccessibleName(tr("Page"))
        self.number.valueChanged.connect(self._show)
        self._count = plain_label(wrap=False)
        self.sheet = QLabel(alignment=Qt.AlignmentFlag.AlignCenter, margin=_BORDER)
        self.sheet.setStyleSheet(f"background: {theme.colours.grid}")
        self._area = QScrollArea(widgetResizable=True)
        self._area.setWidget(self.sheet)
        self._area.installEventFilter(self)
        self._actions = [
            make_action(self, tr("Previous page"), self.number.stepDown, "left", "PgUp"),
            make_action(self, tr("Next page"), self.number.stepUp, "right", "PgDown"),
            make_action(self, tr("Zoom out"), lambda: self._zoom_by(-1), "zoom-out", "Ctrl+-"),
            make_action(self, tr("Zoom in"), lambda: self._zoom_by(1), "zoom-in", "Ctrl++"),
        ]
        previous, following, *zooms = map(tool_button, self._actions)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(row(previous, self.number, self._count, following, None, *zooms))
        layout.addWidget(self._area, 1)
        self.set_pages(None)

    def set_pages(self, pages: Pages | None) -> None:
        self.pages = None  # so that the change of number paints nothing
        self.number.setValue(1)
        self.number.setMaximum(pages.count if pages else 1)
        self.number.setEnabled(pages is not None)
        self._count.setText(tr("of {count}", count=pages.count) if pages else "")
        self.pages = pages
        self._show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._show()
        return False

    def _zoom_by(self, steps: int) -> None:
        self._zoom += steps
        self._show()

    def _show(self) -> None:
        pages, number = self.pages, self.number.value()
        if pages is None:
            self.sheet.clear()
            for action in self._actions:
                action.setEnabled(False)
            return
        room, ratio = self._area.size() - QSize(1, 1) * (2 * _BORDER + 6), self.devicePixelRatioF()
        width, height = pages.size.width(), pages.size.height()
        largest = min(_LARGEST_SCALE, (_MOST_PIXELS / width / height) ** 0.5 / ratio)
        whole = max(min(room.width() / width, room.height() / height), 0.01)
        scale = min(whole * _ZOOM_STEP**self._zoom, largest)
        image = QImage((pages.size * scale * ratio).toSize(), QImage.Format.Format_RGB32)
        image.fill(QColor("white"))
        with QPainter(image) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.scale(scale * ratio, scale * ratio)
            pages.paint(painter, number - 1)
        image.setDevicePixelRatio(ratio)
        self.sheet.setPixmap(QPixmap.fromImage(image))
        possible = number > 1, number < pages.count, self._zoom > 0, scale < largest
        for action, enabled in zip(self._actions, possible, strict=True):
            action.setEnabled(enabled)
