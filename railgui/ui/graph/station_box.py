"""A drop-down list of stations, searched by typing any part of a name."""

from collections import Counter

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox

from railgui.domain.network import Network
from railgui.domain.text import tr
from railgui.files.spelling import search_key
from railgui.ui.widgets.searching import add_searchable, make_searching, rows_found


class StationBox(QComboBox):
    """Each item's data is the code, which is also shown where two stations share a name."""

    def __init__(self) -> None:
        super().__init__(maxVisibleItems=20)
        self.setAccessibleName(tr("Station"))
        make_searching(self)

    def set_network(self, network: Network) -> None:
        names = {code: network.name(code) for code in network.stations}
        counts = Counter(names.values())
        self.clear()
        for code, name in sorted(names.items(), key=lambda item: search_key(item[1])):
            station = network.stations[code]
            label = tr("{name} ({code})", name=name, code=code) if counts[name] > 1 else name
            add_searchable(self, label, station.name, station.name_fa)
            self.setItemData(self.count() - 1, code)

    def set_code(self, code: str | None) -> None:
        self.setCurrentIndex(self.findData(code) if code else -1)

    def typed_code(self) -> str:
        """The code of the station that the text names; else the text itself, which may be a code."""
        text = self.currentText().strip()
        alike = [row for row in rows_found(self, text) if search_key(self.itemText(row)) == search_key(text)]
        row = alike[0] if len(alike) == 1 else self.findText(text, Qt.MatchFlag.MatchFixedString)
        return self.itemData(row) or text
