import datetime
import json
from dataclasses import replace

import pytest

from railgui.cli import main
from railgui.domain.clock import DAY
from railgui.domain.dated_day import dated_day, written_out
from railgui.domain.faults import InputError
from railgui.domain.fleet import HaulCost, Locomotive
from railgui.domain.infrastructure import Closure
from railgui.domain.recovery import Connection, Disturbance
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.timetable import LightMove, Timetable
from railgui.domain.trains import RunTime, Stop
from railgui.domain.works import Restriction
from railgui.files.storage import load, open_file, save
from railgui.rules import check
from railgui.rules.days import day_notes
from tests.support import at, line, run, train

SATURDAY, SUNDAY, MONDAY = (datetime.date(2026, 5, day) for day in (2, 3, 4))
TIMES = {
    "night": "A 23:00, B 23:10-29:30, C 29:40",
    "early": "C 06:00, B 06:10, A 06:20",
    "noon": "A 12:00, B 12:10, C 12:20",
}


def plan(noon_days=(6,), **tables):
    trains = [
        train("night", "A", "C", "23:00"),
        train("early", "C", "A", "06:00"),
        train("noon", "A", "C", "12:00", days=noon_days),
    ]
    return line(
        trains=trains,
        settings=Settings(name="Vale", date=SATURDAY, repeats="daily"),
        timetable=Timetable({name: run(text) for name, text in TIMES.items()}),
        **tables,
    )


def departures(project):
    return {name: own[0].departure / 3600 for name, own in project.timetable.runs.items()}


def test_the_day_has_its_own_trains_and_those_that_touch_them():
    day = dated_day(plan(), SUNDAY)
    assert departures(day) == {"night (-1)": -1, "night": 23, "early": 6, "noon": 12, "early (+1)": 30}
    assert (day.settings.date, day.settings.daily, day.settings.name) == (SUNDAY, False, "Vale 2026-05-03")
    assert check(day) == []
    assert "noon" not in departures(dated_day(plan(), MONDAY))


def test_rows_follow_their_trains():
    project = plan(
        stops=(Stop("night", "B", 600), Stop("noon", "B", 0)),
        run_times=(RunTime("early", "A", "B", 600, 500),),
        connections=(Connection("night", "early", "C", 600, 1, 1),),
        disturbances=(Disturbance("night", "run", "A", 60), Disturbance("noon", "run", "A", 60)),
    )
    day = dated_day(project, MONDAY)
    assert {row.train for row in day.stops} == {"night", "night (-1)"}
    assert {row.train for row in day.run_times} == {"early", "early (+1)"}
    assert [(row.feeder, row.train) for row in day.connections] == [
        ("night (-1)", "early"),
        ("night", "early (+1)"),
    ]
    assert day.disturbances == project.disturbances[:1]


def test_works_are_those_of_their_days_and_a_slowed_train_keeps_its_times():
    project = plan(
        closures=(
            Closure("A", "B", at("01:00"), at("04:00"), duration=3600, placed_at=at("02:00"), days=(0,)),
        ),
        restrictions=(Restriction("A", "B", 300, at("06:00"), at("07:00"), days=(6,)),),
    )
    project = replace(
        project, timetable=project.timetable.with_runs({"early": run("C 06:00, B 06:10, A 06:25")})
    )
    day = dated_day(project, SUNDAY)
    assert [(row.begins, row.placed_at, row.days) for row in day.closures] == [(at("25:00"), at("26:00"), ())]
    assert day.restrictions == (Restriction("A", "B", 300, at("06:00"), at("07:00")),)
    assert check(project) == check(day) == []


@pytest.mark.parametrize("suffix", [".xlsx", ".railgui"])
def test_given_windows_reach_every_day_and_survive_saving(tmp_path, suffix):
    windows = (
        PrayerWindow("dawn", at("04:00"), at("06:00")),
        PrayerWindow("evening", at("22:30"), at("24:30")),
        PrayerWindow("evening", at("23:00"), at("24:30"), station="B"),
    )
    project = plan(prayer_windows=windows, station={"prayer_room": True})
    project = replace(project, trains=(replace(project.trains[0], prays=True), *project.trains[1:]))
    day = dated_day(project, MONDAY)
    assert day.timetable.runs["night (-1)"][1].prayer == "evening"
    # It stands through the dawn, but arrived before it.
    assert [(*found.trains, found.shortfall) for found in check(day)] == [
        ("night (-1)", 2400),
        ("night", 2400),
    ]
    assert [found.shortfall for found in check(project)] == [2400]
    save(day, tmp_path / f"a{suffix}")
    assert load(tmp_path / f"a{suffix}") == day


def hauled(project):
    unit = Locomotive("L", "C", "C", 0, 2 * DAY, 60, 0, 0, 0, 1, 1, 1)
    back = LightMove("back", "L", run("C 14:00, B 14:10, A 14:20"))
    return replace(
        project,
        trains=tuple(replace(each, locked_locomotive="L", locomotives=("L",)) for each in project.trains),
        locomotives=(unit,),
        haul_costs=(HaulCost("L", "night", 5),),
        timetable=replace(project.timetable, hauled_by=dict.fromkeys(TIMES, "L"), light_moves=(back,)),
    )


def test_each_days_duty_is_a_locomotive():
    project = hauled(plan(noon_days=()))
    day = dated_day(project, MONDAY)
    assert [(unit.name, unit.origin, unit.destination) for unit in day.locomotives] == [
        ("L (-1)", "A", "C"),
        ("L", "C", "C"),
        ("L (+1)", "C", "A"),
    ]
    assert check(project) == check(day) == day_notes(project, day) == []


def test_a_locomotive_whose_trains_rest_makes_no_light_move():
    project = hauled(plan())
    weekly = replace(project, trains=tuple(replace(each, days=(6,)) for each in project.trains))
    assert [move.name for move in dated_day(weekly, SUNDAY).timetable.light_moves] == ["back"]
    assert dated_day(weekly, MONDAY).timetable.light_moves == ()


def test_a_duty_with_a_gap_is_left_out_with_a_note():
    project = hauled(plan())
    day = dated_day(project, MONDAY)
    assert (day.timetable.hauled_by, day.timetable.light_moves, check(day)) == ({}, (), [])
    assert "left out" in day_notes(project, day)[0].problem


def test_a_name_that_is_taken_is_not_given_again():
    project = plan()
    project = replace(project, trains=(*project.trains, train("night (-1)", "A", "B", "15:00")))
    names = [each.name for each in dated_day(project, SUNDAY).trains]
    assert len(set(names)) == len(names) == 6


def test_without_a_date_weekdays_are_enough_and_alternate_days_are_not():
    project = replace(plan(), settings=Settings(repeats="daily"))
    assert ["noon" in departures(dated_day(project, date)) for date in (SUNDAY, MONDAY)] == [True, False]
    with pytest.raises(InputError, match="Set the project's date"):
        dated_day(
            replace(project, trains=(replace(project.trains[0], every_days=2), *project.trains[1:])), SUNDAY
        )


def test_written_out_holds_the_runs_of_its_days_alone():
    assert set(departures(written_out(plan(), 1, 2))) == {
        "night",
        "early",
        "noon",
        "night (+1)",
        "early (+1)",
    }


def test_the_command(tmp_path, capsys):
    source, out = tmp_path / "plan.railgui", tmp_path / "day.xlsx"
    save(plan(), source)
    assert main(["day", str(source), "--date", "1405/02/13", "-o", str(out), "--json"]) == 0
    figures = json.loads(capsys.readouterr().out)
    assert [figures[key] for key in ("date", "trains", "trains_of_the_day", "notes")] == [
        "2026-05-03",
        5,
        3,
        [],
    ]
    assert (open_file(out).notes, main(["check", str(out)])) == ((), 0)
    assert main(["day", str(out), "--date", "2026-05-03", "-o", str(source)]) == 2
    assert "does not repeat" in capsys.readouterr().err
