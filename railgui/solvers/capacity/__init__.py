"""How much of a line a timetable takes, and how many more trains fit."""
