"""Timetable grids as railways publish them: guess each sheet's layout, then read it."""

from railgui.files.grid.reader import import_blocks, open_grids, read_grid

__all__ = ["import_blocks", "open_grids", "read_grid"]
