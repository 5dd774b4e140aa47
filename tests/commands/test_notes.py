"""What `solve` and `check` say beside their result."""

import datetime
import json
from dataclasses import replace

from railgui.cli import main
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.timetable import Timetable
from railgui.files.storage import save
from tests.rules.test_lasting import EARLY, plan
from tests.support import at, line, run, train


def said(tmp_path, capsys, project, command="check", *more):
    save(project, tmp_path / "in.railgui")
    output = ["-o", str(tmp_path / "out.railgui"), "--time-limit", "600"] if command == "solve" else []
    code = main([command, str(tmp_path / "in.railgui"), *output, *more])
    return code, *capsys.readouterr()


def overnight(**fields):
    trains = [train("x", "A", "B", "23:55", **fields), train("y", "B", "A", "00:00")]
    return line(
        "AB", trains, timetable=Timetable({"x": run("A 23:55, B 24:05"), "y": run("B 00:00, A 00:10")})
    )


def test_trains_that_would_meet_the_next_days(tmp_path, capsys):
    for command in ("check", "solve"):
        code, out, err = said(tmp_path, capsys, overnight(), command, "--json")
        (note,) = json.loads(out)["notes"]
        assert (code, "set repeats to daily" in note, note in err) == (0, True, True)


def test_a_finding_names_its_weekdays(tmp_path, capsys):
    project = replace(overnight(days=(5,)), settings=Settings(repeats="daily"))
    assert "(Sun)" in said(tmp_path, capsys, project)[1]
    assert json.loads(said(tmp_path, capsys, project, "check", "--json")[1])["violations"][0]["days"] == [2]


def test_how_long_the_prayer_stops_hold(tmp_path, capsys):
    figures = json.loads(said(tmp_path, capsys, plan({"x": EARLY}), "check", "--json")[1])
    until, fails_on, name = figures["prayer_stops_hold"].values()
    assert (name, f"hold up to {until}" in figures["notes"][0]) == ("x", True)
    assert datetime.date.fromisoformat(fails_on) - datetime.date.fromisoformat(until) == datetime.timedelta(1)


def crossing(leaves, **fields):
    """x must wait at B until y has come in, 5 min after it."""
    start = at(leaves)
    trains = [
        train("x", "A", "C", leaves, **fields),
        replace(train("y", "C", "A", leaves, priority=9), earliest_departure=start + 300),
    ]
    return line(trains=trains)


def test_waiting_into_a_day_without_windows_is_noted_and_the_stand_is_counted(tmp_path, capsys):
    project = replace(
        crossing("23:38", prays=True), prayer_windows=(PrayerWindow("noon", at("12:00"), at("17:00")),)
    )
    figures = json.loads(said(tmp_path, capsys, project, "solve", "--json")[1])
    assert (figures["unbooked_stands"], "day 2" in figures["notes"][0]) == (1, True)


def test_waiting_beyond_the_last_day_writes_no_file_that_would_not_open(tmp_path, capsys):
    project = crossing("1439:34")
    project = replace(project, trains=(replace(project.trains[0], speed_kmh=50), project.trains[1]))
    project = replace(project, sections=tuple(replace(each, clearance=240) for each in project.sections))
    code, _, err = said(tmp_path, capsys, project, "solve")
    assert (code, "limit of 60 days" in err, (tmp_path / "out.railgui").exists()) == (2, True, False)
