"""Run the tests with the oldest libraries that pyproject.toml allows. Arguments go to pytest. Needs only Python."""

import re
import subprocess
import sys
import tomllib

from run import ROOT, program

VENV = ROOT / ".venv-lowest"


def lowest(requirement: str) -> str:
    """`numba>=0.61,<0.69` becomes `numba==0.61`."""
    if not (bound := re.match(r"([\w.-]+)>=([\d.]+)", requirement)):
        raise ValueError(f"{requirement} has no lower bound")
    return f"{bound[1]}=={bound[2]}"


def pins() -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return [lowest(requirement) for requirement in project["dependencies"]]


def main(arguments: list[str]) -> int:
    python = program("python", VENV)
    pip = [python, "-m", "pip", "--disable-pip-version-check", "--quiet"]
    return (
        subprocess.call([sys.executable, "-m", "venv", VENV])
        or subprocess.call([*pip, "install", "--editable", f"{ROOT}[test]", *pins()])
        or subprocess.call([python, "-m", "pytest", *arguments], cwd=ROOT)
    )


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
