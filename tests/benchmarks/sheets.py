"""Elapsed time to issue each document of a large network: `python -m tests.benchmarks.sheets [PROJECT]`.

Without a project it takes Iran's network, which must lie beside the checkout. One without times is solved first.
"""

import sys
import time
from dataclasses import replace
from itertools import pairwise

import railgui
from railgui.commands.printing import start_qt
from railgui.files.paper.documents import Kind, Request, compose
from railgui.files.paper.spreadsheet import workbook_of
from railgui.files.translations import LANGUAGES
from railgui.ui.language import apply_language
from railgui.ui.paper.pages import pdf_of
from railgui.ui.paper.tables import TablePages
from tests.support import REAL


def measure(project, kind, as_pdf):
    """With the longest time between two reports of progress, which is how long Stop can take."""
    ticks = [time.perf_counter()]

    def step(*_):
        ticks.append(time.perf_counter())

    document = compose(project, Request(kind), step)
    pages = TablePages(document, step) if as_pdf else None
    data = pdf_of(pages, step) if as_pdf else workbook_of(document, step)
    step()
    pause = max(later - earlier for earlier, later in pairwise(ticks))
    made = f"{pages.count} pages" if as_pdf else f"{len(document.sheets)} sheets"
    return f"{ticks[-1] - ticks[0]:5.1f} s, {made}, {len(data) / 1e6:.1f} MB, longest pause {pause:.2f} s"


def main():
    project = railgui.load(sys.argv[1] if sys.argv[1:] else REAL / "iran-network.xlsx")
    if not project.timetable:
        project = replace(project, timetable=railgui.solve(project, time_limit=60).timetable)
    runs = project.timetable.runs
    print(f"{len(runs)} trains, {sum(map(len, runs.values()))} calls")
    start_qt()
    for language in LANGUAGES:
        apply_language(language)
        for kind in (Kind.DRIVER, Kind.STATION, Kind.BOOK):
            for as_pdf in (True, False):
                print(f"{language} {kind:8}{'PDF  ' if as_pdf else 'Excel'}", measure(project, kind, as_pdf))


if __name__ == "__main__":
    main()
