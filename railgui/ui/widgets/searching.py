"""Suggestions that ignore case, accents and letter forms."""

from typing import cast

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QObject, QPersistentModelIndex, Qt
from PySide6.QtGui import QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QComboBox, QCompleter

from railgui.files.spelling import search_key

_KEY = Qt.ItemDataRole.UserRole + 1


class Searcher(QCompleter):
    """Over a model of `searchable` items."""

    def __init__(self, model: QAbstractItemModel, parent: QObject) -> None:
        super().__init__(model, parent)
        self.setCompletionRole(_KEY)
        self.setFilterMode(Qt.MatchFlag.MatchContains)
        self.setMaxVisibleItems(16)

    def splitPath(self, path: str) -> list[str]:
        return [search_key(path)]

    def pathFromIndex(self, index: QModelIndex | QPersistentModelIndex) -> str:
        return str(index.data() or "")


def searchable(text: str, *also: str) -> QStandardItem:
    """Found by any part of its text, or of one of `also`."""
    item = QStandardItem(text)
    item.setData("\n".join(map(search_key, (text, *also))), _KEY)
    return item


def make_searching(box: QComboBox) -> None:
    box.setEditable(True)
    box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
    box.setCompleter(Searcher(box.model(), box))


def add_searchable(box: QComboBox, text: str, *also: str) -> None:
    cast(QStandardItemModel, box.model()).appendRow(searchable(text, *also))


def rows_found(box: QComboBox, text: str) -> list[int]:
    key = search_key(text)
    return [row for row in range(box.count()) if key and key in box.itemData(row, _KEY)]
