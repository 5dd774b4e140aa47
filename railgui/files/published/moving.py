"""Moving unpublished times to open a gap between two events, in steps that can be taken back."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from railgui.files.published.events import Events
from railgui.files.published.timing import stepped

Gap = tuple[int, int, int]  # an event, a later one, and the least seconds between them
FORWARD, BACK = 1, -1


class Mover:
    """Each event keeps a window that the gaps required so far leave it, so that no move can fail halfway."""

    def __init__(self, events: Events, least: Sequence[int], fixed: Sequence[bool]) -> None:
        self._time, self._least, self._fixed = events.time, least, fixed
        self._earliest, self._latest = events.windows(least, fixed)
        self._gaps: dict[tuple[int, int], list[tuple[int, int]]] = defaultdict(list)  # by event and way
        self._trail: list[tuple[list[int] | None, int, int]] = []  # a list, a place in it and what was there

    def require(self, before: int, after: int, seconds: int) -> bool:
        """The two events share the move. After a refusal, `undo`."""
        time, earliest, latest = self._time, self._earliest, self._latest
        for event, way, other in ((before, FORWARD, after), (after, BACK, before)):
            self._gaps[event, way].append((other, seconds))
            self._trail.append((None, event, way))
        if not (
            self._spread(earliest, after, earliest[before] + seconds, FORWARD, before)
            and self._spread(latest, before, latest[after] - seconds, BACK, after)
        ):
            return False
        if (shortfall := time[before] + seconds - time[after]) > 0:
            wanted = min(time[before] - stepped(shortfall / 2), latest[before])
            self._spread(time, before, max(wanted, earliest[before]), BACK)
            self._spread(time, after, time[before] + seconds, FORWARD)
        return True

    def mark(self) -> int:
        return len(self._trail)

    def moved_since(self, mark: int) -> list[int]:
        return list(dict.fromkeys(event for values, event, _ in self._trail[mark:] if values is self._time))

    def undo(self, mark: int) -> None:
        while len(self._trail) > mark:
            values, event, old = self._trail.pop()
            if values is None:
                self._gaps[event, old].pop()
            else:
                values[event] = old

    def keep(self) -> None:
        """The times stay, and the gaps are forgotten."""
        self._trail = [step for step in self._trail if step[0] is not self._time]
        self.undo(0)

    def _spread(self, values: list[int], event: int, value: int, way: int, source: int | None = None) -> bool:
        """Fails if a window closes, or if the change comes round to its `source`, as it then would for ever."""
        waiting = [(event, value)]
        while waiting:
            event, value = waiting.pop()
            if way * (value - values[event]) <= 0:
                continue
            closes = values is not self._time and not self._earliest[event] <= value <= self._latest[event]
            if closes or event == source:
                return False
            self._trail.append((values, event, values[event]))
            values[event] = value
            waiting += ((other, value + way * seconds) for other, seconds in self._bound(event, way))
        return True

    def _bound(self, event: int, way: int) -> Iterator[tuple[int, int]]:
        if not self._fixed[event + way]:
            yield event + way, self._least[min(event, event + way)]
        yield from self._gaps.get((event, way), ())
