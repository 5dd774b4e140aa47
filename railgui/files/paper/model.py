"""What a document says, before it is divided into pages."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from railgui.domain.clock import DAY, MINUTE, written_clock
from railgui.domain.text import isolated
from railgui.files.workbook.pages import Style, Styled

# Told what is being done, and how much of how much. It stops the work by raising.
Step = Callable[[str, int, int], None]

# Black on pale greys, which any printer and any photocopy keeps apart.
BLACK, SHADE, BAND = "000000", "EDEDED", "DADADA"
TEXT = Style(size=9, colour=BLACK, wrap=True, ruled=True, boxed=True)
STRONG = TEXT._replace(bold=True)
FIGURE = TEXT._replace(align="center", wrap=False)
TIME = FIGURE._replace(align="left")
HEAD = STRONG._replace(fill=BAND, align="center")
NOTE = Style(size=9, colour=BLACK, wrap=True)
SMALL = NOTE._replace(size=8.5)
TITLE = NOTE._replace(size=14, bold=True)
KILOMETRES = "0.0_ "  # a spreadsheet's number format, with a space before the rule


class Time(NamedTuple):
    """Shown as the clock reads, with half minutes and the days after the first: `09:39½ +1`. Never rounded."""

    seconds: int
    mark: str = ""

    def __str__(self) -> str:
        return written_clock(self.seconds % DAY - (MINUTE // 2 if self._half else 0)) + self._ending

    @property
    def number_format(self) -> str:
        """With which a spreadsheet shows the same."""
        clock = "hh:mm:ss" if self.seconds % MINUTE and not self._half else "hh:mm"
        return f'{clock}"{self._ending}"' if self._ending else clock

    @property
    def _half(self) -> bool:
        return self.seconds % MINUTE == MINUTE // 2

    @property
    def _ending(self) -> str:
        days = self.seconds // DAY
        return "½" * self._half + (f" {days:+d}" if days else "") + (self.mark and f" {self.mark}")


class Row(NamedTuple):
    """A row of one cell runs across the page."""

    cells: Sequence[Styled]
    keeps_next: bool = False  # on the same page


@dataclass(frozen=True)
class Sheet:
    """One table, which starts a page and is a sheet of a workbook. All but the body is on each of its pages."""

    tab: str
    title: str
    facts: Sequence[str]
    head: Sequence[Row]
    body: Sequence[Row]
    key: str = ""
    growing: Collection[int] = ()  # the columns that share any spare width
    repeated: int = 0  # with so many columns at the start of every page, the rest may go on to further pages
    part: Callable[[slice], "Sheet"] | None = (
        None  # some of the rest alone, without lines that they leave empty
    )
    landscape: bool = False


@dataclass(frozen=True)
class Document:
    title: str
    stamp: str  # the railway, the variant and the validity
    warning: str
    sheets: Sequence[Sheet]
    bound: bool = False  # its pages are numbered through, since its sheets are not handed out singly


def across(text: str, style: Style = NOTE, *, keeps_next: bool = False) -> Row:
    return Row([Styled(text, style)], keeps_next)


def heading_row(*headings: str) -> Row:
    return Row([Styled(heading, HEAD) for heading in headings])


def without_empty(head: Row, body: Sequence[Row], columns: Collection[int]) -> tuple[list[Row], list[Row]]:
    """The head and the body, less those of `columns` in which no row has anything."""
    full = [row.cells for row in body if len(row.cells) > 1]
    empty = {column for column in columns if all(cells[column].value in (None, "") for cells in full)}
    rows = [
        row._replace(
            cells=[cell for at, cell in enumerate(row.cells) if at not in empty or len(row.cells) == 1]
        )
        for row in (head, *body)
    ]
    return rows[:1], rows[1:]


def text_of(value: object) -> str:
    return "" if value is None else f"{value:.1f}" if isinstance(value, float) else str(value)


def in_words(seconds: int) -> str:
    """A time for a sentence."""
    return isolated(str(Time(seconds)))


def minutes_text(seconds: int) -> str:
    """`12`, `12½`, or `12:20` for twelve minutes and twenty seconds."""
    minutes, rest = divmod(abs(seconds), MINUTE)
    text = f"{minutes or ''}½" if rest == MINUTE // 2 else f"{minutes}:{rest:02d}" if rest else str(minutes)
    return f"-{text}" if seconds < 0 else text


def no_step(doing: str, done: int, total: int) -> None:
    """For work that nobody watches."""
