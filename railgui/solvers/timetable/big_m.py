"""Times in a PuLP model, and the big-M constraints that make one follow another when a binary says so."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import pulp


class Moment(NamedTuple):
    """A time in the model with its limits, from which each big-M is as small as it can be."""

    value: Any
    low: int
    high: int


class After(NamedTuple):
    """`later` comes at least `gap` seconds after `earlier`."""

    later: Moment
    earlier: Moment
    gap: int = 0

    @property
    def possible(self) -> bool:
        return self.later.high - self.earlier.low >= self.gap

    @property
    def worst_miss(self) -> int:
        return self.gap + self.earlier.high - self.later.low


def fixed(time: int) -> Moment:
    return Moment(time, time, time)


Condition = Sequence[After]


def certain(condition: Condition) -> bool:
    return all(after.worst_miss <= 0 for after in condition)


def possible(condition: Condition) -> bool:
    return all(after.possible for after in condition)


class BigM:
    def __init__(self, problem: pulp.LpProblem) -> None:
        self.problem = problem
        self._meanings: list[tuple[Any, Condition]] = []  # binaries, with what holds when they are 1
        self._count = 0

    def moment(self, name: str, low: int, high: int) -> Moment:
        if low > high:
            self.impossible()
        return Moment(self.problem.add_variable(name, low, max(low, high)), low, max(low, high))

    def binary(self, name: str, meaning: Condition | None = None) -> Any:
        """Known times give a start to a binary that has a meaning."""
        variable = self.share(name, pulp.LpInteger)
        if meaning is not None:
            self._meanings.append((variable, meaning))
        return variable

    def share(self, name: str, category: str = pulp.LpContinuous) -> Any:
        self._count += 1
        return self.problem.add_variable(f"{name}_{self._count}", 0, 1, category)

    def require(self, condition: Condition, unless: Any = 0) -> None:
        """`unless` is an expression that is 0 when the condition must hold, and 1 or more when it need not."""
        for after in condition:
            if after.worst_miss > 0:
                self.problem += (
                    after.later.value - after.earlier.value + after.worst_miss * unless >= after.gap
                )

    def one_of(self, name: str, conditions: Sequence[Condition], unless: Any = 0) -> list[Any]:
        """One of the conditions holds. Returns, for each, what is 1 when it is the one."""
        chosen: list[Any] = [0] * len(conditions)
        left = [number for number, condition in enumerate(conditions) if possible(condition)]
        if not left:
            self.impossible(unless)
        elif len(left) == 1:
            chosen[left[0]] = 1
            self.require(conditions[left[0]], unless)
        elif len(left) == 2:
            first = self.binary(name, conditions[left[0]])
            for number, taken in zip(left, (first, 1 - first), strict=True):
                chosen[number] = taken
                self.require(conditions[number], 1 - taken + unless)
        else:
            for number in left:
                chosen[number] = self.binary(name)
                self.require(conditions[number], 1 - chosen[number])
            self.problem += pulp.lpSum(chosen) + unless >= 1
            self.problem += pulp.lpSum(chosen) <= 1
        return chosen

    def indicator(self, name: str, after: After) -> Any:
        """Something that can be 1 only if `after` holds: a constant where the limits decide it."""
        if after.worst_miss <= 0 or not after.possible:
            return int(after.possible)
        holds = self.binary(name, [after])
        self.require([after], 1 - holds)
        return holds

    def at_least(self, expression: Any, least: float) -> None:
        """The expression may turn out to be a plain number."""
        if not isinstance(expression, int | float):
            self.problem += expression >= least
        elif expression < least:
            self.impossible()

    def impossible(self, unless: Any = 0) -> None:
        self._count += 1
        self.problem += self.problem.add_variable(f"never_{self._count}", 0, 0) + unless >= 1

    def binaries_at(self, time_of: Callable[[Moment], int]) -> dict[Any, float]:
        """The values that go with known times."""
        return {
            variable: float(
                all(time_of(after.later) - time_of(after.earlier) >= after.gap for after in meaning)
            )
            for variable, meaning in self._meanings
        }
