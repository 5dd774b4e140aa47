"""The user's choice of language and digits."""

from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QApplication, QMenu, QWidget

from railgui.domain.text import is_persian, language, tr
from railgui.files.translations import LANGUAGES
from railgui.ui.document import Document
from railgui.ui.icons import set_icon
from railgui.ui.language import apply_language, remember_choice, wants_persian_digits
from railgui.ui.widgets import make_action
from railgui.ui.window.workspace import Workspace

_RETRY_MS = 200


class LanguageMenu(QObject):
    """Widgets take their text and direction when they are made, so a change reopens the window."""

    changed = Signal()

    def __init__(self, window: QWidget, document: Document, workspace: Workspace) -> None:
        super().__init__(window)
        self._window, self._document, self._workspace = window, document, workspace
        self._shown = self._wanted = (language(), wants_persian_digits())
        self._waiting = QTimer(self, singleShot=True)
        self._waiting.timeout.connect(self._change)
        self.menu = QMenu(tr("Language"), window)
        set_icon(self.menu.menuAction(), "language")
        self.others = []  # for the start page
        group = QActionGroup(self)
        for code, name in LANGUAGES.items():
            action = group.addAction(make_action(self, name, partial(self._choose, code)))
            action.setCheckable(True)
            action.setChecked(code == language())
            if code != language():
                self.others.append(make_action(self, name, action.trigger, "language"))
        self._digits = make_action(self, tr("Persian digits"), lambda: self._choose(self._wanted[0]))
        self._digits.setCheckable(True)
        self._digits.setChecked(wants_persian_digits())
        self._digits.setEnabled(is_persian())
        self.menu.addActions(group.actions())
        self.menu.addSeparator()
        self.menu.addAction(self._digits)

    def _choose(self, code: str) -> None:
        self._wanted = (code, self._digits.isChecked())
        remember_choice(*self._wanted)
        self._waiting.start(0)  # once the menu has closed

    def _change(self) -> None:
        if self._wanted == self._shown or not self._window.isVisible():
            return
        if self._workspace.busy or QApplication.activeModalWidget() or QApplication.activePopupWidget():
            self._document.message.emit(tr("The language changes as soon as the work in hand has ended."))
            self._waiting.start(_RETRY_MS)
            return
        apply_language(*self._wanted)
        self.changed.emit()
