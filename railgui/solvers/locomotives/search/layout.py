"""The records that the compiled search keeps beside the board. Times are seconds, rates are per second."""

from typing import Any, NamedTuple

from railgui.solvers.timetable.search.layout import record

NOBODY = -1
IMPOSSIBLE = 1e18
MOST_LOOSE = 12

# A locomotive. `count` trains make `size` legs; `earned` is the sum of their cancellation penalties, and
# `trips` of their weighted trip times. A depot is a place and a model; `shifts` counts the duty's days in the cycle.
UNIT = record(
    longs="origin destination start until couple release speed home_move count size touched changed "
    "first_depot last_depot shifts",
    reals="moving standing cost earned trips",
)
# A train; `approach` is the number on the board of the light move that may come before it.
JOB = record(longs="origin destination time days approach hauler", reals="penalty priority")
# A journey on the board: a haul of train `job`, or a light move (job NOBODY) along `route`.
MOVE = record(longs="job owner route speed trip running leave_from leave_by arrive_from")
# `failure` prices a leg without a path; `guide` prices a weighted second of trip time.
# `cycle` is in days, and 0 where every train runs on all of them.
STATE = record(longs="touched loose cycle", reals="failure guide")


class Roster(NamedTuple):
    units: Any
    saved_units: Any  # as they were when the round began
    jobs: Any  # in order of time
    moves: Any
    order: Any  # by locomotive: its trains; two more rows hold duties on trial
    saved_order: Any
    legs: Any  # by locomotive: its journeys on the board
    hauls: Any  # by locomotive and train: the journey on the board, or NOBODY
    fees: Any  # by locomotive and train
    light: Any  # seconds by speed, start and end
    routes: Any  # by start and end, flattened: where the route's steps begin
    steps: Any  # the section that each step of a route takes
    section_calls: Any  # by speed, and by section and direction: a call on the board to copy
    touched: Any  # the locomotives that this round has saved
    loose: Any  # trains waiting to be given a locomotive
    former: Any  # scratch: the legs that changed duties had
    surplus: Any  # scratch, by depot
    state: Any
