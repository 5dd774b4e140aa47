"""From a published timetable, which says only where trains call and when, to a whole project."""

from railgui.files.published.assembly import Imported, assemble
from railgui.files.published.service import DEFAULTS, Choices, PublishedCall, PublishedTrain, Service

__all__ = ["DEFAULTS", "Choices", "Imported", "PublishedCall", "PublishedTrain", "Service", "assemble"]
