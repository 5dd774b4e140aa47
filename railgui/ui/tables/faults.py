"""The faults of the input, worked out once for all editors."""

from dataclasses import fields
from operator import is_
from weakref import WeakKeyDictionary

from railgui.domain.faults import Fault
from railgui.domain.validation import validate
from railgui.ui.document import Document

_NOT_INPUT = ("timetable", "forecast", "variants")
_known: WeakKeyDictionary[Document, tuple[list[object], list[Fault]]] = WeakKeyDictionary()


def input_faults(document: Document) -> list[Fault]:
    """Not worked out again when only times change, as they do at every drop on the graph."""
    project = document.project
    inputs = [getattr(project, field.name) for field in fields(project) if field.name not in _NOT_INPUT]
    known = _known.get(document)
    if known is None or not all(map(is_, known[0], inputs)):
        known = _known[document] = (inputs, validate(project))
    return known[1]
