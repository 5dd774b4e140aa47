"""Call lists: timetables kept with a row for each call of each train."""
