"""`wdne --register` and `--unregister`, shipped in the archive: the menu entry, the file type and the command."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

_PLACES = {
    "applications/wdne.desktop": "wdne.desktop",
    "mime/packages/wdne.xml": "wdne.xml",
    "icons/hicolor/scalable/apps/wdne.svg": "wdne.svg",
}


def exec_argument(path: Path) -> str:
    """A desktop entry escapes twice: once for the command line, and once as it does any text."""
    quoted = re.sub(r'(["`$\\])', r"\\\1", str(path))
    return '"' + quoted.replace("\\", "\\\\").replace("%", "%%") + '"'


def register(bundle: Path, data: Path, command: Path) -> list[Path]:
    written = []
    for place, name in _PLACES.items():
        text = (bundle / "desktop" / name).read_text(encoding="utf-8")
        (data / place).parent.mkdir(parents=True, exist_ok=True)
        (data / place).write_text(text.replace("Exec=wdne", f"Exec={exec_argument(bundle / 'wdne')}"), encoding="utf-8")
        written.append(data / place)
    if _is_ours(command):
        command.unlink()
    if not os.path.lexists(command):
        command.parent.mkdir(parents=True, exist_ok=True)
        command.symlink_to(bundle / "wdne")
        written.append(command)
    _announce(data)
    return written


def unregister(data: Path, command: Path) -> list[Path]:
    found = [data / place for place in _PLACES if (data / place).exists()] + ([command] if _is_ours(command) else [])
    for path in found:
        path.unlink()
    _announce(data)
    return found


def _is_ours(command: Path) -> bool:
    """A link into this or an older archive, or into one that is gone. pip and pipx put a `wdne` here too."""
    return command.is_symlink() and (not command.exists() or (command.resolve().parent / "runtime" / "wdne").exists())


def _announce(data: Path) -> None:
    for tool, folder in (("update-mime-database", "mime"), ("update-desktop-database", "applications")):
        if shutil.which(tool) and (data / folder).is_dir():
            subprocess.run([tool, data / folder], capture_output=True)


def main() -> None:
    data = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    command = Path.home() / ".local" / "bin" / "wdne"
    adding = sys.argv[1] == "--register"
    try:
        changed = register(Path(__file__).resolve().parents[1], data, command) if adding else unregister(data, command)
    except OSError as error:
        sys.exit(f"wdne: {error}")
    for path in changed:
        print("+" if adding else "-", path)


if __name__ == "__main__":
    main()
