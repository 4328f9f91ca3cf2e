"""Build WDNE for computers that have no Python, and try what was built. Runs on Debian or Ubuntu, x86-64.

python3 installer/build.py windows --python python-3.11.9-embed-amd64.zip
python3 installer/build.py linux
"""

import argparse
import sys
from pathlib import Path

from bundles import linux, windows
from bundles.steps import BuildError
from trials import on_linux, on_wine


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    runtime = commands.add_parser("windows", help="build the installer and the portable zip")
    choice = runtime.add_mutually_exclusive_group(required=True)
    choice.add_argument("--python", type=Path, metavar="ZIP", help="python.org's embeddable package, 64-bit")
    choice.add_argument("--trial", action="store_true", help="use a stranger's copy of it; not for shipping")
    commands.add_parser("linux", help="build the archive")
    trial = commands.add_parser("try-windows", help="install, use and uninstall under Wine")
    trial.add_argument("file", type=Path, nargs="?", help="the installer (default: the newest)")
    trial = commands.add_parser("try-linux", help="unpack and use with no Python on the path")
    trial.add_argument("file", type=Path, nargs="?", help="the archive (default: the newest)")
    options = parser.parse_args()

    if options.command == "try-windows":
        on_wine.try_out(options.file)
    elif options.command == "try-linux":
        on_linux.try_out(options.file)
    else:
        for file in windows.build(options.python) if options.command == "windows" else [linux.build()]:
            print(f"{file}  {file.stat().st_size / 1e6:.1f} MB")


if __name__ == "__main__":
    try:
        main()
    except BuildError as error:
        sys.exit(str(error))
