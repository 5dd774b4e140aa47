"""The meetings are worked out afresh, from which train takes each section first, and looked for on the sheets."""

import re
from dataclasses import replace
from itertools import pairwise, permutations

import pytest

import railgui
from railgui.domain.clock import DAY
from railgui.rules import check
from tests.files.paper.plans import SAT, busy, records, sheets
from tests.support import case

WEEKDAYS = ["Sat", "Sun", "Mon", "Tue", "Wed", "Thu", "Fri"]  # a project without a date begins on a Saturday


def derived(project):
    """(train, station, words, other train, day of setting out, day at the station), on a single line."""
    dated = [
        (train.name, day, [call.shifted(day * DAY) for call in project.timetable.runs[train.name]])
        for train in project.trains
        for day in range(-3, 10)
        if not train.days or (day + SAT) % 7 in train.days
    ]
    for (name, day, ours), (other, _, theirs) in permutations(dated, 2):
        if (
            not 0 <= day < 7
            or ours[0].arrival > theirs[-1].arrival + 600
            or theirs[0].arrival > ours[-1].arrival + 600
        ):
            continue
        entered = {(a.station, b.station): a.departure for a, b in pairwise(theirs)}
        legs = [(a.station, b.station, a.departure) for a, b in pairwise(ours)]
        same = [None, *(time < entered[a, b] if (a, b) in entered else None for a, b, time in legs), None]
        single = {leg: time for leg, time in entered.items() if project.network.section(*leg).tracks == 1}
        opposed = [None, *(time < single[b, a] if (b, a) in single else None for a, b, time in legs), None]
        calls = {call.station: call for call in theirs}
        for call, order, opposing in zip(ours, pairwise(same), pairwise(opposed), strict=True):
            words = {(True, False): "Overtaken by", (False, True): "Overtakes"}.get(order)
            if (
                opposing == (True, False)
                or (opposing == (True, None) and close(call, calls[call.station]))
                or (opposing == (None, False) and close(calls[call.station], call))
            ):
                words = "Crosses"
            if words:
                yield name, call.station, words, other, day, call.arrival // DAY % 7


def close(coming, going):
    """At an end of the single track."""
    return going.arrival <= coming.departure or going.departure - coming.arrival <= 600


def days_in(text):
    if text == "daily":
        return set(range(7))
    spans = ([WEEKDAYS.index(name) for name in part.split("–")] for part in text.split(", "))
    return {day for span in spans for day in range(span[0], span[-1] + 1)}


def printed(cell, own_days):
    for line in cell.splitlines():
        words, others = re.fullmatch(r"(\D+) (\d.*)", line).groups()
        for other, days in re.findall(r"(\d+)(?: \((.*?)\))?", others):
            yield from ((words, other, day) for day in days_in(days or own_days))


def assert_sheets_tell_every_meeting(project):
    expected = set(derived(project))
    drivers = {
        (tab.split()[1], row["Station"], *meeting)
        for tab, sheet in sheets(project, "driver").items()
        for row in records(sheet)
        for meeting in printed(row["Other trains"], re.search("Runs: (.*?)  ", sheet.facts[0])[1])
    }
    stations = {
        (row["Train"], tab, *meeting)
        for tab, sheet in sheets(project, "station").items()
        for row in records(sheet)
        for meeting in printed(row["Other trains"], row["Days"])
    }
    name = project.network.name
    assert drivers == {
        (train, name(code), words, other, day) for train, code, words, other, day, _ in expected
    }
    assert stations == {
        (train, name(code), words, other, day) for train, code, words, other, _, day in expected
    }
    return expected


@pytest.mark.parametrize("seed", range(3))
def test_each_meeting_is_on_both_drivers_sheets_and_the_stations_and_no_other_is(seed):
    project = busy(seed)
    assert check(project) == []
    expected = assert_sheets_tell_every_meeting(project)
    assert {words for _, _, words, *_ in expected} == {"Crosses", "Overtakes", "Overtaken by"}
    assert any(sets_out != arrives for *_, sets_out, arrives in expected), "none is after midnight"


def test_so_too_on_a_solved_line_that_is_double_at_one_end():
    project = case("south-24-daily")
    timetable = railgui.solve(project, method="search", rounds=1, time_limit=600).timetable
    assert len(assert_sheets_tell_every_meeting(replace(project, timetable=timetable))) > 1000
