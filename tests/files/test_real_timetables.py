"""Other railways' published files, where they are at hand."""

import datetime
import shutil
import subprocess
from dataclasses import replace

import pytest

from railgui.domain.corridors import automatic_routes
from railgui.domain.validation import validate
from railgui.files.etrc.reader import read_etrc
from railgui.files.etrc.writer import write_etrc
from railgui.files.gtfs import read_gtfs
from railgui.files.storage import load, save
from railgui.files.timetable_sheets import open_book, read_timetable
from railgui.rules import check
from railgui.rules.violation import Rule
from railgui.solvers.control import Control
from railgui.solvers.timetable import solve
from tests.files.grid.sheets import read_grid
from tests.support import at, real_path


def solved(project):
    timetable = solve(project, Control(300), method="search", rounds=50).timetable
    assert check(project, timetable) == []
    return replace(project, timetable=timetable)


@pytest.fixture(scope="module")
def caltrain():
    project = read_gtfs(real_path("caltrain-gtfs.zip"), datetime.date(2017, 7, 25)).project
    assert (len(project.trains), len(project.stations), len(project.sections)) == (92, 29, 28)
    assert check(project) == []
    return solved(project)


def test_caltrain_solves_exports_and_imports_unchanged(caltrain, tmp_path):
    save(caltrain, tmp_path / "day.xlsx")
    assert load(tmp_path / "day.xlsx") == caltrain


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_caltrain_is_unchanged_after_libreoffice_saves_it(caltrain, tmp_path):
    save(caltrain, tmp_path / "day.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", "day.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    assert load(tmp_path / "saved" / "day.xlsx") == caltrain


def test_romania_is_a_network_of_short_sections():
    project = read_gtfs(real_path("romania-gtfs.zip"), datetime.date(2026, 3, 10)).project
    assert len(project.trains) == 1707
    assert validate(project) == []
    findings = check(project)
    assert {finding.rule for finding in findings} <= {Rule.HEADWAY, Rule.OVERTAKING} and len(findings) < 47
    assert max(section.length_km for section in project.sections) < 40
    assert len(automatic_routes(project)[0]) > 10


def test_the_metro_grid_alone_and_with_its_other_direction():
    path = real_path("tehran-metro-line5.xls")
    project = read_grid(path).project
    assert (len(project.trains), len(project.stations)) == (82, 11)
    express = project.timetable.runs["1"]
    assert (express[0].departure, express[-1].arrival, len(express)) == (at("05:20"), at("06:00"), 11)
    assert project.journeys["1"].stops == {2, 9}
    sheets = list(open_book(path).candidates)
    both = read_grid(path, [sheets[0], sheets[3]]).project
    assert check(project) == check(both) == []
    both = solved(both)
    assert (len(both.trains), len(both.stations), len(both.sections)) == (164, 11, 10)


def test_the_indian_call_list_gives_its_trains_with_their_days():
    project, notes = read_timetable(real_path("india-working-timetable.csv"))
    assert (len(project.trains), len(project.stations), len(project.sections)) == (242, 22, 21)
    assert validate(project) == [] and project.settings.daily
    assert [len(train.days) for train in project.trains[:2]] == [1, 1]
    assert any("two stations (8)" in note for note in notes)


def test_the_chinese_graph_is_single_track_solves_and_survives_export(tmp_path):
    project = read_etrc(real_path("chengdu-panzhihua.pyetgr")).project
    assert (len(project.trains), sum(section.tracks == 1 for section in project.sections)) == (16, 85)
    assert project.settings.daily and check(project) == []
    write_etrc(project, tmp_path / "out.pyetgr")
    again = read_etrc(tmp_path / "out.pyetgr").project
    assert (again.timetable, again.journeys) == (project.timetable, project.journeys)
    assert len(solved(project).timetable.runs) == 16
