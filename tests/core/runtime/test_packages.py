"""The advice for a package that is missing or broken, on stand-ins for each system."""

import site
import sys

import numpy as np
import pytest

from trackbarriers.core.messages import InputError
from trackbarriers.core.runtime import packages

MAC = "/Applications/QGIS LTR.app/Contents/MacOS"


@pytest.fixture
def advice(monkeypatch, tmp_path):
    """What `require` says on a system where the package `lacking` has this source, or none."""
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(packages, "REQUIRED", ("lacking",))
    monkeypatch.setattr(site, "getusersitepackages", lambda: str(tmp_path / "user"))
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    monkeypatch.setattr(sys, "executable", f"{MAC}/QGIS")
    monkeypatch.delenv("FLATPAK_ID", raising=False)

    def advice(system, source=None, module="lacking"):
        if source:
            (tmp_path / "lacking.py").write_text(source)
        if system == "conda":
            (tmp_path / "conda-meta").mkdir()
        if system == "flatpak":
            monkeypatch.setenv("FLATPAK_ID", "org.qgis.qgis")
        with monkeypatch.context() as patch, pytest.raises(InputError) as caught:
            patch.setattr(sys, "platform", system if system in ("win32", "darwin") else "linux")
            patch.setitem(sys.modules, "qgis", None if system == "python" else sys)
            packages.require(module)
        return str(caught.value)

    return advice


@pytest.mark.parametrize(
    ("system", "words"),
    [
        ("win32", "OSGeo4W Setup"),
        ("linux", "sudo apt install python3-lacking"),
        ("darwin", f"'{MAC}/bin/python3' -m pip install --user"),
        ("flatpak", "flatpak run --command=pip3 org.qgis.qgis install --user"),
        ("conda", "conda install -c conda-forge lacking"),
        ("python", "python -m pip install lacking"),
    ],
)
def test_each_system_gets_its_own_advice_and_pip_leaves_numpy_alone(advice, system, words):
    text = advice(system)
    assert "lacking, which is not installed" in text and words in text
    assert ("OSGeo4W" in text, "apt" in text) == (system == "win32", system == "linux")
    assert (f"numpy=={np.__version__}" in text) == (system in ("darwin", "flatpak", "python"))


@pytest.mark.parametrize("error", ["ValueError", "OSError", "AttributeError", "ImportError"])
def test_a_broken_package_is_not_called_missing(advice, error):
    text = advice("darwin", f"raise {error}('numpy.dtype size changed')")
    assert "installed but fails to load (numpy.dtype size changed)" in text
    assert "latest QGIS" in text and "pip" not in text


def test_what_pip_added_is_named_as_the_cause(advice, tmp_path):
    (tmp_path / "user" / "lacking").mkdir(parents=True)
    assert f"from {tmp_path / 'user'}: lacking" in advice("win32", "import no_such_library")


def test_a_failure_inside_the_plugin_is_traced_to_its_package_or_raised(
    advice, tmp_path, monkeypatch
):
    monkeypatch.setattr(sys.modules["trackbarriers.core"], "__path__", [str(tmp_path)])
    (tmp_path / "science.py").write_text("import lacking")
    (tmp_path / "faulty.py").write_text("1 / 0")
    text = advice("linux", "raise OSError('bad library')", "trackbarriers.core.science")
    assert "lacking, which is installed but fails" in text
    with pytest.raises(ZeroDivisionError):
        packages.require("trackbarriers.core.faulty")
