import datetime as dt
import io
import shutil
import subprocess
from dataclasses import replace

import openpyxl
import pytest
from openpyxl.utils.datetime import to_excel
from PIL import Image

from railgui.domain import text
from railgui.domain.infrastructure import Section, Station
from railgui.domain.prayer_stops import mark_prayers
from railgui.domain.results import Clock, Report
from railgui.domain.settings import PrayerWindow, Settings
from railgui.domain.timetable import Timetable
from railgui.files.storage import load, open_file, save, save_reports
from railgui.files.workbook import writer
from tests.support import at, free_timetable, line, run, train

DOWN, UP = "A 23:30, B 23:40-24:00, C 24:10", "C 08:00, B 08:10, A 08:20:30"


def hours(clock):
    return dt.timedelta(seconds=at(clock))


@pytest.fixture
def project():
    project = line(
        trains=[
            train("=1+1", "A", "C", "23:30", prays=True, priority=2),
            train("2", "C", "A", "08:00", min_speed_kmh=30),
        ],
        station={"prayer_room": True},
        settings=Settings(name="@night", prayer_destination_grace=0),
        prayer_windows=(
            PrayerWindow("evening", at("23:00"), at("24:05")),
            PrayerWindow("dawn", at("29:00"), at("30:00"), 2),
        ),
    )
    return replace(project, timetable=mark_prayers(project, Timetable({"=1+1": run(DOWN), "2": run(UP)})))


@pytest.fixture
def export(tmp_path):
    def exported(project, **extras):
        save(project, tmp_path / "out.xlsx", **extras)
        opened = open_file(tmp_path / "out.xlsx")
        assert (opened.project, opened.notes) == (project, ())
        return openpyxl.load_workbook(tmp_path / "out.xlsx")

    return exported


def rows(sheet):
    return list(sheet.iter_rows(values_only=True))


def seconds_in(cell):
    return round(to_excel(cell) * at("24:00")) if isinstance(cell, dt.time | dt.datetime) else None


def test_times_are_real_and_headers_are_frozen(project, export):
    sheet = export(project)["Timetable"]
    assert [row[:6] for row in rows(sheet)[:4]] == [
        ("train", "station", "arrival", "departure", "prayer", "pinned"),
        ("=1+1", "A", None, hours("23:30"), None, None),
        ("=1+1", "B", hours("23:40"), hours("24:00"), "evening", None),
        ("=1+1", "C", hours("24:10"), None, None, None),
    ]
    assert (sheet["C3"].number_format, sheet["C7"].number_format) == ("[hh]:mm", "[hh]:mm:ss")
    assert sheet.freeze_panes == "A2" and sheet.column_dimensions["D"].width > len("departure")


def test_summary_and_prayer_stops(project, export):
    workbook = export(project)
    summary = {row[0]: row[1:] for row in reversed(rows(workbook["Summary"]))}
    assert "The timetable breaks no rule." in summary
    assert summary["Lost minutes, weighted by priority"][0] == 2 * 20 + 0.5
    assert summary["A to C"] == (1, hours("23:30"), hours("24:10"), 40, 20, 1)
    assert rows(workbook["PrayerStops"])[1:] == [
        ("=1+1", "evening", "B", hours("23:40"), hours("24:00"), 20, hours("23:00"), hours("24:05"))
    ]


def test_a_grid_for_each_direction(project, export):
    workbook = export(project)
    assert [(*row[:3], seconds_in(row[3])) for row in rows(workbook["A to C"])[2:]] == [
        ("Train", "km", None, None),
        ("A", 0, "dep", at("23:30")),
        ("B", 10, "arr", at("23:40")),
        (None, None, "dep", at("24:00")),
        ("C", 20, "arr", at("24:10")),
    ]
    assert [workbook["A to C"][f"D{row}"].number_format for row in (5, 6)] == ['_ hh:mm" ◊"', '_ hh:mm" +1"']
    assert [row[0] for row in rows(workbook["C to A"])[3:]] == ["C", "B", "A"]


def test_grids_of_a_junction_and_of_a_train_that_turns_back(export, monkeypatch):
    trains = [
        train("main", "A", "C", "08:00"),
        train("branch", "A", "D", "09:00"),
        train("back", "A", "A", "10:00", via=("B",)),
    ]
    project = line(trains=trains)
    project = replace(
        project,
        stations=(*project.stations, Station("D", "D")),
        sections=(*project.sections, Section("B", "D", 1, 10)),
    )
    project = replace(project, timetable=free_timetable(project))
    workbook = export(project)
    grids = [sheet for sheet in workbook if " to " in sheet.title]
    shown = {seconds_in(cell) for sheet in grids for row in rows(sheet) for cell in row} - {None}
    assert shown == {call.arrival for run in project.timetable.runs.values() for call in run}
    monkeypatch.setattr(writer, "MOST_GRIDS", 1)
    assert any("quieter corridors" in str(row[1]) for row in rows(export(project)["Summary"]))


def test_broken_rules_are_told_to_the_reader(project, export):
    workbook = export(
        replace(project, timetable=project.timetable.with_runs({"2": run("C 08:00, B 08:01, A 08:11")}))
    )
    assert [row[1:3] for row in rows(workbook["Violations"])[1:]] == [("Run time", "2")]


def test_no_text_becomes_a_formula(project, export):
    report = Report("Costs", "=title", ["+header"], [["-1"], ["@x"], ["=A1"]])
    cells = [cell for sheet in export(project, reports=[report]) for row in sheet.iter_rows() for cell in row]
    risky = [cell for cell in cells if isinstance(cell.value, str) and cell.value[:1] in "=+-@"]
    assert len(risky) > 10
    assert all(cell.data_type == "s" and cell.quotePrefix for cell in risky)


def test_reports_and_picture_cannot_confuse_the_reader(project, export):
    picture = io.BytesIO()
    Image.new("RGB", (2400, 1200)).save(picture, "png")
    lookalike = ["train", "station", "dwell_min"], [["x", "y", 1]]
    names = ["Stops", "توقف ها", "a/b:" * 10, "a/b:" * 10]
    workbook = export(
        project, reports=[Report(name, name, *lookalike) for name in names], picture=picture.getvalue()
    )
    assert "Stops (2)" in workbook.sheetnames and all(len(name) <= 31 for name in workbook.sheetnames)
    assert len(workbook["Graph"]._images) == 1


def test_results_read_right_to_left_in_persian(project, export, monkeypatch):
    monkeypatch.setattr(text, "_language", "fa")
    workbook = export(project)
    assert all(workbook[name].sheet_view.rightToLeft for name in ("Summary", "A to C", "PrayerStops"))
    assert not workbook["Trains"].sheet_view.rightToLeft


def test_reports_alone(tmp_path):
    report = Report(
        "Late", "Lateness", ["Train", "At", "Min", "Held"], [["=1", Clock(at("26:15")), -1.5, True]]
    )
    save_reports([report], tmp_path / "a.xlsx")
    save_reports([report], tmp_path / "a.csv")
    assert rows(openpyxl.load_workbook(tmp_path / "a.xlsx")["Late"])[1] == ("=1", hours("26:15"), -1.5, "yes")
    assert (tmp_path / "a.csv").read_text("utf-8-sig").splitlines()[1] == "'=1,26:15,-1.5,yes"


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_opens_it_and_saves_the_same_project(project, tmp_path):
    project = replace(project, variants=(replace(project, prayer_windows=()),))
    save(project, tmp_path / "out.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "ods", "out.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    assert load(tmp_path / "out.ods") == project
