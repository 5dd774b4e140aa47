"""The progress of making a document, and its Stop."""

from railgui.domain.text import tr
from railgui.solvers.control import Control, OutOfTimeError

_SECONDS_BETWEEN_REPORTS = 0.25


class Steps:
    """Called before each sheet or page. After a stop it raises, so nothing half made is written."""

    def __init__(self, control: Control) -> None:
        self.share = 0.0  # of what is being done
        self._control, self._reported = control, 0.0

    def __call__(self, doing: str, done: int, total: int) -> None:
        control = self._control
        if control.cancelled:
            raise OutOfTimeError
        self.share = done / total
        if control.elapsed - self._reported >= _SECONDS_BETWEEN_REPORTS:
            self._reported = control.elapsed
            control.report(tr("{doing}: {number} of {total}", doing=doing, number=done + 1, total=total))
