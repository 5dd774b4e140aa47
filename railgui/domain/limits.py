"""The sizes beyond which input is refused. Each is far above what a national railway needs."""

from railgui.domain.clock import DAY

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 100 * MEGABYTE
MAX_UNPACKED_BYTES = 500 * MEGABYTE
MAX_ROWS = 1_000_000  # in one sheet
MAX_CELLS = 20_000_000  # in the rectangle that one sheet's contents span
MAX_TRAINS = 20_000
MAX_STATIONS = 20_000
MAX_DAYS = 60
MAX_SECONDS = MAX_DAYS * DAY
MAX_NUMBER = 1e12
MAX_TEXT = 1000
FIRST_YEAR, LAST_YEAR = 1900, 2200
MAX_CYCLE_DAYS = 60  # after which the days of running come round again
