"""One kind of job that a panel runs, and its latest result."""

from collections.abc import Callable, Sequence
from dataclasses import fields, replace
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QObject, Signal

from railgui.domain.project import Project
from railgui.domain.results import Progress
from railgui.domain.validation import require_valid
from railgui.solvers.control import Control
from railgui.ui.document import Document
from railgui.ui.workers import Worker

Result = TypeVar("Result")
Job = Callable[[Project, Control], Result]
Change = Callable[[Project], Project]

RAILWAY = (
    "settings", "stations", "station_tracks", "sections", "trains", "run_times", "stops",
    "prayer_windows", "closures", "restrictions", "connections",
)  # fmt: skip
PLAN = (*RAILWAY, "timetable")
EVERYTHING = tuple(field.name for field in fields(Project) if field.name != "variants")


class Task(QObject, Generic[Result]):
    """Runs a job on a snapshot of the project, and knows whether its result still fits the project."""

    started = Signal()
    progressed = Signal(object)
    ended = Signal()  # for any reason, before the result is handed over
    succeeded = Signal()
    failed = Signal(object)
    held_back = Signal(str, object)  # `apply` met changed inputs: its label and change

    def __init__(
        self,
        owner: QObject,
        document: Document,
        title: str,
        job: Job[Result] | None,
        inputs: Sequence[str],
        time_limit: Callable[[], float],
        validate: bool,
    ) -> None:
        super().__init__(owner)
        self.title = title
        self.result: Result | None = None  # the latest, stale or not
        self.snapshot = document.project  # what `result` was worked out from
        self.worker: Worker | None = None
        self._document, self._job, self._inputs = document, job, inputs
        self._time_limit, self._validate = time_limit, validate
        self._fits: list[Project] = []  # the snapshot, and what applying the result made of it
        self._tried: Project | None = None

    @property
    def running(self) -> bool:
        return self.worker is not None

    @property
    def stale(self) -> bool:
        return self.result is not None and not any(map(self._same_inputs, self._fits))

    @property
    def fresh(self) -> Result | None:
        """The result, unless its inputs have changed."""
        return None if self.stale else self.result

    @property
    def applied(self) -> bool:
        return len(self._fits) > 1

    @property
    def due(self) -> bool:
        """Whether the inputs differ from those of the last start."""
        return self._tried is None or not self._same_inputs(self._tried)

    def start(self, job: Job[Result] | None = None) -> None:
        """Replaces a run under way. A `job` given here is kept for later starts."""
        self._job = job = job or self._job
        if job is None:
            raise ValueError("The task has no job.")
        self.abandon()
        snapshot = self._tried = self._document.project
        validate = self._validate

        def work(control: Control) -> Result:
            if validate:
                require_valid(snapshot)
            return job(snapshot, control)

        self.worker = Worker(
            self,
            work,
            lambda result: self._succeed(snapshot, result),
            self._fail,
            self._progress,
            self._time_limit(),
        ).begin()
        self.started.emit()

    def stop(self) -> None:
        """End early, keeping the best so far."""
        if self.worker is not None:
            self.worker.stop()

    def abandon(self) -> None:
        if self.worker is not None:
            self.worker.abandon()
            self._end()

    def clear(self) -> None:
        self.abandon()
        self.result, self._fits, self._tried = None, [], None

    def take_over(self, other: "Task[Result]") -> None:
        """Keep the result of the same task in a window that is closing."""
        self.result, self.snapshot, self._fits = other.result, other.snapshot, other._fits
        self._job, self._tried = self._job or other._job, other._tried

    def apply(self, label: str, change: Change) -> bool:
        """Make `change(present project)` one undo step, or ask first if the result is stale."""
        if self.stale:
            self.held_back.emit(label, change)
            return False
        changed = change(self._document.project)
        self._fits.append(changed)
        self._document.edit(label, changed)
        return True

    def _same_inputs(self, other: Project) -> bool:
        project = self._document.project
        return other is project or _inputs(project, self._inputs) == _inputs(other, self._inputs)

    def _progress(self, progress: Progress) -> None:
        self.progressed.emit(progress)

    def _end(self) -> None:
        self.worker = None
        self.ended.emit()

    def _succeed(self, snapshot: Project, result: Result) -> None:
        self.result, self.snapshot, self._fits = result, snapshot, [snapshot]
        self._end()
        self.succeeded.emit()

    def _fail(self, error: Exception) -> None:
        self.result = None
        self._end()
        self.failed.emit(error)


def _inputs(project: Project, names: Sequence[str]) -> list[Any]:
    """Renaming the project or its variant changes no result."""
    settings = replace(project.settings, name="", variant="")
    return [settings if name == "settings" else getattr(project, name) for name in names]
