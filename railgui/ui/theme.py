"""Colours of the light and the dark theme. Series colours follow Okabe and Ito's colour-blind-safe set."""

from dataclasses import dataclass

from PySide6.QtCore import QObject, Signal


@dataclass(frozen=True)
class Colours:
    dark: bool
    paper: str  # behind graphs and tables
    window: str
    text: str
    muted: str
    grid: str
    accent: str
    conflict: str
    good: str
    warning: str
    prayer: str
    disabled: str
    selection: str  # behind selected rows and pressed buttons
    series: tuple[str, ...]

    def nth(self, index: int) -> str:
        return self.series[index % len(self.series)]


LIGHT = Colours(
    dark=False, paper="#ffffff", window="#f3f5f8", text="#1c2430", muted="#5d6878", grid="#d3d9e2",
    accent="#0b63b6", conflict="#d7191c", good="#007a5a", warning="#a86400", prayer="#009e73",
    disabled="#a3acb9", selection="#d6e7f8",
    series=("#0072b2", "#d98a00", "#b0568c", "#008b66", "#3f9fd6", "#5b4bb0", "#8a6d1b", "#444c57"),
)  # fmt: skip
DARK = Colours(
    dark=True, paper="#161a20", window="#21262e", text="#e4e8ee", muted="#9aa5b4", grid="#3a424e",
    accent="#5aa9f0", conflict="#ff5a52", good="#3fd0a0", warning="#f0b040", prayer="#2fc79b",
    disabled="#626c7a", selection="#28435f",
    series=("#56b4e9", "#f0ab26", "#de8fbb", "#2fc79b", "#f0e442", "#a79bf0", "#c9ad62", "#c4ccd6"),
)  # fmt: skip


class Theme(QObject):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.colours = LIGHT

    def use(self, colours: Colours) -> None:
        self.colours = colours
        self.changed.emit()


theme = Theme()
