"""The look of the whole application: Fusion, a palette and one style sheet, all from the theme's colours."""

from dataclasses import asdict
from string import Template

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from railgui.files.bundled import RESOURCES
from railgui.ui.icons import recolour_icons
from railgui.ui.theme import LIGHT, Colours, theme

_FOLDER = RESOURCES / "style"


def apply_style(application: QApplication, colours: Colours) -> None:
    if not application.styleSheet():
        application.setStyle("Fusion")
    application.setPalette(_palette(colours))
    application.setStyleSheet(_style_sheet(colours, application.font().pointSizeF()))
    theme.use(colours)
    recolour_icons()


def _mixed(base: str, other: str, share: float) -> str:
    first, second = QColor(base), QColor(other)
    channels = ((first.red(), second.red()), (first.green(), second.green()), (first.blue(), second.blue()))
    return QColor(*(round(a + (b - a) * share) for a, b in channels)).name()


def _palette(colours: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(colours.window), QColor(colours.window))
    inks = (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.HighlightedText)
    for name, colour in {
        **dict.fromkeys(inks, colours.text),
        role.Base: colours.paper,
        role.AlternateBase: _mixed(colours.paper, colours.window, 0.6),
        role.ToolTipBase: colours.paper,
        role.PlaceholderText: colours.muted,
        role.Highlight: colours.selection,
        role.Accent: colours.accent,
        role.Link: colours.accent,
        role.LinkVisited: colours.accent,
        role.Mid: colours.grid,
    }.items():
        palette.setColor(name, QColor(colour))
    for name in inks:
        palette.setColor(QPalette.ColorGroup.Disabled, name, QColor(colours.disabled))
    return palette


def _style_sheet(colours: Colours, points: float) -> str:
    tints = ("accent", "good", "warning", "conflict")
    return Template((_FOLDER / "window.qss").read_text(encoding="utf-8")).substitute(
        asdict(colours),
        **{f"{name}_tint": _mixed(colours.paper, getattr(colours, name), 0.1) for name in tints},
        accent_strong=_mixed(colours.accent, colours.text, 0.25),
        outline=_mixed(colours.grid, colours.muted, 0.2),
        faint=_mixed(colours.paper, colours.grid, 0.6),
        hover=_mixed(colours.window, colours.grid, 0.4),
        tick=LIGHT.accent,  # dark enough for a white tick in either theme
        small=f"{points * 0.9:.1f}pt",
        large=f"{points * 1.35:.1f}pt",
        huge=f"{points * 2.4:.1f}pt",
        folder=_FOLDER.as_posix(),
    )
