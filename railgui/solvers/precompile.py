"""Compile the named solvers, or all of them, into the cache: `python -m railgui.solvers.precompile [SOLVER ...]`."""

import sys
from importlib import import_module

# In order of compiling, each with the solvers whose compiled code it calls.
SOLVERS: dict[str, tuple[str, ...]] = {
    "timetable": (),
    "recovery": (),
    "robust": ("timetable",),
    "locomotives": ("timetable",),
}


def warm_up(solver: str) -> None:
    import_module(f"railgui.solvers.{solver}").warm_up()


def main(solvers: list[str]) -> None:
    if unknown := [solver for solver in solvers if solver not in SOLVERS]:
        raise ValueError(f"there is no compiled solver {unknown[0]}; there are {', '.join(SOLVERS)}")
    for solver in solvers or SOLVERS:
        print(f"{solver} ...", file=sys.stderr, flush=True)
        warm_up(solver)


if __name__ == "__main__":
    main(sys.argv[1:])
