"""Keeps Python's cycle collector on the GUI thread.

Left alone it runs in whichever thread allocates, and a widget destroyed by a worker crashes Qt.
"""

import gc

from PySide6.QtCore import QCoreApplication, QTimer

_INTERVAL_MS = 500


class _Collector:
    def __init__(self) -> None:
        self._holders = 0
        self._was_enabled = True
        self._timer: QTimer | None = None

    def hold(self) -> None:
        """Until the matching `release`, collect only from this thread's event loop."""
        self._holders += 1
        if self._holders == 1:
            self._was_enabled = gc.isenabled()
            gc.disable()
            self._timer = QTimer(QCoreApplication.instance())
            self._timer.timeout.connect(_collect_if_due)
            self._timer.start(_INTERVAL_MS)

    def release(self) -> None:
        self._holders -= 1
        if self._holders == 0 and self._timer is not None:
            self._timer.stop()
            self._timer.deleteLater()
            self._timer = None
            if self._was_enabled:
                gc.enable()


def _collect_if_due() -> None:
    due = [count > limit for count, limit in zip(gc.get_count(), gc.get_threshold(), strict=True)]
    if due[0]:
        gc.collect(2 if due[1] and due[2] else 1 if due[1] else 0)


collector = _Collector()
