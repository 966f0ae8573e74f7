"""The zip, the wheel and the git URL, each made from the last commit and used elsewhere."""

import configparser
import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from benchmarks.harness import ROOT, qgis_process

pytestmark = pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is no git checkout")

RADIUS = 2000
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir"]
WITHOUT_QGIS = """
import json, sys
sys.modules.update(qgis=None, PyQt5=None, PyQt6=None, osgeo=None)
import geopandas, pandas
import trackbarriers as tb
table = pandas.read_csv(sys.argv[1])
points = geopandas.points_from_xy(table.pop("x"), table.pop("y"), crs=32633)
lines = tb.find_barriers(geopandas.GeoDataFrame(table, geometry=points)).lines
print(json.dumps([tb.__file__, lines.length.sum()]))
"""


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("packaging") / "Åse's study é"
    path.mkdir()
    return path


@pytest.fixture(scope="module")
def clone(folder):
    call("git", "clone", "--quiet", ROOT, folder / "any name")
    return folder / "any name"


@pytest.fixture(scope="module")
def island(folder):
    """A table of twenty animals that are mirrored at the coast of a round island."""
    random = np.random.default_rng(1)
    xy, rows = random.uniform(-0.7, 0.7, (20, 2)) * RADIUS, ["id,timestamp,x,y"]
    for time in np.datetime64("2020-01-01T00:00:00") + np.arange(400) * 3600:
        xy = xy + random.normal(0, 250, xy.shape)
        xy *= np.minimum(2 * RADIUS / np.hypot(*xy.T) - 1, 1)[:, None]
        rows += [f"a{n},{time},{x + 5e5},{y + 66e5}" for n, (x, y) in enumerate(xy)]
    (folder / "fixes.csv").write_text("\n".join(rows))
    return folder / "fixes.csv"


@pytest.fixture(scope="module")
def zip_log(clone):
    return call("make", "zip", cwd=clone)


@pytest.fixture(scope="module")
def archive(clone, zip_log):
    (path,) = (clone / "dist").glob("*.zip")
    return path


def test_the_zip_is_what_the_plugin_repository_accepts(archive):
    metadata = configparser.ConfigParser(interpolation=None)
    with zipfile.ZipFile(archive) as packed:
        files = [Path(name) for name in packed.namelist() if not name.endswith("/")]
        metadata.read_string(packed.read("trackbarriers/metadata.txt").decode())
    version = metadata["general"]["version"]
    assert archive.name == f"trackbarriers-{version}.zip"
    assert f'\nversion = "{version}"' in (archive.parents[1] / "pyproject.toml").read_text()
    assert f"\nversion: {version}\n" in (archive.parents[1] / "CITATION.cff").read_text()
    assert archive.stat().st_size < 25e6
    assert {path.parts[0] for path in files} == {"trackbarriers"}
    inside = {Path(*path.parts[1:]) for path in files}
    needed = ["__init__.py", "LICENSE", "docs/tutorial.md", metadata["general"]["icon"]]
    assert set(map(Path, needed)) <= inside
    unshipped = {"tests", "tools", "benchmarks", "training", ".ci"}
    assert not {path.parts[0] for path in inside} & unshipped
    texts = {
        "",
        ".py",
        ".txt",
        ".md",
        ".svg",
        ".qml",
        ".model3",
        ".geojson",
        ".ts",
        ".json",
        ".typed",
    }
    (weights,) = (path for path in inside if path.suffix not in texts)
    assert weights == Path("core/detect/weights.npz")


def test_make_zip_names_the_fields_that_the_publisher_has_left_blank(zip_log):
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    wanted = ("author", "email", "repository", "tracker", "homepage")
    blank = [name for name in wanted if not metadata["general"][name]]
    warnings = [line for line in zip_log.splitlines() if line.startswith("Warning")]
    assert [line.split(": ")[-1].split() for line in warnings] == ([blank] if blank else [])


def test_the_zip_finds_barriers_in_a_clean_profile(archive, island, folder):
    shutil.unpack_archive(archive, folder / "plugins")
    outputs = {"LINES": "lignes é.gpkg", "COVERAGE": "dekning å.tif", "REPORT": "rapport ø.html"}
    paths = {name: folder / file for name, file in outputs.items()}
    qgis_process("findbarriers", folder / "plugins", INPUT=island, TRACK_CRS="EPSG:32633", **paths)
    lines = QgsVectorLayer(str(paths["LINES"]))
    length = sum(feature.geometry().length() for feature in lines.getFeatures())
    assert length == pytest.approx(2 * np.pi * RADIUS, rel=0.15)
    assert lines.renderer().type() == "RuleRenderer"
    assert all(path.stat().st_size for path in paths.values())


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_pip_gives_a_core_that_needs_no_qgis(clone, island, tmp_path, route):
    source = f"git+{ROOT.as_uri()}"
    if route == "wheel":
        call(*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, clone)
        (source,) = tmp_path.glob("*-py3-none-any.whl")
    site = tmp_path / "site"
    call(*PIP, "install", *OFFLINE, "--target", site, source)

    def modules(root):
        return {path.relative_to(root) for path in root.rglob("*.py")}

    assert modules(site / "trackbarriers") == {Path("__init__.py")} | {
        "core" / path for path in modules(clone / "core")
    }
    assert (site / "trackbarriers/py.typed").exists()
    # The Python behind the virtual environment knows nothing of the checkout.
    python, environment = os.path.realpath(sys.executable), {**os.environ, "PYTHONPATH": str(site)}
    answer = call(python, "-c", WITHOUT_QGIS, island, cwd=tmp_path, env=environment)
    file, length = json.loads(answer)
    assert site in Path(file).parents
    assert length == pytest.approx(2 * np.pi * RADIUS, rel=0.15)
