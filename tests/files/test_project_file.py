import datetime
import json
from dataclasses import replace
from pathlib import Path

import pytest

from railgui.domain.faults import InputError
from railgui.domain.measures import objective
from railgui.domain.tables import TABLES
from railgui.domain.timetable import Call, Pin
from railgui.files import migrations
from railgui.files.project_file import decode_project, encode_project
from railgui.files.storage import load, open_file, save
from railgui.rules import check
from tests.domain.edits.railways import hauled
from tests.support import at, case

VERSION_1 = Path(__file__).parent / "kept" / "version-1.railgui"


def changed(change):
    document = json.loads(VERSION_1.read_bytes())
    change(document)
    return json.dumps(document).encode()


def test_a_kept_file_of_version_1_opens():
    project = load(VERSION_1)
    assert project.settings.date == datetime.date(2026, 3, 21)
    assert project.stations[1].name_fa == "قم"
    assert project.stops[0].dwell == 30
    assert project.trains[0].latest_departure == at("24:20")
    assert project.timetable.runs["1"][1] == Call("B", at("24:00"), at("24:20"), "evening", Pin.ARRIVAL)
    assert project.timetable.hauled_by == {"1": "L1"}
    assert project.timetable.light_moves[0].locomotive == "L1"
    assert project.timetable.cancelled == {"2"}
    (variant,) = project.variants
    assert [section.tracks for section in variant.sections] == [2, 2]
    assert variant.stations is project.stations


@pytest.mark.parametrize("suffix", [".railgui", ".xlsx"])
def test_a_file_of_version_1_with_every_table_keeps_its_meaning(suffix):
    """Both files were written by release 1.0.0, which gave these findings and figures."""
    opened = open_file(VERSION_1.with_name(f"version-1-every-table{suffix}"))
    project, typed = opened.project, hauled()
    assert opened.faults == opened.notes == ()
    assert project == load(VERSION_1.with_name("version-1-every-table.railgui"))
    for table in TABLES.values():
        if table.of(typed):
            assert table.of(project) == table.of(typed), table.sheet
    assert (len(project.metro), len(project.metro_delays), len(project.recorded_times)) == (2, 1, 1)
    assert project.timetable == project.forecast
    assert project.timetable.runs["1"][1] == Call("B", at("08:10:01"), at("08:10:31"), None, Pin.BOTH)
    assert not project.settings.daily
    assert [(variant.closures, variant.settings.daily) for variant in project.variants] == [((), False)]
    found = [(each.rule, *each.trains) for each in check(project)]
    assert found == [("locomotive", "2"), ("locomotive", "3"), ("locomotive", "L1 light")]
    assert objective(project, project.timetable) == pytest.approx(98.516667)


def test_version_1_does_not_repeat_whatever_the_default():
    document = migrations.upgraded(json.loads(VERSION_1.read_bytes()), "a.railgui")
    assert [part["Settings"]["repeats"] for part in (document["project"], *document["variants"])] == [
        "no"
    ] * 2


def test_every_older_version_has_its_step():
    assert sorted(migrations.STEPS) == list(range(1, migrations.FORMAT_VERSION))


def test_steps_run_in_order_from_the_files_version(monkeypatch):
    def step(letter):
        def apply(document):
            document["project"]["Settings"]["name"] += letter
            return document

        return apply

    monkeypatch.setattr(migrations, "FORMAT_VERSION", 3)
    monkeypatch.setattr(migrations, "STEPS", {1: step("a"), 2: step("b")})
    assert load(VERSION_1).settings.name == "Keptab"


@pytest.mark.parametrize("name", ["new.railgui", "new.xlsx"])
def test_a_newer_file_is_refused_by_name(tmp_path, monkeypatch, name):
    with monkeypatch.context() as patch:
        patch.setattr(migrations, "FORMAT_VERSION", 7)
        save(case("prayer-a"), tmp_path / name)
    with pytest.raises(InputError, match=rf"{name} was saved by a newer version, RailGUI .* \(format 7\)"):
        load(tmp_path / name)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda document: document.pop("format"), "not a RailGUI project"),
        (lambda document: document.update(version="one"), "damaged"),
        (lambda document: document.update(version=0), "damaged"),
        (lambda document: document["project"].update(Trains=3), "damaged"),
        (lambda document: document["project"].update(Wagons=[]), "Wagons"),
        (lambda document: document["project"]["Settings"].update(gauge=1435), "gauge"),
        (lambda document: document["project"]["Trains"][0].update(colour="red"), "colour"),
        (lambda document: document["project"]["Trains"][1].update(prays="no"), "row 3, column prays"),
        (lambda document: document["project"]["Trains"][0].update(priority=float("nan")), "column priority"),
        (lambda document: document["project"]["Trains"][0].pop("origin"), "column origin"),
        (lambda document: document["project"]["Timetable"]["runs"]["1"][0].pop(), "damaged"),
    ],
)
def test_a_changed_file_is_refused_rather_than_read_in_part(change, cause):
    with pytest.raises(InputError, match=cause):
        decode_project(changed(change), "a.railgui")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_again_by_a_text_editor(encoding):
    assert decode_project(VERSION_1.read_text("utf-8").encode(encoding), "a.railgui") == load(VERSION_1)


def test_a_file_in_a_code_page_is_refused():
    with pytest.raises(InputError, match="UTF-8"):
        decode_project(VERSION_1.read_text("utf-8").encode("cp1256"), "a.railgui")


def test_variants_store_only_what_differs():
    project = case("mashhad-30")
    with_variants = replace(project, variants=(replace(project, stops=()),) * 5)
    assert len(encode_project(with_variants)) < 1.2 * len(encode_project(project))
