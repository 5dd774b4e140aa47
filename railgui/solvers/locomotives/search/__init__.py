"""The compiled search. It changes duties and paths together, on the timetable search's board."""
