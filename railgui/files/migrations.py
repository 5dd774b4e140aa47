"""Versions of the project file. A change of layout raises the version and adds one step here."""

from collections.abc import Callable
from typing import Any

from railgui import __version__
from railgui.domain.faults import Fault, InputError
from railgui.domain.text import tr

Document = dict[str, Any]

FORMAT_VERSION = 2


def _with_operating_rules(document: Document) -> Document:
    """Version 2 adds optional tables and columns only. What version 1 held was a single day."""
    for part in (document["project"], *document["variants"]):
        part.setdefault("Settings", {}).setdefault("repeats", "no")
    return document


# STEPS[n] turns a document of version n into one of version n + 1.
STEPS: dict[int, Callable[[Document], Document]] = {1: _with_operating_rules}


def upgraded(document: Document, name: str) -> Document:
    require_known_version(document["version"], document.get("written_by", ""), name)
    for version in range(int(document["version"]), FORMAT_VERSION):
        document = STEPS[version](document)
    return document


def require_known_version(version: float, written_by: object, name: str) -> None:
    if version > FORMAT_VERSION:
        problem = tr(
            "{file} was saved by a newer version, RailGUI {newer} (format {version}). This is RailGUI {this}, which reads up to format {known}.",  # noqa: E501
            file=name,
            newer=written_by,
            version=f"{version:g}",
            this=__version__,
            known=FORMAT_VERSION,
        )
        raise InputError(Fault(problem, tr("Install the newer version to open it.")))
