"""Which runs of a repeating plan belong to the chosen days, and what each is called."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from itertools import count

from railgui.domain.clock import DAY, HOUR
from railgui.domain.project import Project

LATENESS = 3 * HOUR  # a later day's train counts if it sets out within this of the day's last arrival

Dated = tuple[str, int]  # a name in the plan, and a day counted from the first that is written out


@dataclass(frozen=True)
class Days:
    """`count` days from day `first` of the plan. `neighbours` adds the runs of other days that touch them."""

    plan: Project
    first: int
    count: int
    neighbours: bool

    @cached_property
    def trains(self) -> dict[Dated, str]:
        """Each run's name, day by day."""
        return self.named(self._chosen(self._spans["trains"]), self._taken)

    @cached_property
    def moves(self) -> dict[Dated, str]:
        return self.named(self._chosen(self._spans["moves"]), {*self._taken, *self.trains.values()})

    @cached_property
    def span(self) -> tuple[int, int]:
        """The days themselves, and all the time in which one of the runs may be under way."""
        spans = self._spans["trains"] | self._spans["moves"]
        times = [time + day * DAY for name, day in (*self.trains, *self.moves) for time in spans[name]]
        return min([0, *times]), max([self.count * DAY, *(time + LATENESS for time in times)])

    def includes(self, days: int, day: int) -> bool:
        return self.plan.railway.cycle.includes(days, self.first + day)

    @staticmethod
    def named(wanted: Collection[Dated], taken: Collection[str]) -> dict[Dated, str]:
        """The first day keeps the plan's names; 104 of the day before is `104 (-1)`."""
        names, used = {}, set(taken)
        for name, day in wanted:
            marked = (f"{name} ({day:+d})" + "'" * primes for primes in count())
            names[name, day] = next(each for each in marked if each not in used) if day else name
            used.add(names[name, day])
        return names

    @property
    def _taken(self) -> set[str]:
        classes = (train.train_class for train in self.plan.trains)
        return {*classes, *self._spans["trains"], *self._spans["moves"]}

    @cached_property
    def _spans(self) -> dict[str, dict[str, tuple[int, int]]]:
        """From setting out to arriving; for a train without times, as its departure window allows."""
        timetable, trains = self.plan.timetable, {}
        for name, journey in self.plan.journeys.items():
            train = journey.train
            trains[name] = train.earliest_departure, train.last_departure + journey.free_seconds
            if run := timetable.runs.get(name):
                trains[name] = run[0].departure, run[-1].arrival
        moves = {
            m.name: (m.calls[0].departure, m.calls[-1].arrival) for m in timetable.light_moves if m.calls
        }
        return {"trains": trains, "moves": moves}

    @cached_property
    def _horizon(self) -> int:
        """When the days' own trains, and those they took over, have all arrived."""
        arrivals = (
            arrives + day * DAY
            for name, (_, arrives) in self._spans["trains"].items()
            for day in range(-arrives // DAY, self.count)
            if self._runs(name, day)
        )
        return max(arrivals, default=0) + LATENESS

    def _runs(self, name: str, day: int) -> bool:
        return self.includes(self.plan.railway.days_of(name), day)

    def _chosen(self, spans: dict[str, tuple[int, int]]) -> list[Dated]:
        chosen: list[Dated] = []
        for name, (leaves, arrives) in spans.items():
            first, after = 0, self.count
            if self.neighbours and name not in self.plan.timetable.cancelled:
                first = min(first, -arrives // DAY + 1)
                after = max(after, -((leaves - self._horizon) // DAY))
            chosen += ((name, day) for day in range(first, after) if self._runs(name, day))
        return sorted(chosen, key=lambda run: run[1])
