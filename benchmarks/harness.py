"""What the benchmarks share: timed calls, and whole qgis_process runs with their peak memory."""

from __future__ import annotations

import atexit
import json
import math
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Callable

import trackbarriers
from trackbarriers.core.progress import Progress

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"
PLUGINS = Path(trackbarriers.__file__).parents[1]
# The qgis_process wrapper of Debian 12 fails, but the program behind it works.
PROGRAM = shutil.which("qgis_process.bin") or "qgis_process"
# A user's QGIS has its own profile, and keeps the plugin's bytecode.
_OWN_PROFILE = ("XDG_", "QGIS_CUSTOM_CONFIG_PATH", "PYTHONDONTWRITEBYTECODE")

# Linux counts a parent's memory in the peak of a child that it starts, so a small process starts
# the one that is measured.
_MEASURE = """
import resource, subprocess, sys
code = subprocess.call(sys.argv[2:])
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
with open(sys.argv[1], "w") as report:
    print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss, file=report)
sys.exit(code)
"""


@dataclass(frozen=True)
class Run:
    """`results` is what the call returned, or an algorithm's outputs by name."""

    results: Any
    seconds: float
    cpu_seconds: float
    peak_gb: float | None = None
    log: str = ""

    def __str__(self) -> str:
        memory = "" if self.peak_gb is None else f", {self.peak_gb:.2f} GB"
        return f"{self.seconds:.1f} s ({self.cpu_seconds:.1f} s CPU){memory}"


def middle_run(runs: Iterable[Run]) -> Run:
    """Of several runs of one job, that with the median elapsed time."""
    ordered = sorted(runs, key=lambda run: run.seconds)
    return ordered[len(ordered) // 2]


def timed(function: Callable[..., Any], *arguments: Any, **keywords: Any) -> Run:
    """Time one call in this process."""
    wall, cpu = time.perf_counter(), time.process_time()
    results = function(*arguments, **keywords)
    return Run(results, time.perf_counter() - wall, time.process_time() - cpu)


class CancelWatch:
    """Times the chances to cancel that a run gives `progress`. It cancels after `patience` s."""

    def __init__(self, patience: float = math.inf) -> None:
        self._patience = patience
        self._moments = [time.perf_counter()]
        self.progress = Progress(self.asked)

    def asked(self, _: float = 0.0) -> bool:
        self._moments.append(time.perf_counter())
        return self._moments[-1] - self._moments[0] > self._patience

    def longest_wait(self) -> float:
        """The most seconds between two chances, or from the last one until now."""
        moments = [*self._moments, time.perf_counter()]
        return max(later - earlier for earlier, later in zip(moments, moments[1:]))


@contextmanager
def scratch() -> Iterator[Path]:
    """A folder for a benchmark's files, removed afterwards."""
    with tempfile.TemporaryDirectory(prefix="trackbarriers-") as folder:
        yield Path(folder)


def measured(command: list[str], environment: dict[str, str] | None = None) -> Run:
    """Run a command to its end. `results` is its standard output and `log` its standard error."""
    with scratch() as folder:
        start = time.perf_counter()
        done = subprocess.run(
            [sys.executable, "-S", "-c", _MEASURE, str(folder / "usage"), *command],
            env=environment,
            capture_output=True,
            text=True,
            errors="replace",
        )
        seconds = time.perf_counter() - start
        if done.returncode:
            raise RuntimeError(f"{' '.join(command)} failed:\n{done.stdout}\n{done.stderr}")
        cpu_seconds, peak_kb = map(float, (folder / "usage").read_text().split())
    return Run(done.stdout, seconds, cpu_seconds, peak_kb * 1024 / 1e9, done.stderr)


@cache
def clean_profile(plugins: Path) -> dict[str, str]:
    """The environment of a new QGIS profile, with the plugin in the folder `plugins` turned on."""
    home = tempfile.mkdtemp(prefix="trackbarriers-")
    atexit.register(shutil.rmtree, home, ignore_errors=True)
    environment = {
        **{key: value for key, value in os.environ.items() if not key.startswith(_OWN_PROFILE)},
        "HOME": home,
        # QGIS takes its library from the first python3 on the path, and pyenv's has no PyQGIS.
        "PATH": os.pathsep.join([str(Path(sys.base_prefix, "bin")), os.environ["PATH"]]),
        "XDG_RUNTIME_DIR": home,
        "QT_QPA_PLATFORM": "offscreen",
        "QGIS_PLUGINPATH": str(plugins),
    }
    measured([PROGRAM, "plugins", "enable", "trackbarriers"], environment)
    return environment


def qgis_process(algorithm: str, plugins: Path = PLUGINS, /, **parameters: Any) -> Run:
    """One whole run of an algorithm, by its short id, in a profile that holds only this plugin."""
    settings = [f"{name}={value}" for name, value in parameters.items()]
    command = [PROGRAM, "--json", "run", f"trackbarriers:{algorithm}", "--", *settings]
    run = measured(command, clean_profile(plugins))
    answer = json.loads(run.results[run.results.index("{") :])
    log = "\n".join(line for lines in answer.get("log", {}).values() for line in lines)
    return Run(answer["results"], run.seconds, run.cpu_seconds, run.peak_gb, log)


def run_parts(*parts: Callable[[], None], on_shared: Iterable[Callable[[], None]] = ()) -> None:
    """Run the parts that the command line names, or all. Those `on_shared` need that folder."""
    names = [word for word in sys.argv[1:] if not word.isdigit()]
    needy = list(on_shared)
    known = {part.__name__: part for part in (*parts, *needy)}
    if not set(names) <= set(known):
        raise SystemExit(f"The parts of this benchmark are: {', '.join(known)}.")
    for name in names or known:
        print(f"\n{name}", flush=True)
        if known[name] in needy and not SHARED.is_dir():
            print("Skipped: the studies in ../shared are absent.")
        else:
            known[name]()


def chosen_count(default: int) -> int:
    """The number on the command line, such as that of the studies to simulate."""
    return next((int(word) for word in sys.argv[1:] if word.isdigit()), default)
