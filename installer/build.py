"""Build the wheel, the self-contained program, and this system's installer. Needs only Python."""

import argparse
import os
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import debian_package
import system_libraries
from run import ROOT, program, say

INSTALLER = ROOT / "installer"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--folder", type=Path, default=ROOT, help="where build/ and dist/ go (default: the checkout)"
    )
    folder = parser.parse_args().folder.resolve()
    work, output = folder / "build", folder / "dist"
    version = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["version"]
    system_libraries.provide()
    if system_libraries.missing():
        sys.exit("The build copies those libraries into the program, so it needs them too.")

    # An environment of its own keeps test tools out of the program.
    python = program("python", work / "venv")
    subprocess.run([sys.executable, "-m", "venv", work / "venv"], check=True)
    wheel = install_wheel(python, version, output)
    compile_solvers(python, work / "shipped")
    say("Freezing the program.")
    freeze = ["--noconfirm", "--clean", "--log-level=WARN", "--workpath", work, "--distpath", output]
    subprocess.run([python, "-m", "PyInstaller", *freeze, INSTALLER / "railgui.spec"], cwd=work, check=True)
    for made in (wheel, output / "railgui", system_installer(version, work, output)):
        if made:
            print(made)


def install_wheel(python: str, version: str, output: Path) -> Path:
    say("Building and installing the wheel.")
    pip = [python, "-m", "pip", "--disable-pip-version-check", "--quiet"]
    wheel = output / f"railgui-{version}-py3-none-any.whl"
    subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", output, ROOT], check=True)
    subprocess.run([*pip, "install", "--no-deps", "--force-reinstall", wheel], check=True)
    subprocess.run([*pip, "install", f"{wheel}[freeze]"], check=True)
    return wheel


def compile_solvers(python: str, folder: Path) -> None:
    """For any processor of this kind, as frozen_main.py will ask. railgui.spec takes the code from the folder."""
    say("Compiling the solvers.")
    shutil.rmtree(folder, ignore_errors=True)
    environment = {name: value for name, value in os.environ.items() if not name.startswith("NUMBA_")}
    environment |= {"NUMBA_CACHE_DIR": str(folder), "NUMBA_CPU_NAME": "generic"}
    subprocess.run([python, "-I", "-m", "railgui.solvers.precompile"], env=environment, check=True)


def system_installer(version: str, work: Path, output: Path) -> Path | None:
    if shutil.which("dpkg-deb"):
        return debian_package.build(output / "railgui", version, work, output)
    usual_place = Path(os.environ.get("PROGRAMFILES(X86)", ""), "Inno Setup 6")
    if os.name == "nt" and (compiler := shutil.which("ISCC") or shutil.which("ISCC", path=usual_place)):
        settings = [f"/DVersion={version}", f"/DProgramFolder={output / 'railgui'}", f"/O{output}"]
        subprocess.run([compiler, "/Q", *settings, INSTALLER / "windows" / "railgui.iss"], check=True)
        return output / f"railgui-{version}-setup.exe"
    say("No installer was made: that takes dpkg-deb on Linux, or Inno Setup 6 on Windows.")
    return None


if __name__ == "__main__":
    try:
        main()
    except subprocess.CalledProcessError as error:
        sys.exit(f"The build failed at: {' '.join(map(str, error.cmd))}")
