"""What-if variants. The project is the one being worked on; it carries the others."""

from dataclasses import replace
from itertools import count

from railgui.domain.faults import Fault, InputError
from railgui.domain.project import Project
from railgui.domain.text import tr


def variant_name(project: Project) -> str:
    return project.settings.variant or tr("Base")


def all_variants(project: Project) -> dict[str, Project]:
    """Each variant on its own, by name; the present one comes first."""
    return {variant_name(each): each for each in (replace(project, variants=()), *project.variants)}


def unused_name(project: Project, wanted: str) -> str:
    taken = all_variants(project)
    names = (wanted if number == 1 else f"{wanted} {number}" for number in count(1))
    return next(name for name in names if name not in taken)


def add_variant(project: Project, name: str, content: Project | None = None) -> Project:
    """Add `content` (by default a copy of the present variant) and switch to it. A name in use gets a number."""
    added = _named(project if content is None else content, unused_name(project, name))
    present = _named(project, variant_name(project))
    return replace(added, variants=(*project.variants, present))


def switch_variant(project: Project, name: str) -> Project:
    if name == variant_name(project):
        return project
    present = _named(project, variant_name(project))
    others = tuple(present if variant_name(other) == name else other for other in project.variants)
    return replace(all_variants(project)[name], variants=others)


def rename_variant(project: Project, name: str, new_name: str) -> Project:
    if new_name != name and new_name in all_variants(project):
        raise InputError(
            Fault(tr("There is already a variant called {name}.", name=new_name), tr("Choose another name."))
        )
    if name == variant_name(project):
        return replace(_named(project, new_name), variants=project.variants)
    others = (_named(other, new_name) if variant_name(other) == name else other for other in project.variants)
    return replace(project, variants=tuple(others))


def delete_variant(project: Project, name: str) -> Project:
    """Deleting the present variant switches to the one left last."""
    if not project.variants:
        raise InputError(Fault(tr("The only variant cannot be deleted.")))
    if name == variant_name(project):
        project = switch_variant(project, variant_name(project.variants[-1]))
    return replace(
        project, variants=tuple(other for other in project.variants if variant_name(other) != name)
    )


def _named(project: Project, name: str) -> Project:
    settings = (
        project.settings if project.settings.variant == name else replace(project.settings, variant=name)
    )
    return replace(project, settings=settings, variants=())
