"""Days of a repeating plan as an ordinary project, whose times count from the first of them."""

from railgui.domain.dated_day.assembly import dated_day, written_out

__all__ = ["dated_day", "written_out"]
