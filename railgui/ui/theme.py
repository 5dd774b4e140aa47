"""Colours of the light and the dark theme. Series colours follow Okabe and Ito's colour-blind-safe set."""

from dataclasses import dataclass, replace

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
    # For each of the series, where colour alone will not do: a width, and dashes and gaps in widths.
    strokes: tuple[tuple[float, tuple[float, ...]], ...] = ()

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
PAPER = replace(
    LIGHT, text="#000000", muted="#141414", grid="#606060", prayer="#007050",
    series=("#003f7d", "#7a3300", "#7d1f59", "#00563c", "#20506b", "#3d2b96", "#574400", "#202020"),
    strokes=(
        (2.0, ()), (1.3, (5, 1.6)), (0.9, ()), (1.5, (5, 1.2, 1, 1.2)),
        (1.7, (1, 1)), (2.5, (2.4, 0.8)), (0.9, (9, 2, 1.5, 2, 1.5, 2)), (3.1, ()),
    ),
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
