"""Times in a PuLP model, and choices between ways of ordering them."""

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


Option = Sequence[After]


class Precedences:
    def __init__(self, problem: pulp.LpProblem) -> None:
        self.problem = problem
        self.choices: list[tuple[Any, Option]] = []  # each binary, and what holds when it is 1
        self._count = 0

    def moment(self, name: str, low: int, high: int) -> Moment:
        if low > high:
            self.impossible()
        return Moment(self.problem.add_variable(name, low, max(low, high)), low, max(low, high))

    def binary(self, name: str, meaning: Option) -> Any:
        self._count += 1
        variable = self.problem.add_variable(f"{name}_{self._count}", 0, 1, pulp.LpInteger)
        self.choices.append((variable, meaning))
        return variable

    def require(self, option: Option, unless: Any = 0) -> None:
        """`unless` is an expression that is 0 when the option must hold, and 1 or more when it need not."""
        for after in option:
            if after.worst_miss > 0:
                self.problem += (
                    after.later.value - after.earlier.value + after.worst_miss * unless >= after.gap
                )

    def one_of(self, name: str, options: Sequence[Option], unless: Any = 0) -> Any:
        """At least one option holds. Of exactly two open ones, returns the binary that picks the first."""
        if any(all(after.worst_miss <= 0 for after in option) for option in options):
            return None
        open_options = [option for option in options if all(after.possible for after in option)]
        if not open_options:
            self.impossible(unless)
        elif len(open_options) == 1:
            self.require(open_options[0], unless)
        elif len(open_options) == 2:
            first = self.binary(name, open_options[0])
            self.require(open_options[0], 1 - first + unless)
            self.require(open_options[1], first + unless)
            return first
        else:
            chosen = [self.binary(name, option) for option in open_options]
            for choice, option in zip(chosen, open_options, strict=True):
                self.require(option, 1 - choice)
            self.problem += pulp.lpSum(chosen) + unless >= 1
        return None

    def indicator(self, name: str, after: After) -> Any:
        """Something that can be 1 only if `after` holds: a constant where the limits decide it."""
        if after.worst_miss <= 0 or not after.possible:
            return int(after.possible)
        holds = self.binary(name, [after])
        self.require([after], 1 - holds)
        return holds

    def impossible(self, unless: Any = 0) -> None:
        self._count += 1
        self.problem += self.problem.add_variable(f"never_{self._count}", 0, 0) + unless >= 1

    def choices_at(self, time_of: Callable[[Moment], int]) -> dict[Any, float]:
        """The binaries' values that go with known times."""
        return {
            variable: float(
                all(time_of(after.later) - time_of(after.earlier) >= after.gap for after in meaning)
            )
            for variable, meaning in self.choices
        }
