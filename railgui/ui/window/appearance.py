"""The user's choice of light or dark."""

from functools import partial
from typing import cast

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QApplication

from railgui.domain.text import tr, tr_noop
from railgui.ui.style import apply_style
from railgui.ui.theme import DARK, LIGHT, theme
from railgui.ui.user_folders import preferences
from railgui.ui.widgets import make_action

_KEY = "appearance/theme"
_CHOICES = {"system": tr_noop("As the system"), "light": tr_noop("Light"), "dark": tr_noop("Dark")}


def apply_chosen_theme() -> None:
    application = cast(QApplication, QApplication.instance())
    choice = preferences().value(_KEY, "system")
    system_is_dark = application.styleHints().colorScheme() == Qt.ColorScheme.Dark
    colours = DARK if choice == "dark" or (choice == "system" and system_is_dark) else LIGHT
    if colours is not theme.colours or not application.styleSheet():
        apply_style(application, colours)


def theme_actions(owner: QObject) -> QActionGroup:
    group = QActionGroup(owner)
    for choice, label in _CHOICES.items():
        action = group.addAction(make_action(owner, tr(label), partial(_choose, choice)))
        action.setCheckable(True)
        action.setChecked(choice == preferences().value(_KEY, "system"))
    return group


def _choose(choice: str) -> None:
    preferences().setValue(_KEY, choice)
    apply_chosen_theme()
