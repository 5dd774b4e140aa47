"""Seeded locomotive cases: tiny ones that use every rule, and traffic of the Qom sample's kind."""

import random
from dataclasses import replace

from railgui.domain.clock import DAY, HOUR, MINUTE
from railgui.domain.fleet import HaulCost, Locomotive
from railgui.domain.trains import Train
from tests.solvers.random_railways import operating_railway, small_railway
from tests.support import case


def operating_fleet(seed, trains=3, locomotives=2):
    """`small_fleet` under the operating rules. Some restrictions are a speed, which slows each locomotive otherwise."""
    project = small_fleet(seed, trains, locomotives, operating_railway)
    # Trains that were put off to the next day come back to the locomotives' hours.
    rows = tuple(train.shifted(-DAY * (train.earliest_departure // DAY)) for train in project.trains)
    slow = tuple(replace(row, extra=None, speed_kmh=50) if seed % 2 else row for row in project.restrictions)
    return replace(
        project,
        trains=rows,
        connections=tuple(replace(row, feeder_days_before=0) for row in project.connections),
        restrictions=slow,
        locomotives=tuple(
            replace(unit, available_until=unit.available_until + 2 * HOUR) for unit in project.locomotives
        )
        if seed % 3
        else _one_model(project.locomotives),
    )


def _one_model(fleet):
    """Two locomotives that swap ends, so that their duties can form one rotation."""
    first = replace(fleet[0], origin="A", destination="D", available_until=15 * HOUR)
    return first, replace(first, name="L1", origin="D", destination="A"), *fleet[2:]


def small_fleet(seed, trains=3, locomotives=2, railway=small_railway):
    """A small railway whose trains are spread out enough for a locomotive to haul several."""
    draw, project = random.Random(seed), railway(seed, trains)
    rows = []
    for number, train in enumerate(project.trains):
        later = draw.choice([0, 1800, 3000, 4200]) if number else 0
        rows.append(
            replace(
                train,
                earliest_departure=train.earliest_departure + later,
                latest_departure=train.latest_departure + later,
                earliest_arrival=train.earliest_arrival and train.earliest_arrival + later,
                latest_arrival=train.latest_arrival and train.latest_arrival + later,
                cancel_penalty=draw.choice([None, 300, 2000, 2000, 2000]),
                locomotives=draw.choice([(), (), (), ("heavy",), ("L1",)]),
            )
        )
    fleet = tuple(
        Locomotive(
            f"L{number}",
            draw.choice("ADF"),
            draw.choice("ADF"),
            draw.randrange(7 * HOUR, 8 * HOUR),
            draw.randrange(11 * HOUR, 13 * HOUR),
            draw.choice([70, 120, 160]),
            draw.choice([0, 130, 300]),
            draw.choice([0, 120]),
            draw.choice([60, 410]),
            draw.choice([0, 50, 100]),
            draw.choice([1, 2, 3]),
            draw.choice([0, 0.5, 1]),
            "light" if number % 2 else "heavy",
        )
        for number in range(locomotives)
    )
    return replace(project, trains=tuple(rows), locomotives=fleet, haul_costs=(HaulCost("L0", "T1", 5),))


def qom_traffic(seed, days=1, locomotives=9, shifts=False, per_day=24):
    """The sample's line with other trains. With `shifts`, each day has locomotives of its own."""
    draw, sample = random.Random(seed), case("qom-locomotives")
    ends = ("THR", "S11")
    trains = []
    for number in range(per_day * days):
        day, slot = divmod(number // 2, per_day // 2)
        earliest = day * DAY + (240 + slot * 2040 // per_day + draw.randrange(12)) * MINUTE
        express = draw.random() < 0.5
        trains.append(
            Train(
                str(100 + number),
                *ends[:: -1 if number % 2 else 1],
                earliest,
                earliest + 40 * MINUTE,
                "express" if express else "passenger",
                priority=1 + express,
                cancel_penalty=10000,
                locomotives=("heavy",) if express else (),
            )
        )
    fleet = []
    for number in range(locomotives):
        day, place = divmod(number, locomotives // days) if shifts else (0, number)
        heavy = 3 * place < 2 * (locomotives // days if shifts else locomotives)
        fleet.append(
            replace(
                sample.locomotives[0 if heavy else -1],
                name=f"L{number + 1}",
                origin=ends[place % 2],
                destination=ends[place % 2],
                available_from=day * DAY + 3 * HOUR,
                available_until=(day + 1 if shifts else days) * DAY + 7 * HOUR,
            )
        )
    return replace(sample, trains=tuple(trains), locomotives=tuple(fleet))
