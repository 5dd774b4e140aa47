"""Reading and writing: workbooks, project files, GTFS and timetable grids."""
