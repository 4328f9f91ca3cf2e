"""Loading libraries is most of the time of a small report."""

import subprocess
import sys

import pytest

from wdne_gui.bundled import example_files


@pytest.mark.parametrize("example", ["alarm-system", "interference"])
def test_a_report_of_small_models_loads_only_the_libraries_it_needs(example, tmp_path):
    [path] = [path for path in example_files() if path.stem == example]
    script = "import sys; from wdne_gui.cli.main import main; assert main(sys.argv[1:]) == 0; print(*sys.modules)"
    command = [sys.executable, "-c", script, "report", path, tmp_path / "out.pdf", "--sections", "all"]
    loaded = subprocess.run(command, check=True, capture_output=True, text=True).stdout.split()
    assert "ziamath" in loaded
    assert not {"scipy", "networkx", "pyqtgraph", "pypdf"}.intersection(loaded)
