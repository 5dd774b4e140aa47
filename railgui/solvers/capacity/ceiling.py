"""A proved limit on the further trains: no track can be held for longer than the day."""

from collections.abc import Sequence

import numpy as np

from railgui.solvers.rulebook import gaps
from railgui.solvers.rulebook.book import Course, Rulebook
from railgui.solvers.rulebook.model import Model


def ceiling(book: Rulebook, existing: Sequence[Course], models: Sequence[Course]) -> int | None:
    """None where the plan does not repeat, or a model's trains need no gap between them anywhere."""
    if not book.cycle.repeats:
        return None
    model = Model(book, [*existing, *models])
    runs, days = model.least_runs(model.stands), np.array([int(each).bit_count() for each in model.days])
    rooms: dict[frozenset[int], int] = {}  # by the models that use a track: how many of them it can take
    for line in model.lines:
        legs = line.holds // 2
        if len(np.unique(model.movement[legs])) < len(legs):
            continue  # a train that comes back need not keep a gap to itself
        gap = line.table[line.kinds[:, None], np.unique(line.kinds)]
        held = np.maximum(gap[..., gaps.ENTRY], gap[..., gaps.CLEAR] + runs[legs, None]).min(axis=1).clip(0)
        owner = model.movement[legs] - len(existing)
        if (further := owner >= 0).any() and (least := int(held[further].min())):
            free = book.cycle.seconds - int((held * days[legs])[~further].sum())
            users, room = frozenset(owner[further].tolist()), max(0, free // (least * book.cycle.length))
            rooms[users] = min(room, rooms.get(users, room))
    # Any set of tracks that every model must use gives a limit. Take the tightest track for each user in turn.
    left, total = set(range(len(models))), 0
    while left:
        if not (useful := [users for users in rooms if users & left]):
            return None
        users = min(useful, key=lambda users: rooms[users] / len(users & left))
        left, total = left - users, total + rooms[users]
    return total
