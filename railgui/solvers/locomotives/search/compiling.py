"""Compiling the locomotive search ahead of its use."""

from railgui.domain.fleet import Locomotive
from railgui.domain.infrastructure import Section, Station
from railgui.domain.project import Project
from railgui.domain.timetable import Timetable
from railgui.domain.trains import Train
from railgui.solvers.compiling import in_background, waited_for
from railgui.solvers.control import Control
from railgui.solvers.locomotives.problem import Problem
from railgui.solvers.locomotives.search.draft import Draft


def warm_up() -> None:
    """Compile the search, or load it. Later solves then start at once."""
    in_background(_plan_one_train).result()


def when_compiled(control: Control) -> Control:
    return waited_for(_plan_one_train, control)


def _plan_one_train() -> None:
    project = Project(
        stations=(Station("A", "A"), Station("B", "B")),
        sections=(Section("A", "B", 1, 1),),
        trains=(Train("1", "A", "B", 0, speed_kmh=60),),
        locomotives=(Locomotive("L", "A", "A", 0, 3600, 60, 0, 0, 0, 0, 0, 0),),
    )
    draft = Draft(Problem(project))
    draft.start_from(Timetable())
    assert draft.complete
