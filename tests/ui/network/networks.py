"""Generated networks of any size."""

import random
from itertools import pairwise

from railgui.domain.infrastructure import Section, Station
from railgui.domain.project import Project


def national(side, located=True, seed=0):
    """Junctions on a rough grid, most neighbours joined through seven halts. A side of 12 gives about 1,700."""
    draw = random.Random(seed)
    places = {
        f"J{x}-{y}": complex(x + draw.random() / 2, y + draw.random() / 2)
        for x in range(side)
        for y in range(side)
    }
    sections = []
    for x in range(side):
        for y in range(side):
            for other in (f"J{x + 1}-{y}", f"J{x}-{y + 1}"):
                if other in places and draw.random() < 0.85:
                    start, halts = f"J{x}-{y}", [f"H{len(places) + step}" for step in range(7)]
                    for step, code in enumerate(halts, 1):
                        places[code] = places[start] + (places[other] - places[start]) * step / 8
                    tracks = draw.choice((1, 2))
                    sections += (Section(*leg, tracks, 10) for leg in pairwise([start, *halts, other]))
    stations = (
        Station(code, f"Station {code}", "", *((28 + at.imag, 46 + at.real) if located else ()))
        for code, at in places.items()
    )
    return Project(stations=tuple(stations), sections=tuple(sections))
