from dataclasses import fields, replace

import numpy as np
import pytest

from railgui.domain.infrastructure import Station
from railgui.domain.project import Project
from railgui.domain.tables import SETTING_GROUPS
from railgui.domain.timetable import Call, Timetable
from railgui.domain.trains import Train
from railgui.files.storage import load, open_file, save
from railgui.files.workbook.records import ROW_TABLES
from tests.files.random_projects import random_project
from tests.support import case, free_timetable

BOTH_FORMS = pytest.mark.parametrize("suffix", [".xlsx", ".railgui"])


def reopened(project, path):
    save(project, path)
    return open_file(path).project


@BOTH_FORMS
@pytest.mark.parametrize("seed", range(25))
def test_random_projects(tmp_path, suffix, seed):
    project = random_project(seed)
    assert reopened(project, tmp_path / f"a{suffix}") == project


@BOTH_FORMS
@pytest.mark.parametrize("name", ["prayer-a", "locomotives-3", "metro-karaj", "recovery-junction"])
def test_samples_with_a_timetable_load_without_notes(tmp_path, suffix, name):
    project = replace(case(name), timetable=free_timetable(case(name)))
    save(project, tmp_path / f"a{suffix}")
    assert load(tmp_path / f"a{suffix}") == project
    assert open_file(tmp_path / f"a{suffix}").notes == ()


@BOTH_FORMS
def test_empty_and_half_typed_projects(tmp_path, suffix):
    half_typed = Project(stations=(Station("A", ""),), trains=(Train("", "", "", 0),))
    for project in (Project(), half_typed):
        assert reopened(project, tmp_path / f"a{suffix}") == project


@BOTH_FORMS
def test_numpy_numbers_from_a_solver(tmp_path, suffix):
    call = Call("A", np.int64(90), np.int64(90))
    project = Project(
        stations=(Station("A", "A", latitude=np.float64(35.5)),), timetable=Timetable({"1": (call,)})
    )
    assert reopened(project, tmp_path / f"a{suffix}") == project


def test_every_part_of_a_project_belongs_to_some_sheet():
    saved = {table.attribute for table in (*SETTING_GROUPS, *ROW_TABLES.values())}
    assert {field.name for field in fields(Project)} == saved | {"variants"}
    # A project moves `placed` into its closures.
    kept = {"runs", "hauled_by", "light_moves", "cancelled", "placed"}
    assert {field.name for field in fields(Timetable)} == kept
