"""The user's choice of light or dark, and of how times after midnight are written."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import cast

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QApplication

from railgui.domain.clock import use_day_marks
from railgui.domain.text import tr, tr_noop
from railgui.ui.style import apply_style
from railgui.ui.theme import DARK, LIGHT, theme
from railgui.ui.user_folders import preferences
from railgui.ui.widgets import make_action
from railgui.ui.widgets.buttons import Slot

_KEY = "appearance/theme"
_CLOCK_KEY = "appearance/times"
_CLOCKS = {"marked": tr_noop("With a day mark, as 09:39 +1"), "running": tr_noop("Running on, as 33:39")}
_CHOICES = {"system": tr_noop("As the system"), "light": tr_noop("Light"), "dark": tr_noop("Dark")}


def apply_chosen_theme() -> None:
    application = cast(QApplication, QApplication.instance())
    choice = preferences().value(_KEY, "system")
    system_is_dark = application.styleHints().colorScheme() == Qt.ColorScheme.Dark
    colours = DARK if choice == "dark" or (choice == "system" and system_is_dark) else LIGHT
    if colours is not theme.colours or not application.styleSheet():
        apply_style(application, colours)


def apply_chosen_clock() -> None:
    use_day_marks(preferences().value(_CLOCK_KEY) != "running")


def theme_actions(owner: QObject) -> QActionGroup:
    return _actions(owner, _KEY, _CHOICES, [apply_chosen_theme])


def clock_actions(owner: QObject, changed: Slot) -> QActionGroup:
    return _actions(owner, _CLOCK_KEY, _CLOCKS, [apply_chosen_clock, changed])


def _actions(owner: QObject, key: str, choices: Mapping[str, str], then: Sequence[Slot]) -> QActionGroup:
    """The first choice holds until the user makes another."""
    group = QActionGroup(owner)
    for choice, label in choices.items():
        action = group.addAction(make_action(owner, tr(label), partial(_choose, key, choice, then)))
        action.setCheckable(True)
        action.setChecked(choice == preferences().value(key, next(iter(choices))))
    return group


def _choose(key: str, choice: str, then: Sequence[Slot]) -> None:
    preferences().setValue(key, choice)
    for step in then:
        step()
