"""Time from a mouse event to the finished repaint of the whole window, with the conflicts panel in front.

xvfb-run -a -s "-screen 0 1366x768x24" python -m tests.benchmarks.graph
"""

import argparse
import os
import statistics
import tempfile
import time
from dataclasses import replace

from PySide6.QtCore import QEvent, QObject, QPoint
from PySide6.QtWidgets import QApplication

from railgui.solvers.control import Control
from railgui.solvers.timetable import solve
from railgui.ui.application import create_application
from railgui.ui.document import Selection
from railgui.ui.user_folders import HOME_VARIABLE
from railgui.ui.window import MainWindow
from railgui.ui.workers import running_workers
from tests.support import case, case_path
from tests.ui.graph.pointing import hold, later, let_go, move_to, point_of, turn_wheel

STEPS = 120


class Stopwatch(QObject):
    """Counts the graph's repaints, so that a step which drew nothing cannot pass for a quick one."""

    def __init__(self, view):
        super().__init__()
        self.repaints = 0
        view.canvas.viewport().installEventFilter(self)

    def eventFilter(self, watched, event):
        self.repaints += event.type() == QEvent.Type.Paint
        return False

    def time(self, act, *arguments):
        before, start, busy = self.repaints, time.perf_counter(), time.thread_time()
        act(*arguments)
        QApplication.processEvents()
        assert self.repaints > before
        return (time.perf_counter() - start) * 1000, (time.thread_time() - busy) * 1000


def settle():
    QApplication.processEvents()
    while running_workers():
        time.sleep(0.01)
        QApplication.processEvents()


def drag_times(view, watch):
    """A train in the thick of the traffic, moved to other times at every step."""
    runs = view.document.project.timetable.runs
    middle = sum(view.canvas.span[:2]) / 2
    train = min(runs, key=lambda name: abs(runs[name][len(runs[name]) // 3].departure - middle))
    view.document.select(Selection((train,)))
    view.pointer.knock_on.model(view.document.project)
    settle()
    start = point_of(view, train, 0)
    first = watch.time(hold, view, start, start + QPoint(4, 0))
    step = max(1, later(view, QPoint(), 1).x())
    points = [start + QPoint(5 + step * (index % 40), 0) for index in range(STEPS)]
    steps = [watch.time(move_to, view, point) for point in points]
    assert view.canvas.sketch.ghost is not None and view.document.live_violations
    drop = watch.time(let_go, view, points[-1])
    view.document.undo_stack.undo()
    view.document.select(Selection())
    settle()
    return {"drag step": steps, "start of a drag": [first], "drop": [drop]}


def pan_times(view, watch):
    start = view.canvas.frame.plot.center().toPoint()
    hold(view, start, start + QPoint(4, 0))
    steps = [watch.time(move_to, view, start + QPoint(5 + index % 40, index % 20)) for index in range(STEPS)]
    let_go(view, start)
    return steps


def zoom_times(view, watch):
    point = view.canvas.frame.plot.center().toPoint()
    return [watch.time(turn_wheel, view, point, 1 if index % 24 < 12 else -1) for index in range(STEPS)]


def measure(window, name, project):
    window.document.load(project)
    window.show_panel("conflicts")
    view = window.show_view("graph")
    view.fit()
    watch = Stopwatch(view)
    settle()
    times = drag_times(view, watch) | {
        "pan step": pan_times(view, watch),
        "zoom step": zoom_times(view, watch),
    }
    for action, steps in times.items():
        clock, processor = (
            f"median {statistics.median(each):5.1f}, 95% {sorted(each)[int(len(each) * 0.95)]:5.1f}"
            for each in zip(*steps, strict=True)
        )
        print(f"{name:16} {action:16} {clock} ms; processor time {processor} ms", flush=True)


def solved(name):
    project = case(name)
    result = solve(project, Control(300), method="search", rounds=10 * len(project.trains))
    assert result.timetable, f"{name} was not solved"
    return replace(project, timetable=result.timetable)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "cases", nargs="*", default=["south-24-daily", "mashhad-40-works", "mashhad-60", "mashhad-600"]
    )
    projects = {name: solved(name) for name in parser.parse_args().cases}
    with tempfile.TemporaryDirectory() as os.environ[HOME_VARIABLE]:
        application = create_application()
        window = MainWindow()
        window.setGeometry(0, 0, 1366, 768)
        window.show()
        window.opening.open(case_path("prayer-a"))
        print(f"platform {application.platformName()}, every train in view, {STEPS} steps each")
        for name, project in projects.items():
            measure(window, name, project)
        settle()


if __name__ == "__main__":
    main()
