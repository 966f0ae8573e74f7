"""A run that fails or is cancelled says why, and leaves everything as it was."""

import os
import resource
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager

import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsVectorLayer
from writer import everything, feature_counts, write

from trackbarriers.core.messages import InputError

pytestmark = pytest.mark.usefixtures("qgis_processing")


@pytest.fixture
def earlier(tmp_path):
    """The outputs of an earlier run, one of them in a GeoPackage with another layer."""
    write(POINTS=f"{tmp_path / 'study.gpkg'}|layername=mine")
    names = {"POINTS": "study.gpkg", "LINES": "a.shp", "RASTER": "a.tif", "PAGE": "a.html"}
    paths = {output: tmp_path / name for output, name in names.items()}
    write(**paths)
    return paths


def contents(folder):
    def content(path):
        if path.suffix != ".gpkg":
            return path.stat().st_ino, path.read_bytes()
        with closing(sqlite3.connect(path)) as database:
            return set(database.iterdump())

    return {p.name: content(p) for p in folder.iterdir() if not p.name.endswith(("-wal", "-shm"))}


@contextmanager
def refused(folder, message):
    before = contents(folder)
    with pytest.raises(QgsProcessingException, match=message) as caught:
        yield
    assert "Traceback" not in str(caught.value)
    assert contents(folder) == before


@contextmanager
def disk_that_holds(size):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


def more(job):
    everything(job, 25_000)


@pytest.mark.parametrize("percent", [0, 86, 89, 92, 95, 98, 99.9])
def test_cancelling_at_any_stage_changes_nothing(tmp_path, earlier, percent):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda done: done >= percent and feedback.cancel())
    with refused(tmp_path, "Cancelled"):
        write(more, feedback, **earlier)


@pytest.mark.parametrize(
    ("error", "message"),
    [(InputError("Too few fixes."), "^Too few fixes"), (MemoryError(), "ran out of memory")],
)
def test_a_failure_in_the_last_output_undoes_the_others(tmp_path, earlier, error, message):
    def fail(path):
        raise error

    def work(job):
        more(job)
        job.write_file("PAGE", fail)

    with refused(tmp_path, message):
        write(work, **earlier)


@pytest.mark.parametrize("name", ["study.gpkg", "b.gpkg", "b.shp", "b.csv", "b.geojson", "b.kml"])
def test_a_full_disk_changes_nothing(tmp_path, earlier, name):
    # These two are made from a GeoPackage, which must fit.
    size = 2_600_000 if name in ("b.geojson", "b.kml") else 500_000
    with refused(tmp_path, "Could not write"), disk_that_holds(size):
        write(more, **{**earlier, "POINTS": tmp_path / name})


def test_a_disk_that_fills_while_a_geopackage_grows_changes_nothing(tmp_path, earlier):
    write(more, POINTS=f"{earlier['POINTS']}|layername=large")
    with refused(tmp_path, "Could not write"), disk_that_holds(earlier["POINTS"].stat().st_size):
        write(more, **earlier)


@pytest.mark.parametrize("lock", ["BEGIN EXCLUSIVE", "BEGIN IMMEDIATE", "BEGIN"])
def test_a_geopackage_locked_by_another_program_changes_nothing(tmp_path, earlier, lock):
    holder = (
        "import sqlite3, sys; database = sqlite3.connect(sys.argv[1]);"
        "database.execute(sys.argv[2]);"
        "database.execute('SELECT * FROM mine').fetchall(); print(flush=True); sys.stdin.read()"
    )
    command = [sys.executable, "-c", holder, earlier["POINTS"], lock]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with refused(tmp_path, "in use"), subprocess.Popen(command, **pipes) as other:
        other.stdout.readline()
        write(more, **earlier)


def test_a_file_that_windows_will_not_release_undoes_the_others(tmp_path, earlier, monkeypatch):
    replace = os.replace

    def unless_open(source, target):
        if source == earlier["RASTER"]:
            raise PermissionError(13, "The file is being used by another process")
        replace(source, target)

    monkeypatch.setattr(os, "replace", unless_open)
    with refused(tmp_path, r"a\.tif: it is read-only, or in use"):
        write(more, **earlier)


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("a.shp", "a.shp"),
        ("study.gpkg", "study.gpkg"),
        ("study.gpkg", "study.gpkg|layername=mine"),
        ("study.gpkg|layername=study", "./study.gpkg|layername=STUDY"),
    ],
)
@pytest.mark.parametrize("loaded", [False, True])
def test_an_input_is_never_overwritten(tmp_path, earlier, source, target, loaded):
    source = f"{tmp_path}/{source}"
    source = QgsVectorLayer(source) if loaded else source
    with refused(tmp_path, "which is an input"):
        write(INPUT=source, POINTS=f"{tmp_path}/{target}")


def test_an_output_may_join_its_input_in_a_geopackage(earlier):
    path = earlier["POINTS"]
    source = QgsVectorLayer(f"{path}|layername=mine")
    assert len(list(source.getFeatures())) == 3
    write(INPUT=source, LINES=f"{path}|layername=found")
    assert feature_counts(path) == {"mine": 3, "study": 3, "found": 1}
    assert len(list(source.getFeatures())) == 3


@pytest.mark.parametrize(
    ("names", "message"),
    [
        ({"POINTS": "absent/a.gpkg"}, "does not exist"),
        ({"POINTS": "a.shp", "LINES": "a.shp"}, "would both be saved"),
        ({"POINTS": "a.docx"}, "ends in .gpkg"),
        ({"RASTER": "study.gpkg"}, "ends in .tif"),
    ],
)
def test_a_bad_destination_is_refused_before_the_work(tmp_path, names, message):
    with refused(tmp_path, message):
        write(pytest.fail, **{output: tmp_path / name for output, name in names.items()})


def test_replacing_a_file_drops_what_described_the_old_one(tmp_path, earlier):
    stale = [tmp_path / "a.qix", tmp_path / "a.tif.ovr"]
    for path in [*stale, tmp_path / "empty.gpkg"]:
        path.touch()
    write(**{**earlier, "POINTS": tmp_path / "empty.gpkg"})
    assert not any(path.exists() for path in stale)
    assert feature_counts(tmp_path / "empty.gpkg") == {"empty": 3}
