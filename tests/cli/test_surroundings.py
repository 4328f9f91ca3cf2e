"""A closed pipe, and a system that lacks a library."""

import errno
import io
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from tests.support import CASES
from wdne_gui import qt_libraries
from wdne_gui.cli import solve
from wdne_gui.cli.main import main

SUPPLY = str(CASES / "power-supply.wdne")
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="Elsewhere Qt brings its libraries along.")


class ClosedPipe(io.StringIO):
    def __init__(self, code, buffered=False):
        super().__init__()
        self.error = OSError(code, os.strerror(code))
        self.buffered = buffered

    def write(self, text):
        if not self.buffered:
            raise self.error

    def flush(self):
        raise self.error


@pytest.mark.parametrize("buffered", [False, True])
@pytest.mark.parametrize("code", [errno.EPIPE, errno.EINVAL])
def test_a_closed_pipe_is_quiet(capsys, monkeypatch, code, buffered):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", ClosedPipe(code, buffered))
        assert main(["solve", SUPPLY]) == 0
    assert capsys.readouterr().err == ""


def test_bad_input_keeps_its_status_when_nobody_reads_the_message(monkeypatch):
    monkeypatch.setattr(sys, "stderr", ClosedPipe(errno.EINVAL))
    assert main(["solve", "missing.wdne"]) == 2


def test_the_same_error_from_elsewhere_is_not_taken_for_a_closed_pipe(monkeypatch):
    monkeypatch.setattr(solve, "run", lambda _: ClosedPipe(errno.EINVAL).flush())
    with pytest.raises(OSError, match="Invalid argument"):
        main(["solve", SUPPLY])


@pytest.mark.parametrize("words", [["--help"], ["examples"]])
def test_a_real_closed_pipe_is_quiet_to_the_end(words):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "wdne_gui", *words]
    run = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE, cwd=Path(__file__).parents[2])
    os.close(writing)
    assert (run.returncode, run.stderr) == (0, b"")


@linux_only
@pytest.mark.parametrize(
    ("manager", "advice"),
    [
        ("apt-get", "sudo apt-get install -y --no-install-recommends libxcb-cursor0\n"),
        ("dnf", "sudo dnf install -y 'libxcb-cursor.so.0()(64bit)'\n"),
        ("pacman", "xcb-util-cursor"),
        ("another", "hold them: libxcb-cursor.so.0\n"),
    ],
)
def test_a_missing_library_gives_the_line_that_installs_it(capsys, monkeypatch, manager, advice):
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    monkeypatch.setattr(qt_libraries, "loads", lambda name: not name.endswith(("libxcb-cursor.so.0", "libqxcb.so")))
    monkeypatch.setattr(qt_libraries, "shutil", SimpleNamespace(which=lambda program: program == manager))
    assert main([]) == 2
    assert advice in capsys.readouterr().err


@linux_only
def test_a_library_that_the_chosen_platform_does_not_need_is_not_asked_for(monkeypatch):
    monkeypatch.setenv("QT_QPA_PLATFORM", "wayland;xcb")
    monkeypatch.setattr(qt_libraries, "loads", lambda name: "xcb" not in name)
    monkeypatch.setattr("wdne_gui.ui.app.application.run_window", lambda *_: 0)
    monkeypatch.setattr("gc.disable", lambda: None)  # No window would enable it again.
    assert main([]) == 0
