"""Whether a project's tables make sense together."""

from collections.abc import Iterator

from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project


def validate(project: Project) -> list[Fault]:
    """Every fault of the input. Broken operating rules are the checker's business, not faults."""
    return list(_faults(project))


def require_valid(project: Project) -> None:
    if faults := validate(project):
        raise InputError(faults)


def _faults(project: Project) -> Iterator[Fault]:
    yield from project.railway.faults
