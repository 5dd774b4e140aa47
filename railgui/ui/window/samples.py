"""The bundled samples, as the start page offers them."""

from dataclasses import dataclass, replace
from pathlib import Path

from railgui.domain.edits.references import rename_classes, rename_locomotive_classes
from railgui.domain.project import Project
from railgui.domain.text import tr, tr_noop, unmarked
from railgui.files.bundled import SAMPLES


@dataclass(frozen=True)
class Sample:
    file: str
    title: str
    about: str
    panel: str = "timetable"  # in front when it opens
    name: str = ""  # of the project, where the title would be wrong for one day taken from it

    @property
    def path(self) -> Path:
        return SAMPLES / f"{self.file}.xlsx"


ALL_SAMPLES = (
    Sample(
        "south-24-daily", tr_noop("The southern line, every day"),
        tr_noop("24 daily trains cross, brake and pray on single track."), name=tr_noop("The southern line"),
    ),
    Sample(
        "mashhad-40-works", tr_noop("Tehran–Mashhad with works"),
        tr_noop("40 daily trains with named tracks and closures."),
    ),
    Sample(
        "mashhad-60", tr_noop("Tehran–Mashhad, both ways"),
        tr_noop("60 trains with prayer stops on double track."),
    ),
    Sample(
        "south-30", tr_noop("The southern line"),
        tr_noop("30 trains cross and pray on single track."),
    ),
    Sample(
        "mashhad-30", tr_noop("Tehran–Mashhad, one way"),
        tr_noop("30 trains overtake and pray in one direction."),
    ),
    Sample(
        "prayer-a", tr_noop("A first prayer stop"),
        tr_noop("A small case that can be followed by hand."),
    ),
    Sample(
        "prayer-b", tr_noop("Other prayer rooms"),
        tr_noop("The same small case, with its prayer rooms moved."),
    ),
    Sample(
        "south-18", tr_noop("Withstanding delay"),
        tr_noop("18 trains on single track under 20 delay scenarios."), "robust",
    ),
    Sample(
        "three-routes", tr_noop("Delays on three routes"),
        tr_noop("Late trains put their connections at risk."), "recovery",
    ),
    Sample(
        "recovery-junction", tr_noop("Delay at a junction"),
        tr_noop("A small case: hold a connection, or run faster?"), "recovery",
    ),
    Sample(
        "qom-locomotives", tr_noop("Locomotives round Qom"),
        tr_noop("24 trains share 9 locomotives of two classes."), "locomotives",
    ),
    Sample(
        "locomotives-3", tr_noop("Three trains to haul"),
        tr_noop("A small case in which a locomotive runs light."), "locomotives",
    ),
    Sample(
        "metro-karaj", tr_noop("Karaj metro"),
        tr_noop("How much buffer time each block should have."), "metro",
    ),
)  # fmt: skip


_CLASSES = (tr_noop("express"), tr_noop("passenger"), tr_noop("regional"), tr_noop("freight"))
_LOCOMOTIVE_CLASSES = (tr_noop("heavy"), tr_noop("light"))


def in_users_words(path: Path, project: Project) -> Project:
    """A sample with its title for a name, and its classes in the window's language."""
    title = next(
        (tr(sample.name or sample.title) for sample in ALL_SAMPLES if sample.file == path.stem), path.stem
    )
    project = replace(project, settings=replace(project.settings, name=unmarked(title)))
    project = rename_locomotive_classes(project, {name: tr(name) for name in _LOCOMOTIVE_CLASSES})
    return rename_classes(project, {name: tr(name) for name in _CLASSES})


def is_sample(path: Path) -> bool:
    return path.resolve().parent == SAMPLES.resolve()
