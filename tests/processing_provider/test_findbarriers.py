"""Find barriers in the toolbox and in Python, on the shared studies and on files of our own."""

import random
from pathlib import Path

import geopandas
import numpy as np
import pandas
import pytest
from drawn_layers import rows_of
from paddock import distance_to_barriers, write_paddock
from qgis.core import QgsPointXY, QgsProcessingException, QgsRasterLayer, QgsVectorLayer

from benchmarks.studies import paths_of
from trackbarriers.core import find_barriers
from trackbarriers.core.lines.comparison import compare

UTM = "EPSG:32633"


@pytest.fixture(scope="module")
def paddock(tmp_path_factory):
    return write_paddock(tmp_path_factory.mktemp("paddock"))


def synthetic(shared, name):
    lines = find_barriers(shared / f"synthetic/{name}.csv", track_crs=UTM).lines
    return lines, geopandas.read_file(shared / f"synthetic/{name}.geojson")


@pytest.mark.parametrize(("name", "count"), [("rings", 2), ("oneway", 2), ("valley", 5)])
def test_an_independent_simulators_barriers_are_found(shared, name, count):
    lines, truth = synthetic(shared, name)
    score = compare(paths_of(lines), paths_of(truth), 200, list(truth["name"]))
    assert len(lines) == count
    assert score.precision >= 0.98 and score.median_error <= 15
    assert min(score.recall_of.values()) >= 0.98
    for barrier in truth.itertuples():
        middle = barrier.geometry.interpolate(0.3, normalized=True)
        kind = lines["kind"][lines.distance(middle).idxmin()]
        assert kind == ("semipermeable" if barrier.true_lr else "impermeable")


@pytest.mark.parametrize("name", ["open_range", "corridor", "herd"])
def test_an_independent_simulators_open_ground_gives_no_line(shared, name):
    assert synthetic(shared, name)[0].empty


def test_a_movebank_export_shows_the_sabie_river(shared, run, tmp_path):
    output = str(tmp_path / "lines.gpkg")
    run("findbarriers", INPUT=str(shared / "real/kruger_buffalo.csv"), LINES=output)
    lines = geopandas.read_file(output)
    river = geopandas.read_file(shared / "real/kruger_sabie_river.gpkg").to_crs(lines.crs)
    assert river.intersection(lines.geometry[0].buffer(300)).length.sum() > 10_000
    assert len(lines) <= 3


def test_every_output_is_written(run, paddock, tmp_path):
    names = {"LINES": "l.shp", "POINTS": "p.gpkg", "COVERAGE": "c.tif", "REPORT": "r.html"}
    names["PROBABILITY"] = "b.tif"
    files = {output: str(tmp_path / name) for output, name in names.items()}
    log = run("findbarriers", INPUT=paddock.fixes, TRACK_CRS=UTM, **files)["log"]
    assert "Barrier lines found" in log and "SCALE of 1" in log
    lines = QgsVectorLayer(files["LINES"])
    assert lines.crs().authid() == UTM
    public = {"kind", "sides", "length_m", "n_obs", "n_exp", "p_value", "animals", "perm"}
    assert public | {"perm_lo", "perm_hi", "perm_lr", "perm_rl"} <= set(lines.fields().names())
    assert sum(row["length_m"] for row in rows_of(lines)) == pytest.approx(15_000, rel=0.03)
    points = geopandas.read_file(files["POINTS"]).geometry
    assert np.median(distance_to_barriers(np.column_stack([points.x, points.y]))) < 15
    assert QgsRasterLayer(files["COVERAGE"]).extent().contains(lines.extent().center())
    chance = QgsRasterLayer(files["PROBABILITY"])
    assert chance.renderer().type() == "singlebandpseudocolor"
    assert (
        np.median([chance.dataProvider().sample(QgsPointXY(p.x, p.y), 1)[0] for p in points]) > 0.8
    )
    assert "Impermeable" in Path(files["REPORT"]).read_text(encoding="utf-8")


def test_leads_are_a_layer_of_their_own_and_a_section_of_the_report(run, paddock, tmp_path):
    files = {"LINES": "l.gpkg", "LEADS": "leads.shp", "REPORT": "r.html"}
    files = {output: str(tmp_path / name) for output, name in files.items()}
    log = run("findbarriers", INPUT=paddock.fixes, TRACK_CRS=UTM, FALSE_ALARM=1e-13, **files)["log"]
    leads = QgsVectorLayer(files["LEADS"])
    assert QgsVectorLayer(files["LINES"]).featureCount() == 0 and "could not be confirmed" in log
    assert sum(row["length_m"] for row in rows_of(leads)) == pytest.approx(15_000, rel=0.05)
    assert "Measure permeability" in rows_of(leads)[0]["settle"]
    assert "not a barrier" in leads.renderer().legendSymbolItems()[0].label()
    html = Path(files["REPORT"]).read_text(encoding="utf-8")
    assert 'class="lead"' in html and "barrier grade" not in html
    found = find_barriers(paddock.fixes, track_crs=UTM, false_alarm=1e-13)
    assert len(found.leads) == leads.featureCount() and found.plot().get_legend()


def test_finding_nothing_is_a_success(run, tmp_path):
    fixes = write_paddock(tmp_path, fixes=8).fixes
    results = run("findbarriers", INPUT=fixes, TRACK_CRS=UTM, LINES="TEMPORARY_OUTPUT")
    assert results["LINES"].featureCount() == 0
    assert "perm" in results["LINES"].fields().names()
    assert "too thin" in results["log"]


@pytest.mark.parametrize(("animals", "message"), [(40, "more than one fix"), (2, "Too few fixes")])
def test_too_little_data_is_explained(run, tmp_path, animals, message):
    table, output = tmp_path / "few.csv", tmp_path / "lines.gpkg"
    rows = [f"a{row % animals},2020-01-01 00:{row:02},15.0{row:02},60" for row in range(40)]
    table.write_text("\n".join(["id,time,longitude,latitude", *rows]))
    with pytest.raises(QgsProcessingException, match=message):
        run("findbarriers", INPUT=str(table), LINES=str(output))
    assert not output.exists()


def test_the_order_of_the_rows_changes_nothing(paddock):
    table = pandas.read_csv(paddock.fixes)
    shuffled = table.iloc[random.Random(0).sample(range(len(table)), len(table))]
    first, second = (find_barriers(rows, track_crs=UTM).lines for rows in (table, shuffled))
    assert len(first) and first.equals(second)
