"""How reading grows with the data, and how soon a file past a limit is refused. Each read runs under a 4 GiB cap.

python -m tests.benchmarks.reading
"""

import json
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from time import perf_counter

from wdne_gui import InputError, load


def project(**content):
    return json.dumps({"format": "wdne", "version": 1, **content})


def graph(size):
    states = {f"S{n}": {"class": "full"} for n in range(size)}
    arrows = [{"from": f"S{n}", "to": f"S{(n + step) % size}", "rate": 0.5} for n in range(size) for step in (1, 7)]
    return {".wdne": project(models={"m": {"type": "graph", "states": states, "transitions": arrows}})}


def diagram(size):
    components = {f"E{n}": {"law": "exponential", "rate": 1e-5} for n in range(size)}
    return {
        ".wdne": project(
            components=components, models={"m": {"type": "blocks", "structure": {"series": [*components]}}}
        )
    }


def chain(size, each=2):
    lines = "".join(f"{n} {(n + step) % size} 0.5\n" for n in range(size) for step in range(1, each + 1))
    return {".tra": f"{size} {each * size}\n{lines}", ".lab": '0="init" 1="failed"\n0: 0\n1: 1\n'}


def fault_tree(size):
    used = "".join(f'<basic-event name="e{n}"/>' for n in range(size))
    events = "".join(f'<define-basic-event name="e{n}"><float value="0.01"/></define-basic-event>' for n in range(size))
    return {".xml": f'<opsa-mef><define-gate name="top"><or>{used}</or></define-gate>{events}</opsa-mef>'}


READERS = {graph: 250_000, diagram: 100_000, chain: 250_000, fault_tree: 100_000}


def read_apart(files):
    with tempfile.TemporaryDirectory() as folder:
        for suffix, text in files.items():
            Path(folder, "file" + suffix).write_text(text)
        command = [sys.executable, "-m", "tests.benchmarks.reading", str(Path(folder, "file" + next(iter(files))))]
        return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)


def peak_mib():
    """Of this program alone. `ru_maxrss` would start from that of its parent."""
    return (
        next(int(line.split()[1]) for line in Path("/proc/self/status").read_text().splitlines() if "VmHWM" in line)
        / 1024
    )


def read_here(path):
    resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))
    before, start, said = peak_mib(), perf_counter(), ""
    try:
        load(path)
    except InputError as error:
        said = str(error).removeprefix(path)
    print(json.dumps([perf_counter() - start, peak_mib() - before, said]))


def main():
    for make, limit in READERS.items():
        (small, few, _), (large, many, _), (past, _, said) = (
            read_apart(make(n)) for n in (limit // 10, limit, limit + 1)
        )
        print(f"{make.__name__:12}{large:5.1f} s ×{large / small:4.1f} {many:5.0f} MiB ×{many / few:4.1f}", end="")
        print(f"   one more: {past:.1f} s{said}")
    for name, files in (
        ("transitions", chain(250_000, each=21)),
        ("bytes", {".wdne": " " * 500_000_001}),
        ("junk", {".wdne": project(models={}, junk="@").replace('"@"', "[" + "{}," * 160_000_000 + "{}]")}),
    ):
        seconds, _, said = read_apart(files)
        print(f"{name:12}{seconds:5.1f} s{said}")


if __name__ == "__main__":
    read_here(sys.argv[1]) if sys.argv[1:] else main()
