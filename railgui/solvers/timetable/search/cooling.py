"""The temperature over a run, which cools once or many times. Shares are of the whole run."""

from dataclasses import dataclass

# Temperatures are in units of the weighted time that a train spends on a section.
_HOT, _REHEATED, _COLD = 1.4, 1.0, 0.17
_QUENCHING, _FROZEN = 0.16, 0.04  # the last parts of a cooling
# A timetable settles in about this many rounds times the square of its loss, in temperature units.
# On double track short coolings do better, because each has good parts to borrow.
_ROUNDS_ON_SINGLE_TRACK, _ROUNDS_ON_DOUBLE_TRACK = 2.5, 0.5
_LEAST_ROUNDS_A_TRAIN = 30
_LEAST_SHARE = 0.02


@dataclass(frozen=True)
class Cooling:
    begins: float = 0.0
    ends: float = 1.0
    hot: float = _HOT

    def temperature(self, share: float) -> float:
        left = (self.ends - share) / (self.ends - self.begins) - _FROZEN - _QUENCHING
        if left < 0:
            return _COLD * max(0.0, 1 + left / _QUENCHING)
        return _COLD * (self.hot / _COLD) ** (left / (1 - _FROZEN - _QUENCHING))

    @classmethod
    def first_of(cls, count: float, begins: float) -> "Cooling":
        """Of about `count` equal ones that fill the rest of the run."""
        whole = round(min(count, (1 - begins) / _LEAST_SHARE))
        return cls(begins, begins + (1 - begins) / whole if whole > 1 else 1.0, _REHEATED if begins else _HOT)


def rounds_to_settle(loss: float, trains: int, *, single: bool) -> float:
    """More gain little, because a timetable keeps to the pattern that it finds early."""
    rounds = _ROUNDS_ON_SINGLE_TRACK if single else _ROUNDS_ON_DOUBLE_TRACK
    return max(rounds * loss**2, _LEAST_ROUNDS_A_TRAIN * trains)
