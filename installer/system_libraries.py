"""The Linux libraries that Qt needs and its wheels do not carry."""

import ctypes
import os
import shutil
import subprocess
import sys

# Each library with the Debian or Ubuntu package that holds it.
FOR_DRAWING = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libbrotlidec.so.1": "libbrotli1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgssapi_krb5.so.2": "libgssapi-krb5-2",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libzstd.so.1": "libzstd1",
}
FOR_A_SCREEN = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
LIBRARIES = FOR_DRAWING | FOR_A_SCREEN


def missing() -> list[str]:
    if sys.platform != "linux":
        return []
    return [library for library in LIBRARIES if not _loads(library)]


def provide() -> None:
    """Install what is missing when run as root, and name whatever is still missing."""
    absent = missing()
    if absent and shutil.which("apt-get") and os.geteuid() == 0:
        environment = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        for arguments in (["update"], ["install", "--yes", "--no-install-recommends", *_packages(absent)]):
            subprocess.run(["apt-get", "-qq", *arguments], env=environment, stdout=sys.stderr, check=False)
        absent = missing()
    if absent:
        print(
            f"The window needs these system libraries: {', '.join(absent)}\n"
            f"On Debian or Ubuntu: sudo apt-get install {' '.join(_packages(absent))}\n"
            "Commands that draw nothing work without them.",
            file=sys.stderr,
        )


def _packages(libraries: list[str]) -> list[str]:
    return [LIBRARIES[library] for library in libraries]


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True
