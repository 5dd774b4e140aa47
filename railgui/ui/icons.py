"""Line icons from resources/icons, drawn in the colours of the theme."""

from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QAbstractButton, QApplication

from railgui.files.bundled import RESOURCES
from railgui.ui.theme import theme

ICONS = RESOURCES / "icons"
_NAME, _ROLE = "icon_name", "icon_role"
_MIRRORED = {"undo": "redo", "redo": "undo", "left": "right", "right": "left"}


def icon(name: str, role: str = "text") -> QIcon:
    """In the present theme's colour `role`. Prefer `set_icon`, which follows a change of theme."""
    if QApplication.isRightToLeft():
        name = _MIRRORED.get(name, name)
    return _drawn(name, getattr(theme.colours, role), theme.colours.disabled)


def set_icon(target: QAction | QAbstractButton, name: str, role: str = "text") -> None:
    target.setProperty(_NAME, name)
    target.setProperty(_ROLE, role)
    target.setIcon(icon(name, role))


def recolour_icons() -> None:
    for widget in QApplication.allWidgets():
        for target in (widget, *widget.actions()):
            if isinstance(target, QAction | QAbstractButton) and (name := target.property(_NAME)):
                target.setIcon(icon(name, target.property(_ROLE)))


@cache
def _drawn(name: str, colour: str, disabled: str) -> QIcon:
    source = (ICONS / f"{name}.svg").read_bytes()
    result = QIcon()
    for mode, ink in ((QIcon.Mode.Normal, colour), (QIcon.Mode.Disabled, disabled)):
        renderer = QSvgRenderer(source.replace(b"currentColor", ink.encode()))
        for size in (16, 20, 24, 48):
            pixmap = QPixmap(size, size)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                renderer.render(painter)
            result.addPixmap(pixmap, mode)
    return result
