"""How quickly the editors answer, in processor time: `python -m tests.benchmarks.editors`."""

import os
import time
from dataclasses import replace
from statistics import median

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtWidgets import QApplication, QTabWidget, QWidget

from railgui.domain import drags
from railgui.ui.document import Document, Selection
from railgui.ui.network import NetworkEditor
from railgui.ui.style import apply_style
from railgui.ui.tables import SheetsEditor, TrainsEditor
from railgui.ui.theme import LIGHT
from tests.support import case, free_timetable
from tests.ui.network.networks import national


def measure(title, step, rounds=15):
    times = []
    for turn in range(rounds):
        start = time.process_time()
        step(turn)
        QApplication.processEvents()
        times.append(time.process_time() - start)
    print(f"{title:<58}{median(times) * 1000:8.1f} ms")


def trains():
    project = case("mashhad-600")
    document, tabs = Document(replace(project, timetable=free_timetable(project))), QTabWidget()
    editor, name = TrainsEditor(document), project.trains[0].name
    for page in (QWidget(), editor, NetworkEditor(document), SheetsEditor(document)):
        tabs.addTab(page, "")
    tabs.resize(960, 640)
    tabs.show()
    document.select(Selection((name,)))

    def drop(_):
        run = drags.shift_train(document.project.timetable.runs[name], 60)
        document.edit("Drag", drags.with_run(document.project, name, run))

    measure("mashhad-600: a drop on the graph, editors hidden", drop)
    tabs.setCurrentWidget(editor)
    model, bar = editor.trains.model, editor.trains.view.verticalScrollBar()
    measure("mashhad-600: a time changed, stop list in sight", drop)
    measure("mashhad-600: a cell of the train table, with validation", lambda n: model.enter({(n, 5): "x"}))
    measure("mashhad-600: scrolling a page", lambda n: bar.setValue(n * 12))
    measure("mashhad-600: filtering", lambda n: editor.trains.filter.setText(str(n)))


def network():
    project = national(12)
    editor = NetworkEditor(Document(project))
    editor.resize(960, 640)
    editor.show()
    canvas, size = editor.canvas, f"{len(project.stations):,} stations"
    measure(f"{size}: panning, all in sight", lambda n: canvas.pan((-1) ** n))
    measure(f"{size}: zooming, with labels placed anew", lambda n: canvas.zoom((-1) ** n))
    measure(f"{size}: laying out the diagram", lambda _: (canvas.show_map(True), canvas.show_map(False)), 3)


if __name__ == "__main__":
    application = QApplication([])
    apply_style(application, LIGHT)
    trains()
    network()
