"""The manual, read offline, and the About box."""

import platform
import re
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QUrl, qVersion
from PySide6.QtGui import (
    QColor,
    QDesktopServices,
    QIcon,
    QImage,
    QKeySequence,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import (
    QLineEdit,
    QListWidget,
    QMessageBox,
    QSplitter,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from railgui import __version__
from railgui.domain.text import isolated, tr
from railgui.files.bundled import MANUAL
from railgui.ui.icons import ICONS
from railgui.ui.theme import theme
from railgui.ui.user_folders import log_path
from railgui.ui.widgets import make_action, row, tool_button


def manual_pages() -> dict[Path, str]:
    """Each page's text: the index, the pages in the order it names them, then any others."""
    texts = {path: path.read_text(encoding="utf-8") for path in sorted(MANUAL.glob("*.md"))}
    order = ["index.md", *re.findall(r"\]\(([\w-]+\.md)", texts.get(MANUAL / "index.md", ""))]
    return {path: texts[path] for path in (*(MANUAL / name for name in order), *texts) if path in texts}


class HelpWindow(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("RailGUI manual"))
        self.resize(1060, 680)
        self._pages = manual_pages()
        self.contents = QListWidget()
        self.contents.setWordWrap(True)
        self.contents.setObjectName("roomy")
        self.contents.addItems([text.partition("\n")[0].lstrip("# ") for text in self._pages.values()])
        self.contents.currentRowChanged.connect(self._page_chosen)
        self.browser = _Browser()
        self.browser.sourceChanged.connect(self._page_shown)
        self.search = QLineEdit(placeholderText=tr("Search the manual"), clearButtonEnabled=True)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._find_next)
        back = make_action(self, tr("Back"), self.browser.backward, "left", QKeySequence.StandardKey.Back)
        forward = make_action(
            self, tr("Forward"), self.browser.forward, "right", QKeySequence.StandardKey.Forward
        )
        for action, available in (
            (back, self.browser.backwardAvailable),
            (forward, self.browser.forwardAvailable),
        ):
            action.setEnabled(False)
            available.connect(action.setEnabled)
        self.addAction(make_action(self, tr("Search the manual"), self.search.setFocus, shortcut="Ctrl+F"))
        splitter = QSplitter(childrenCollapsible=False)
        splitter.addWidget(self.contents)
        splitter.addWidget(self.browser)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([230, 830])
        layout = QVBoxLayout(self)
        layout.addLayout(row(tool_button(back), tool_button(forward), self.search))
        layout.addWidget(splitter, 1)

    def show_page(self, page: str) -> None:
        """`page` is a file of the manual, perhaps with a heading, as in window.md#shortcuts."""
        self.show()
        self.raise_()
        self.browser.follow(QUrl.fromLocalFile(f"{MANUAL}/").resolved(QUrl(page)))

    def _page_chosen(self, index: int) -> None:
        path = list(self._pages)[index]
        if index >= 0 and Path(self.browser.source().toLocalFile()) != path:
            self.browser.follow(QUrl.fromLocalFile(path))
            self._find_next()

    def _page_shown(self, source: QUrl) -> None:
        if (path := Path(source.toLocalFile())) in self._pages:
            self.contents.setCurrentRow(list(self._pages).index(path))

    def _filter(self, words: str) -> None:
        for index, text in enumerate(self._pages.values()):
            self.contents.setRowHidden(index, words.casefold() not in text.casefold())

    def _find_next(self) -> None:
        """The next place in this page, else the first in the next page that has one."""
        if not self.search.text() or self.browser.find(self.search.text()):
            return
        count, here = self.contents.count(), self.contents.currentRow()
        for index in ((here + step) % count for step in range(1, count + 1)):
            if not self.contents.isRowHidden(index):
                self.browser.follow(QUrl.fromLocalFile(list(self._pages)[index]))
                self.browser.moveCursor(QTextCursor.MoveOperation.Start)
                self.browser.find(self.search.text())
                return


class _Browser(QTextBrowser):
    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        font = self.font()
        font.clearFeatures()  # the manual's commands keep their Latin digits
        font.setPointSizeF(font.pointSizeF() * 1.1)
        self.setFont(font)
        self.document().setDocumentMargin(18)
        self.anchorClicked.connect(self.follow)
        self.sourceChanged.connect(self._typeset)
        theme.changed.connect(self._typeset)

    def follow(self, link: QUrl) -> None:
        target = self.source().resolved(link)
        if not target.isLocalFile():
            QDesktopServices.openUrl(target)
        elif Path(target.toLocalFile()).is_file():
            self.setSource(target, QTextDocument.ResourceType.MarkdownResource)
            self.scrollToAnchor(target.fragment())

    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        if kind != QTextDocument.ResourceType.ImageResource.value:
            return super().loadResource(kind, name)
        image = QImage(self.source().resolved(QUrl(name)).toLocalFile())
        width = self.viewport().width() - 60
        if image.width() <= width:
            return image
        return image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)

    def _typeset(self) -> None:
        """Qt's Markdown has cramped tables, and no anchors at its headings."""
        block = self.document().begin()
        while block.isValid():
            _typeset_block(block)
            block = block.next()
        for table in self.document().rootFrame().childFrames():
            if isinstance(table, QTextTable):
                look = table.format()
                look.setCellPadding(5)
                look.setTopMargin(8)
                look.setBottomMargin(8)
                look.setBorderCollapse(True)
                look.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                look.setBorderBrush(QColor(theme.colours.grid))
                table.setFormat(look)


def _typeset_block(block: QTextBlock) -> None:
    cursor, look = QTextCursor(block), block.blockFormat()
    if look.headingLevel():
        look.setTopMargin(18)
        look.setBottomMargin(6)
        cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor)
        letter = cursor.charFormat()
        letter.setAnchor(True)
        letter.setAnchorNames([re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")])
        cursor.setCharFormat(letter)
    elif look.hasProperty(QTextFormat.Property.BlockCodeFence):
        look.setBackground(QColor(theme.colours.window))
        look.setNonBreakableLines(False)
    cursor.setBlockFormat(look)


def show_about(parent: QWidget) -> None:
    lines = (
        isolated(f"RailGUI {__version__}"),
        tr("Build, test and repair railway timetables"),
        "",
        tr("Python {python}, Qt {qt}", python=platform.python_version(), qt=qVersion()),
        tr("Built with Qt for Python, pyqtgraph, PuLP, HiGHS, Numba, pandas and openpyxl."),
        tr("The Persian translation is machine-made, and no Persian speaker has checked it."),
        tr("Errors are logged in {path}", path=log_path()),
    )
    box = QMessageBox(QMessageBox.Icon.NoIcon, tr("About RailGUI"), "\n".join(lines), parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setIconPixmap(QIcon(str(ICONS / "railgui.svg")).pixmap(64))
    box.addButton(tr("Close"), QMessageBox.ButtonRole.RejectRole)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
