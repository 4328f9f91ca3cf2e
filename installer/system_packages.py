"""What pip cannot bring on Linux: Qt's system libraries and Python's venv module."""

from __future__ import annotations

import ctypes
import importlib.util
import os
import shlex
import shutil
import subprocess
import sys

# Each library with its Debian package.
ALWAYS_NEEDED = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libdbus-1.so.3": "libdbus-1-3",
}
NEEDED_ON_SCREEN = {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
}
ARCH_PACKAGES = "libglvnd libx11 glib2 libxkbcommon-x11 fontconfig dbus xcb-util-cursor xcb-util-wm xcb-util-keysyms"


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def ensure_qt_libraries(on_screen: bool) -> None:
    if sys.platform != "linux":
        return
    needed = {**ALWAYS_NEEDED, **(NEEDED_ON_SCREEN if on_screen else {})}
    missing = {library: package for library, package in needed.items() if not loads(library)}
    if not missing:
        return
    what = "Qt needs system libraries that are missing"
    if shutil.which("apt-get"):
        install(what, apt_commands(list(missing.values())))
    elif shutil.which("dnf"):
        install(what, [["dnf", "install", "-y", *(f"{library}()(64bit)" for library in missing)]])
    elif shutil.which("pacman"):
        install(what, [["pacman", "-S", "--needed", "--noconfirm", *ARCH_PACKAGES.split()]])
    else:
        sys.exit(f"{what}. Install the packages that hold: {' '.join(missing)}")


def ensure_venv_module() -> None:
    if importlib.util.find_spec("ensurepip") is None and shutil.which("apt-get"):
        package = f"python{sys.version_info.major}.{sys.version_info.minor}-venv"
        install("Python's venv module is missing", apt_commands([package]))


def apt_commands(packages: list[str]) -> list[list[str]]:
    return [["apt-get", "update"], ["apt-get", "install", "-y", "--no-install-recommends", *packages]]


def root_prefix() -> list[str] | None:
    """What runs a command as root without asking for a password, or None if nothing does."""
    if os.geteuid() == 0:
        return []
    if shutil.which("sudo") and subprocess.run(["sudo", "-n", "true"], capture_output=True).returncode == 0:
        return ["sudo", "-n"]
    return None


def install(what: str, commands: list[list[str]]) -> None:
    """Run the commands if we may; otherwise stop, and print them as one line."""
    prefix = root_prefix()
    if prefix is not None:
        print(f"{what}. Installing.", file=sys.stderr)
        quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        # Only the last counts: an update can fail on one stale source and still leave a usable list.
        statuses = [subprocess.run(prefix + command, stdout=sys.stderr, env=quiet).returncode for command in commands]
        if statuses[-1] == 0:
            return
    line = " && ".join(shlex.join(["sudo", *command]) for command in commands)
    sys.exit(f"{what}. Run this line, then start again:\n\n    {line}\n")
