"""The set-up logic, with pip and apt replaced by a record of what would be run."""

import importlib
import os
import shutil
import subprocess
from pathlib import Path

import pytest

import railgui

INSTALLER = Path(__file__).parents[2] / "installer"


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(INSTALLER)
    return importlib.import_module


@pytest.fixture
def run(script, tmp_path, monkeypatch):
    run = script("run")
    (tmp_path / "pyproject.toml").write_text("first")
    monkeypatch.setattr(run, "ROOT", tmp_path)
    monkeypatch.setattr(run, "VENV", tmp_path)
    monkeypatch.setattr(run, "succeeds", lambda *command: True)
    return run


def test_each_part_is_installed_once_until_the_project_changes(run, tmp_path):
    assert [run.install(part) for part in ("test", "", "test", "lint", "test")] == [
        True,
        False,
        False,
        True,
        False,
    ]
    (tmp_path / "pyproject.toml").write_text("second")
    assert [run.install(part) for part in ("", "", "test")] == [True, False, True]


def test_a_failed_installation_is_tried_again(run, monkeypatch):
    with monkeypatch.context() as offline, pytest.raises(SystemExit, match="installation failed"):
        offline.setattr(run, "succeeds", lambda *command: False)
        run.install()
    assert run.install()


@pytest.mark.parametrize("user", [0, 1000])
def test_missing_libraries_are_installed_by_root_and_named_to_others(script, monkeypatch, capsys, user):
    libraries, commands = script("system_libraries"), []
    monkeypatch.setattr(libraries, "missing", lambda: [] if commands else ["libxcb-cursor.so.0"])
    monkeypatch.setattr(shutil, "which", lambda name: name)
    monkeypatch.setattr(os, "geteuid", lambda: user, raising=False)
    monkeypatch.setattr(subprocess, "run", lambda command, **_: commands.append(command))
    libraries.provide()
    assert [command[-1] for command in commands] == ([] if user else ["update", "libxcb-cursor0"])
    assert ("apt-get install libxcb-cursor0" in capsys.readouterr().err) == bool(user)


@pytest.mark.skipif(not shutil.which("dpkg-deb"), reason="dpkg-deb is not installed")
def test_the_debian_package_joins_the_desktop(script, tmp_path):
    (tmp_path / "program").mkdir()
    (tmp_path / "program" / "railgui").touch(0o700)
    package = script("debian_package").build(tmp_path / "program", "1.2.3", tmp_path, tmp_path)
    listing = subprocess.check_output(["dpkg-deb", "--contents", package], text=True).splitlines()
    modes = {line.split()[5]: line.split()[0] for line in listing}
    assert modes["./opt/railgui/railgui"] == "-rwxr-xr-x"
    assert modes["./usr/bin/railgui"].startswith("l")
    assert {"./usr/share/applications/railgui.desktop", "./usr/share/mime/packages/railgui.xml"} <= set(modes)
    assert subprocess.check_output(["dpkg-deb", "--field", package, "Version"], text=True) == "1.2.3\n"


def test_the_program_and_its_packages_have_one_version():
    assert f'version = "{railgui.__version__}"' in (INSTALLER.parent / "pyproject.toml").read_text()


def test_every_library_has_a_lowest_version_to_try(script):
    lowest = script("lowest")
    assert lowest.lowest("numba>=0.61,<0.69") == "numba==0.61"
    assert any(pin.startswith("PuLP==") for pin in lowest.pins())
    with pytest.raises(ValueError, match="no lower bound"):
        lowest.lowest("tzdata")
