"""The open project, its undo history and the selection that every view shares."""

from dataclasses import dataclass
from typing import cast

from PySide6.QtCore import QObject, QSignalBlocker, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from railgui.domain.clock import DAY
from railgui.domain.edits.work_rows import WorkKey
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.rules import Violation, check
from railgui.ui.overlays import Overlay


@dataclass(frozen=True)
class Selection:
    trains: tuple[str, ...] = ()
    station: str | None = None
    section: tuple[str, str] | None = None
    position: int | None = None  # a call of the first selected train
    work: WorkKey | None = None


class Document(QObject):
    """Views read `project` and change it only through `edit`. They talk to each other only through this."""

    changed = Signal()
    loaded = Signal()  # another project was opened; `changed` follows
    history_changed = (
        Signal()
    )  # the undo stack has settled; unlike its own signals, silent as it is destroyed
    selection_changed = Signal()
    day_changed = Signal()
    preview_changed = Signal()
    overlays_changed = Signal()
    live_violations_changed = Signal()
    reveal_requested = Signal(object, int, int)  # station codes, start, end: zoom the graph there
    corridor_requested = Signal(object)  # station codes: show this route on the graph
    panel_requested = Signal(str)  # a panel's object name: bring it forward
    fault_requested = Signal(object)  # open the editor at this fault of the input
    one_day_requested = Signal()  # ask for a date, and take it from the timetable that repeats
    message = Signal(str)  # for the status bar

    def __init__(self, project: Project | None = None, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.project = project or Project()
        self.undo_stack = QUndoStack(self)
        self.undo_stack.indexChanged.connect(self.history_changed)
        self.undo_stack.cleanChanged.connect(self.history_changed)
        self.selection = Selection()
        self.preview: Timetable | None = None  # a running solver's best so far, drawn instead of the plan
        self.overlays: dict[str, Overlay] = {}
        self.last_dragged: tuple[str, int] | None = None  # train and call that a repair must keep
        self.live_violations: list[Violation] | None = None  # all findings, while a train is being dragged
        self._day: int | None = None
        self._checked: tuple[Project, list[Violation]] | None = None

    @property
    def violations(self) -> list[Violation]:
        """Worked out from the present project on demand, so they are never stale."""
        if self._checked is None or self._checked[0] is not self.project:
            self._checked = (self.project, check(self.project) if self.project.timetable else [])
        return self._checked[1]

    @property
    def day(self) -> int | None:
        """The day of the cycle that the graph and the charts show; None is all of them at once."""
        length = self.project.railway.cycle.length
        return self._day if self._day is not None and self._day < length > 1 else None

    def show_day(self, day: int | None) -> None:
        if day != self._day:
            self._day = day
            self.day_changed.emit()

    def bring_day(self, start: int, end: int, days: int) -> None:
        """If one day is shown, go on to the first that has the middle of something which happens on `days`."""
        cycle, day, later = self.project.railway.cycle, self.day, (start + end) // 2 // DAY
        if day is not None:
            ahead = (each for each in range(day, day + cycle.length) if cycle.includes(days, each - later))
            self.show_day(next(ahead, day) % cycle.length)

    def load(self, project: Project) -> None:
        self.undo_stack.clear()
        self.project, self.selection, self.preview, self.last_dragged = project, Selection(), None, None
        self.overlays, self.live_violations, self._day = {}, None, None
        for signal in (self.loaded, self.changed, self.selection_changed, self.overlays_changed):
            signal.emit()

    def take_over(self, other: "Document") -> None:
        """Continue the history and selection of `other`, whose present project has been loaded."""
        stack, theirs = self.undo_stack, other.undo_stack
        with QSignalBlocker(self):  # the steps end where they began, so no view need follow them
            for index in range(theirs.count()):
                step = cast(_Edit, theirs.command(index))
                self._become(*step.before)
                stack.push(_Edit(self, step.text(), *step.after))
            if theirs.cleanIndex() < 0:
                stack.resetClean()
            else:
                stack.setIndex(theirs.cleanIndex())
                stack.setClean()
            stack.setIndex(theirs.index())
        self.history_changed.emit()
        self.select(other.selection)
        self.show_day(other.day)

    def edit(self, label: str, project: Project, dragged: tuple[str, int] | None = None) -> None:
        """Make `project` the present one, as one labelled undo step."""
        if project != self.project:
            self.undo_stack.push(_Edit(self, label, project, dragged))

    def select(self, selection: Selection) -> None:
        if selection != self.selection:
            self.selection = selection
            self.selection_changed.emit()

    def set_preview(self, timetable: Timetable | None) -> None:
        self.preview = timetable
        self.preview_changed.emit()

    def set_live_violations(self, found: list[Violation] | None) -> None:
        self.live_violations = found
        self.live_violations_changed.emit()

    def set_overlay(self, owner: str, overlay: Overlay | None) -> None:
        if overlay is not None:
            self.overlays[owner] = overlay
        elif self.overlays.pop(owner, None) is None:
            return
        self.overlays_changed.emit()

    def reword(self) -> None:
        """Times are now written another way, so whatever shows them must be made again."""
        self._checked = None
        self.changed.emit()

    def _become(self, project: Project, dragged: tuple[str, int] | None) -> None:
        self.project, self.last_dragged = project, dragged
        self.changed.emit()


class _Edit(QUndoCommand):
    def __init__(
        self, document: Document, label: str, after: Project, dragged: tuple[str, int] | None
    ) -> None:
        super().__init__(label)
        self._document = document
        self.before = (document.project, document.last_dragged)
        self.after = (after, dragged)

    def redo(self) -> None:
        self._document._become(*self.after)

    def undo(self) -> None:
        self._document._become(*self.before)
