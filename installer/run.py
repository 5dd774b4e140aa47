"""Run RailGUI from a checkout, setting up `.venv` first when needed. Needs only Python.

python installer/run.py [ARGUMENTS]       run railgui
python installer/run.py test [ARGUMENTS]  run the tests
python installer/run.py lint              run ruff, mypy and import-linter
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
OLDEST_PYTHON = (3, 11)
LINTERS = (["ruff", "check", "."], ["ruff", "format", "--check", "."], ["mypy"], ["lint-imports"])


def program(name: str, venv: Path = VENV) -> str:
    return str(venv / "Scripts" / f"{name}.exe" if os.name == "nt" else venv / "bin" / name)


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def succeeds(*command: str) -> bool:
    """Set-up writes to standard error only, so that the output of `--json` stays clean."""
    try:
        return subprocess.run(command, stdout=sys.stderr, check=False).returncode == 0
    except OSError:
        return False


def make_venv() -> None:
    if Path(program("pip")).exists() and succeeds(program("python"), "-c", ""):
        return
    say(f"Making {VENV}")
    if not succeeds(sys.executable, "-m", "venv", "--clear", str(VENV)):
        sys.exit(
            "Python could not make the environment. On Debian or Ubuntu: sudo apt-get install python3-venv"
        )


def install(extra: str = "") -> bool:
    """Whether anything was installed: not if pyproject.toml and the checkout's place are as they were."""
    stamp = VENV / "railgui-installed"
    fingerprint = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    recorded = stamp.read_text().split() if stamp.exists() else []
    done = recorded if recorded[:1] == [fingerprint] else [fingerprint]
    part = extra or "program"
    if part in done:
        return False
    say("Installing RailGUI and its libraries. The first time, this takes a few minutes.")
    target = f"{ROOT}[{extra}]" if extra else str(ROOT)
    pip = (program("python"), "-m", "pip", "--disable-pip-version-check")
    if not succeeds(*pip, "install", "--quiet", "--editable", target):
        sys.exit("The installation failed. Check the messages above and the network, then run this again.")
    stamp.write_text(" ".join([*done, "program", part]))
    return True


def warm_up() -> None:
    say("Compiling the solvers.")
    if not succeeds(program("python"), "-P", "-m", "railgui.solvers.precompile"):
        say("That failed; each solver's first use will try again.")


def main(arguments: list) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("RailGUI needs Python {}.{} or later.".format(*OLDEST_PYTHON))
    import system_libraries  # After the check: older Pythons cannot read it.

    task = arguments[0] if arguments[:1] in (["test"], ["lint"]) else ""
    make_venv()
    installed = install(task)
    if task == "lint":
        failures = [subprocess.call([program(name), *rest], cwd=ROOT) for name, *rest in LINTERS]
        return int(any(failures))
    system_libraries.provide()
    if installed:
        warm_up()
    if task == "test":
        chosen = arguments[1:] or ["--numprocesses=auto", "--maxprocesses=4", "--dist=loadfile"]
        return subprocess.call([program("python"), "-m", "pytest", *chosen], cwd=ROOT)
    return run_railgui(arguments)


def run_railgui(arguments: list) -> int:
    command = [program("railgui"), *arguments]
    if os.name == "posix":
        os.execv(command[0], command)  # Ctrl+C then reaches the solver, which keeps its best.
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
