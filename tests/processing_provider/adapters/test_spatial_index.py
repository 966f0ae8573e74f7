"""The packed spatial index is one that SQLite could have built, and rows arrive as they were."""

import sqlite3
from contextlib import closing

import numpy as np
import pandas as pd
import pytest
from osgeo import ogr
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsRectangle, QgsVectorLayer, edit
from writer import CRS, ORIGIN, write

from trackbarriers.core.progress import SILENT
from trackbarriers.core.results import Lines, Points
from trackbarriers.processing_provider.adapters.writing import spatial_index

pytestmark = pytest.mark.usefixtures("qgis_processing")


@pytest.fixture
def always_packed(monkeypatch):
    monkeypatch.setattr(spatial_index, "WORTH_PACKING", 1)


def query(path, sql):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(sql).fetchall()


def ids_in(layer, low, high):
    return {row.id() for row in layer.getFeatures(QgsFeatureRequest(QgsRectangle(*low, *high)))}


# A node holds 51 boxes.
@pytest.mark.parametrize(
    ("count", "is_track"),
    [*((count, False) for count in (1, 51, 52, 51 * 51, 51 * 51 + 1, 20_000)), (260_000, True)],
)
def test_the_index_is_sound_and_finds_what_a_scan_does(always_packed, tmp_path, count, is_track):
    xy, path = ORIGIN + np.random.default_rng(1).normal(0, 1000, (count, 2)), tmp_path / "a.gpkg"
    xy = ORIGIN + np.cumsum(xy - ORIGIN, axis=0) / 100 if is_track else xy
    write(lambda job: job.write("POINTS", Points(xy), CRS), POINTS=path)
    assert query(path, "SELECT rtreecheck('rtree_a_geom'), count(*) FROM rtree_a_geom") == [
        ("ok", count)
    ]
    layer = QgsVectorLayer(str(path))
    for low, high in ((xy[0] - 0.001, xy[0] + 0.001), (ORIGIN - [900, 50], ORIGIN + 60)):
        inside = ((low <= xy) & (xy <= high)).all(axis=1)
        assert ids_in(layer, low, high) == set(np.flatnonzero(inside) + 1)

    with edit(layer):
        layer.changeGeometry(1, QgsGeometry.fromPointXY(QgsPointXY(5, 5)))
    assert ids_in(layer, (0, 0), (9, 9)) == {1}
    assert query(path, "SELECT rtreecheck('rtree_a_geom')") == [("ok",)]


def test_sqlite_itself_indexes_all_but_a_large_layer(monkeypatch, tmp_path):
    monkeypatch.delattr(spatial_index, "_pack")
    xy, path = ORIGIN + np.arange(6000).reshape(-1, 2), tmp_path / "a.gpkg"
    write(lambda job: job.write("POINTS", Points(xy), CRS), POINTS=path)
    assert ids_in(QgsVectorLayer(str(path)), ORIGIN + 1.5, ORIGIN + 5.5) == {2, 3}


@pytest.mark.parametrize(("version", "updates"), [(10200, "1234"), (10400, "24567")])
def test_the_triggers_are_those_of_the_files_version(tmp_path, version, updates):
    path, name = tmp_path / "a.gpkg", "it's {b}"
    points = Points(ORIGIN + np.arange(8).reshape(-1, 2))
    write(lambda job: job.write("POINTS", points, CRS), POINTS=path)
    query(path, f"PRAGMA user_version = {version}")
    write(lambda job: job.write("POINTS", points, CRS), POINTS=f"{path}|layername={name}")
    names = query(path, "SELECT name FROM sqlite_master WHERE name LIKE 'rtree_it%update_'")
    assert "".join(sorted(own[-1] for (own,) in names)) == updates

    file, table = ogr.Open(str(path), 1), f'"{name}"'
    for change in (
        f"geom = (SELECT geom FROM {table} WHERE fid = 4) WHERE fid = 1",
        "geom = NULL WHERE fid IN (2, 3)",
        f"geom = (SELECT geom FROM {table} WHERE fid = 4) WHERE fid = 2",
        "fid = 9 WHERE fid = 4",
    ):
        file.ExecuteSQL(f"UPDATE {table} SET {change}")
    del file
    found = query(path, f'SELECT id, minx FROM "rtree_{name}_geom" ORDER BY id')
    assert np.array(found) == pytest.approx(
        np.array([[n, ORIGIN[0] + 6] for n in (1, 2, 9)]), abs=0.2
    )


def test_a_row_without_geometry_is_not_indexed(tmp_path):
    lines = Lines(
        [np.array([[-3.1, -2], [-1, 4]]), np.array([[7, 7], [8, 9]])], {"n": np.arange(3)}
    )
    path = tmp_path / "a.gpkg"
    write(lambda job: job.write("LINES", lines, CRS, owners=np.array([0, 2])), LINES=path)
    boxes = np.array(query(path, "SELECT * FROM rtree_a_geom ORDER BY id"))
    assert boxes == pytest.approx(np.array([[1, -3.1, -1, -2, 4], [3, 7, 8, 7, 9]]))
    assert boxes[0, 1] <= -3.1


def test_an_sqlite_that_guards_its_tables_builds_the_index_itself(always_packed):
    class Guarded(sqlite3.Connection):
        def execute(self, sql, *values):
            if "_node" in sql and not sql.startswith("SELECT"):
                raise sqlite3.OperationalError("table tree_node may not be modified")
            return super().execute(sql, *values)

    with closing(sqlite3.connect(":memory:", factory=Guarded)) as database:
        database.execute("CREATE VIRTUAL TABLE tree USING rtree(id, minx, maxx, miny, maxy)")
        spatial_index.fill_index(
            database, "tree", np.repeat(np.arange(99.0), 4).reshape(-1, 4), SILENT
        )
        found = database.execute("SELECT id FROM tree WHERE minx < 2.5 AND maxy > 0.5")
        assert sorted(found) == [(2,), (3,)]


def test_columns_of_every_form_keep_their_rows(tmp_path):
    count, random = 21_003, np.random.default_rng(1)
    fields = {
        "time": random.integers(-3e12, 6e12, count).astype("datetime64[ms]"),
        "same": np.full(count, "é?", object),
        "ends": np.array(["a", *["b"] * (count - 2), "a"], object),
        "runs": np.where(np.arange(count) < 20_500, None, "late"),
        "gaps": pd.array(["a", None, *["a"] * (count - 2)], "string"),
        "real": np.where(random.random(count) < 0.1, np.nan, random.random(count)),
    }
    points, path = Points(np.zeros((count, 2)), fields), tmp_path / "a.gpkg"
    write(lambda job: job.write("POINTS", points, CRS), POINTS=path)
    stored = dict(zip(fields, zip(*query(path, f"SELECT {', '.join(fields)} FROM a ORDER BY fid"))))
    fields["time"] = np.datetime_as_string(fields["time"], timezone="UTC")
    fields["gaps"] = fields["gaps"].to_numpy(object, na_value=None)
    fields["real"] = np.where(np.isnan(fields["real"]), None, fields["real"])
    assert stored == {name: tuple(values.tolist()) for name, values in fields.items()}
