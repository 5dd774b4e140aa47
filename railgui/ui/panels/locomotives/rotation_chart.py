"""The rotations drawn as a roster: a locomotive that reaches the end of a row goes on in the next."""

from collections.abc import Iterator

from railgui.domain.clock import DAY
from railgui.domain.duties import Activity, Work, duties
from railgui.domain.project import Project
from railgui.domain.rotations import Rotation, rotations
from railgui.domain.text import tr
from railgui.ui.document import Document
from railgui.ui.panels.locomotives.canvas import DutyCanvas
from railgui.ui.panels.locomotives.rows import Bar, Row


class RotationChart(DutyCanvas):
    whole_legend = False

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.setAccessibleName(tr("Rotations"))
        self.empty_text = tr("Plan the locomotives to see their rotations.")

    def lay_out(self, project: Project) -> tuple[list[Row], tuple[int, int]]:
        found = rotations(project.railway.cycle, duties(project, project.timetable))
        rows = [row for number, rotation in enumerate(found, 1) for row in _rows(number, rotation)]
        return rows, (0, found[0].cycle.seconds if found else DAY)


def _rows(number: int, rotation: Rotation) -> Iterator[Row]:
    period, bars = rotation.cycle.seconds, list(_bars(rotation))
    lap = period * rotation.locomotives
    for turn in range(rotation.locomotives):
        own = [
            bar._replace(offset=offset)
            for bar in bars
            for laps in range((bar.span[0] - period) // lap - 1, bar.span[1] // lap + 1)
            if bar.activity.start + (offset := bar.offset - turn * period - laps * lap) < period
            and bar.activity.end + offset > 0
        ]
        names = dict.fromkeys(bar.duty for bar in sorted(own, key=lambda bar: bar.span) if bar.duty)
        if rotation.locomotives == 1:
            place = tr("Rotation {number}", number=number)
        elif rotation.cycle.length == 1:
            place = tr("Rotation {number}, day {turn}", number=number, turn=turn + 1)
        else:
            place = tr("Rotation {number}, cycle {turn}", number=number, turn=turn + 1)
        yield Row(f"{', '.join(names)}  {place}".strip(), None, own)


def _bars(rotation: Rotation) -> Iterator[Bar]:
    """Each keeps the times of its duty, and an offset puts it on its day."""
    for (duty, day), (_, (following, _), days) in zip(rotation.shifts(), rotation.changeovers, strict=True):
        station = duty.legs[-1].calls[-1].station
        rest = Activity(Work.WAIT, "", station, station, duty.end, following.start + days * DAY)
        yield Bar(rest, offset=day * DAY)
        for step in duty.activities():
            yield Bar(step, duty=duty.locomotive.name, offset=day * DAY)
