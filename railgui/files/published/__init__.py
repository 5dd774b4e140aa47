"""From a published timetable, which says only where trains call and when, to a whole project."""

from railgui.files.published.assembly import FREEDOM, Imported, assemble
from railgui.files.published.service import PublishedCall, PublishedTrain, Service

__all__ = ["FREEDOM", "Imported", "PublishedCall", "PublishedTrain", "Service", "assemble"]
