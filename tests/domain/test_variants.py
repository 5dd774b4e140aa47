from dataclasses import replace

import pytest

from railgui.domain.faults import InputError
from railgui.domain.variants import add_variant, all_variants, delete_variant, rename_variant, switch_variant
from tests.support import line


def stations(project):
    return {name: len(variant.stations) for name, variant in all_variants(project).items()}


def test_a_variant_keeps_its_own_edits():
    project = add_variant(line("ABC"), "Short")
    project = switch_variant(replace(project, stations=project.stations[:2]), "Base")
    assert len(project.stations) == 3 and stations(project) == {"Base": 3, "Short": 2}
    assert switch_variant(switch_variant(project, "Short"), "Base") == project


def test_names_stay_unique_and_variants_never_nest():
    project = switch_variant(add_variant(line("ABC"), "Base", line("AB")), "Base")
    project = add_variant(project, "Base", project)
    assert stations(project) == {"Base 3": 3, "Base 2": 2, "Base": 3}
    assert not any(variant.variants for variant in project.variants)
    assert "Short" in all_variants(rename_variant(project, "Base 2", "Short"))
    with pytest.raises(InputError):
        rename_variant(project, "Base 2", "Base")


def test_the_last_variant_stays():
    project = delete_variant(add_variant(line("ABC"), "Short", line("AB")), "Short")
    assert stations(project) == {"Base": 3}
    with pytest.raises(InputError):
        delete_variant(project, "Base")
