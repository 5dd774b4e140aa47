"""Where the self-contained program starts."""

import os
import sys
from pathlib import Path

from railgui.cli import main

# A Windows program without a console has no standard streams.
if sys.stdout is None or sys.stderr is None:
    sys.stdout = sys.stderr = Path(os.devnull).open("w", encoding="utf-8")  # noqa: SIM115

# The system's own programs, such as the browser, must not load our copies of its libraries.
if sys.platform == "linux":
    os.environ["LD_LIBRARY_PATH"] = os.environ.get("LD_LIBRARY_PATH_ORIG", "")

# The shipped code uses only the instructions that every processor of its kind has.
os.environ["NUMBA_CPU_NAME"] = "generic"

sys.exit(main())
