"""Timetable grids as railways publish them: guess each sheet's layout, then read it."""
