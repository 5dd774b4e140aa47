from dataclasses import replace
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from railgui.domain.corridors import (
    automatic_routes,
    best_route_for,
    corridor_along,
    directions,
    is_route,
    route_names,
)
from railgui.domain.infrastructure import Section, Station
from railgui.domain.project import Project
from railgui.domain.trains import RunTime
from tests.support import line, train


def network(sections, trains=()):
    """From text such as `AB BC`."""
    pairs = sections.split()
    return Project(
        stations=tuple(Station(code, code) for code in sorted(set("".join(pairs)))),
        sections=tuple(Section(*pair, 1, length_km=10) for pair in pairs),
        trains=tuple(trains),
    )


def routes(project):
    return ["".join(route) for route in automatic_routes(project)]


def test_a_line_is_one_corridor_even_if_trains_use_only_part_of_it():
    assert routes(line("ABCDE")) == ["ABCDE"]
    assert routes(line("ABCDE", [train("1", "D", "B", "08:00")])) == ["ABCDE"]


def test_at_a_junction_the_busiest_route_comes_first():
    trains = [train("1", "A", "C", "08:00"), train("2", "E", "A", "08:00"), train("3", "A", "E", "09:00")]
    assert routes(network("AB BC BD DE", trains)) == ["ABDE", "ABC"]


def test_a_national_route_is_cut_where_trains_end():
    codes = [f"S{number}" for number in range(250)]
    trains = [train("through", "S0", "S99", "08:00"), train("local", "S99", "S45", "08:00")]
    ends = [(route[0], route[-1]) for route in automatic_routes(line(codes, trains))]
    assert ends[:2] == [("S45", "S99"), ("S0", "S45")]


def test_a_ring_closes_and_shows_its_first_station_twice():
    project = network("AB BC CD DA")
    assert routes(project) == ["ABCDA"]
    assert corridor_along(project, tuple("ABCDA")).offsets_of(("A",)) == (0, 1)


def test_a_train_that_turns_back_does_not_fold_the_corridor():
    assert routes(line("ABC", [train("1", "A", "A", "08:00", via=("C",))])) == ["ABC"]


@given(
    st.sets(st.sampled_from([a + b for a in "ABCDEFG" for b in "ABCDEFG" if a < b]), min_size=1), st.data()
)
def test_the_corridors_of_any_network_cover_every_section(pairs, data):
    codes = st.sampled_from(sorted(set("".join(pairs))))
    ends = data.draw(st.lists(st.tuples(codes, codes, codes), max_size=4))
    trains = [train(str(n), a, b, "08:00", via=(via,)) for n, (a, via, b) in enumerate(ends)]
    project = network(" ".join(sorted(pairs)), trains)
    found = automatic_routes(project)
    assert all(is_route(project.network, route) for route in found)
    assert {"".join(sorted(leg)) for route in found for leg in pairwise(route)} == pairs
    assert set(directions(project)) == set(project.journeys)


def test_stations_are_spaced_by_distance_and_else_by_run_time():
    project = line(
        "ABC",
        [train("1", "A", "C", "08:00")],
        run_times=(RunTime("1", "A", "B", 300), RunTime("1", "B", "C", 900)),
    )
    first, second = project.sections
    unmeasured = [replace(section, length_km=None) for section in project.sections]
    for sections, middle in (
        ((first, second), 0.5),
        (tuple(unmeasured), 0.25),
        ((first, unmeasured[1]), 0.25),
    ):
        assert corridor_along(replace(project, sections=sections), tuple("ABC")).offsets == pytest.approx(
            (0, middle, 1)
        )


def test_a_section_of_no_length_still_keeps_its_stations_apart():
    project = line("ABC")
    project = replace(project, sections=(replace(project.sections[0], length_km=0), project.sections[1]))
    assert corridor_along(project, tuple("ABC")).offsets[1] > 0.1


def test_routes_with_the_same_ends_are_named_by_what_differs():
    project = network("AB BD AC CD")
    assert route_names(project.network, [tuple("ABD"), tuple("ACD"), tuple("BA")]) == [
        "A – D via B",
        "A – D via C",
        "B – A",
    ]


def test_the_best_route_for_a_place():
    known = [tuple("ABC"), tuple("ABDE")]
    assert [best_route_for(known, place) for place in ("B", "ED", "Z", "CE")] == [*known, None, None]


def test_short_workings_share_the_direction_of_the_line():
    trains = [train("1", "A", "D", "08:00"), train("2", "B", "C", "08:00"), train("3", "C", "A", "08:00")]
    assert directions(line("ABCD", trains)) == {"1": "A to D", "2": "A to D", "3": "D to A"}
