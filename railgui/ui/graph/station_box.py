"""A drop-down list of stations, searched by typing any part of a name."""

from collections import Counter

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox

from railgui.domain.network import Network
from railgui.domain.text import tr


class StationBox(QComboBox):
    """Each item's data is the code, which is also shown where two stations share a name."""

    def __init__(self) -> None:
        super().__init__(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert, maxVisibleItems=20)
        self.setAccessibleName(tr("Station"))
        if completer := self.completer():
            completer.setFilterMode(Qt.MatchFlag.MatchContains)
            completer.setCompletionMode(completer.CompletionMode.PopupCompletion)

    def set_network(self, network: Network) -> None:
        names = {code: network.name(code) for code in network.stations}
        counts = Counter(names.values())
        self.clear()
        for code, name in sorted(names.items(), key=lambda item: item[1].casefold()):
            self.addItem(tr("{name} ({code})", name=name, code=code) if counts[name] > 1 else name, code)

    def set_code(self, code: str | None) -> None:
        self.setCurrentIndex(self.findData(code) if code else -1)

    def typed_code(self) -> str:
        """The code of the station that the text names; else the text itself, which may be a code."""
        text = self.currentText().strip()
        return self.itemData(self.findText(text, Qt.MatchFlag.MatchFixedString)) or text
