"""A list of statements and of things the dispatcher can take up with one click."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtWidgets import QVBoxLayout, QWidget

from railgui.ui.widgets import button, plain_label, row
from railgui.ui.widgets.buttons import Slot


@dataclass(frozen=True)
class Offer:
    text: str
    role: str = ""
    caption: str = ""
    take: Slot | None = None


class Offers(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._lines: list[QWidget] = []
        self.offers: Sequence[Offer] = ()

    def set_offers(self, offers: Sequence[Offer]) -> None:
        self.offers = offers
        for old in self._lines:
            old.hide()
            old.deleteLater()
        self._lines = [_line(offer) for offer in offers]
        for new in self._lines:
            self._layout.addWidget(new)
            new.show()
        self.setVisible(bool(offers))


def _line(offer: Offer) -> QWidget:
    line, layout = QWidget(), row()
    layout.addWidget(plain_label(offer.text, offer.role), 1)
    if offer.take is not None:
        layout.addWidget(button(offer.caption, offer.take))
    line.setLayout(layout)
    return line
