"""Checks for the packages that QGIS does not always bring, and advice that cannot break it."""

from __future__ import annotations

import importlib
import os
import shlex
import site
import sys
import traceback
from pathlib import Path

from ..messages import InputError, tr

REQUIRED = ("numpy", "scipy", "pandas", "shapely")


def require(*names: str) -> None:
    """Import modules, or say which package is missing or broken, and what to do about it.

    A module of the plugin's own stands for the packages that it imports: scipy often loads and
    scipy.spatial does not.
    """
    own = __name__.partition(".")[0]
    for name in names:
        try:
            importlib.import_module(name)
        except Exception as error:
            asked = name.partition(".")[0]
            package = _culprit(error) if asked == own else asked
            if not package:
                raise
            raise InputError(_explanation(package, error)) from error


def _culprit(error: Exception) -> str:
    """The required package that an import failed in, or "" if the fault is the plugin's."""
    frames = traceback.walk_tb(error.__traceback__)
    modules = [frame.f_globals.get("__name__", "") for frame, _ in frames]
    modules.append(getattr(error, "name", None) or "")
    packages = (module.partition(".")[0] for module in modules)
    return next((package for package in packages if package in REQUIRED), "")


def _explanation(package: str, error: Exception) -> str:
    if isinstance(error, ModuleNotFoundError) and error.name == package:
        problem = tr("Track Barriers needs the Python package {package}, which is not installed.")
        advice = _how_to_install(package)
    else:
        problem = tr(
            "Track Barriers needs the Python package {package}, which is installed but fails to "
            "load ({reason})."
        )
        advice = _how_to_repair(package)
    reason = next(iter(str(error).strip().splitlines()), type(error).__name__)
    restart = tr("Then restart QGIS.") if _system() != "python" else ""
    return f"{problem.format(package=package, reason=reason)} {advice} {restart}".strip()


def _how_to_install(package: str) -> str:
    system = _system()
    if system == "windows":
        return tr(
            "Open OSGeo4W Setup in the QGIS folder of the Start menu, choose Advanced Install, "
            "and add python3-{package}. Do not use pip, which can break QGIS."
        ).format(package=package)
    if system == "linux":
        return tr(
            "Install it with the system's package manager. On Debian or Ubuntu, run: sudo apt "
            "install python3-{package}. Do not use pip, which can break QGIS."
        ).format(package=package)
    if system == "conda":
        return _run(f"conda install -c conda-forge {package}")
    # Left to itself, pip may bring a newer numpy than QGIS was built for.
    numpy = getattr(sys.modules.get("numpy"), "__version__", "")
    wanted = f"{package} numpy=={numpy}" if numpy else package
    where = "" if system == "python" else "--user --only-binary=:all: "
    return _run(f"{_pip()} install {where}{wanted}")


def _how_to_repair(package: str) -> str:
    # What pip put in the user's own folder hides what came with QGIS.
    added = [name for name in REQUIRED if Path(site.getusersitepackages(), name).is_dir()]
    if added:
        return tr(
            "Packages that were added with pip may not suit this installation. To remove them, "
            "delete these folders from {folder}: {packages}."
        ).format(folder=site.getusersitepackages(), packages=", ".join(added))
    system = _system()
    if system == "python":
        return _run(f"{_pip()} install --force-reinstall {package}")
    if system == "conda":
        return _run(f"conda install -c conda-forge --force-reinstall {package}")
    if system == "linux":
        return tr(
            "Install it again with the system's package manager. On Debian or Ubuntu, run: sudo "
            "apt install --reinstall python3-{package}."
        ).format(package=package)
    return tr("Install the latest QGIS from qgis.org, which brings its own packages.")


def _run(command: str) -> str:
    return tr("In a terminal, run the command between the quotes: “{command}”.").format(
        command=command
    )


def _system() -> str:
    """How this Python got its packages. It is "python" outside QGIS."""
    if Path(sys.prefix, "conda-meta").is_dir():
        return "conda"
    if sys.modules.get("qgis") is None:
        return "python"
    if os.environ.get("FLATPAK_ID"):
        return "flatpak"
    return {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")


def _pip() -> str:
    if _system() == "flatpak":
        return "flatpak run --command=pip3 org.qgis.qgis"
    if _system() == "python":
        return "python -m pip"
    # Inside QGIS for macOS, sys.executable is QGIS itself, and its Python lies beside it.
    folder = Path(sys.executable).parent
    beside = [folder / "bin" / "python3", folder / "python3", folder / "python"]
    return f"{shlex.quote(str(next(filter(Path.exists, beside), beside[0])))} -m pip"
