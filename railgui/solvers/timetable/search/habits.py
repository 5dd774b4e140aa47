"""Choices of a round whose odds follow what they achieve for their work, since railways differ in what pays."""

from typing import Any

import numpy as np

from railgui.solvers.compiled import inner
from railgui.solvers.timetable.search.layout import HABIT, Arrays
from railgui.solvers.timetable.search.rng import uniform

# Whether the others close up before one removed train returns, or before two do; and how far a path displaces.
CLOSING_UP_ONE, CLOSING_UP_TWO, DISPLACING = range(3)
OPTIONS = 4
_FIRST_ODDS = np.array([(0.12, 0.88, 0, 0), (0.65, 0.35, 0, 0), (0.25, 0.25, 0.25, 0.25)])
_HABITS = len(_FIRST_ODDS)
_MOST_GAIN = 2.0  # of one round, in temperatures
_DOUBT = 5.0  # gain that every option is credited with, so that none dies out
_REMEMBERED = 0.93


def first_habits() -> Any:
    habits = np.zeros(_FIRST_ODDS.size, HABIT)
    habits["odds"] = _FIRST_ODDS.ravel()
    return habits


def revise(habits: Any) -> None:
    gain, work = (habits[field].reshape(_FIRST_ODDS.shape) for field in ("gain", "work"))
    usual = gain.sum(1, keepdims=True) / (work.sum(1, keepdims=True) + 1)
    odds = _FIRST_ODDS * (gain + _DOUBT) / (work * usual + _DOUBT)
    habits["odds"] = (odds / odds.sum(1, keepdims=True)).ravel()
    gain *= _REMEMBERED
    work *= _REMEMBERED


@inner
def choose(arrays: Arrays, habit: int) -> int:
    draw, option = uniform(arrays.seed), 0
    while option < OPTIONS - 1 and draw >= arrays.habits[habit * OPTIONS + option].odds:
        draw -= arrays.habits[habit * OPTIONS + option].odds
        option += 1
    arrays.habits[habit * OPTIONS + option].chosen = 1
    return option


@inner
def credit(arrays: Arrays, gain: float) -> None:
    """To the round's choices. A change for the worse is a gain too: it is how the search gets about."""
    for at in range(_HABITS * OPTIONS):
        option = arrays.habits[at]
        option.gain += option.chosen * min(gain, _MOST_GAIN)
        option.work += option.chosen * (arrays.state[0].work + arrays.state[0].edited)
        option.chosen = 0
