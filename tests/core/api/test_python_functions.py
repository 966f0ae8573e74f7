"""The Python functions give the toolbox's numbers, from any kind of input."""

import pickle

import geopandas
import matplotlib
import numpy as np
import pandas
import pytest
from osgeo import gdal
from paddock import write_paddock
from shapely.geometry import LineString, box

import trackbarriers as tb
from trackbarriers.core.messages import Cancelled
from trackbarriers.core.progress import Progress

matplotlib.use("Agg")
UTM = "EPSG:32633"


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    """Files of a simulated pen with a leaky road, all in degrees."""
    folder, (x, y) = tmp_path_factory.mktemp("study"), (5e5, 66e5)
    pen = geopandas.GeoDataFrame(geometry=[box(x, y, x + 4000, y + 3000)], crs=UTM)
    road = LineString([(x + 2000, y - 50), (x + 2000, y + 3050)])
    roads = geopandas.GeoDataFrame({"name": ["road"], "perm": [0.8]}, geometry=[road], crs=UTM)
    fixes = tb.simulate(pen, roads, animals=10, fixes=600, step_scale=200)
    fixes["sex"] = np.where(pandas.factorize(fixes["animal"])[0] % 2, "f", "m")
    files = {name: folder / f"{name}.gpkg" for name in ("fixes", "roads", "pen")}
    for layer, path in zip((fixes, roads, pen), files.values()):
        layer.to_crs(4326).to_file(path)
    return files


@pytest.fixture(scope="module")
def found(study):
    return tb.find_barriers(study["fixes"])


def assert_same(frame, path):
    saved = geopandas.read_file(path)
    assert len(frame) == len(saved) > 0
    assert set(frame) == set(saved) - {"fid", "fid_in", "src_fid"}
    for name in frame.select_dtypes("number"):
        assert frame[name].tolist() == pytest.approx(
            saved[name].astype(float).tolist(), rel=1e-4, abs=1e-6, nan_ok=True
        ), name
    for name in set(frame.select_dtypes("object")) - {"geometry"}:
        ours, theirs = (own[name].fillna("").astype(str).tolist() for own in (frame, saved))
        assert ours == theirs, name
    assert frame.total_bounds == pytest.approx(saved.total_bounds, abs=0.01)


@pytest.mark.parametrize(
    ("function", "algorithm", "settings", "outputs"),
    [
        ("find_barriers", "findbarriers", {}, {"LINES": "lines", "POINTS": "points"}),
        (
            "kernel_discontinuity",
            "kerneldiscontinuity",
            {"cell_size": 250, "threshold": 800},
            {"POINTS": "points"},
        ),
        (
            "refine_barriers",
            "refinebarriers",
            {"threshold": 100, "min_steps": 1},
            {"POINTS": "points"},
        ),
        (
            "high_frequency",
            "highfrequency",
            {"min_visits": 100, "threshold": 0.005},
            {"POINTS": "points"},
        ),
        (
            "measure_permeability",
            "permeability",
            {"segment_length": 2000, "group_field": "sex", "covariates": "night"},
            {"OUTPUT": "lines", "CROSSINGS": "crossings"},
        ),
        (
            "classify_encounters",
            "encounters",
            {"reach": 200},
            {"OUTPUT": "lines", "ENCOUNTERS": "encounters", "PATHS": "paths"},
        ),
        ("barrier_change", "barrierchange", {}, {"OUTPUT": "lines"}),
    ],
)
def test_a_function_gives_what_the_toolbox_gives(
    run, provider, study, tmp_path, function, algorithm, settings, outputs
):
    tool, inputs = provider.algorithm(algorithm), {"INPUT": study["fixes"]}
    if tool.parameterDefinition("BARRIERS"):
        inputs["BARRIERS"] = study["roads"]
    files = {name: tmp_path / f"{name}.gpkg" for name in outputs}
    named = {name.upper(): value for name, value in settings.items()}
    run(algorithm, **{name: str(path) for name, path in {**inputs, **files}.items()}, **named)

    result = getattr(tb, function)(*map(geopandas.read_file, inputs.values()), **settings)
    result = pickle.loads(pickle.dumps(result))
    for name, attribute in outputs.items():
        assert_same(getattr(result, attribute), files[name])
    assert result.summary and result.summary in repr(result)
    assert result.plot().collections
    if tool.parameterDefinition("REPORT"):
        assert "<svg" in result.report(tmp_path / "report.html").read_text(encoding="utf-8")


def test_simulating_and_importing_give_the_toolboxs_fixes(run, study, tmp_path):
    output = str(tmp_path / "fixes.gpkg")
    run("simulate", DOMAIN=str(study["pen"]), BARRIERS=str(study["roads"]), FIXES=20, OUTPUT=output)
    assert_same(tb.simulate(study["pen"], study["roads"], fixes=20), output)
    run("importtracks", FILE=str(study["fixes"]), OUTPUT=output)
    fixes = tb.import_tracks(study["fixes"])
    assert_same(fixes, output)
    assert str(fixes["time"].dt.tz) == "UTC"


def test_importing_lists_the_rows_left_out(study):
    table = geopandas.read_file(study["fixes"])
    table.loc[5, "geometry"] = None
    fixes, dropped = tb.import_tracks(table, left_out=True)
    assert (len(fixes), len(dropped)) == (len(table) - 1, 1)


def test_results_go_on_into_other_functions(run, study, found, tmp_path):
    scores = tb.compare(found, study["roads"], tolerance=100)
    assert scores.recall > 0.9 and scores.precision == pytest.approx(3 / 17, abs=0.03)
    assert {"matched", "unmapped"} <= set(scores.lines["status"]) and scores.plot().collections
    assert tb.measure_permeability(study["fixes"], study["roads"]).perm == pytest.approx(
        0.8, rel=0.4
    )


@pytest.mark.parametrize("suffix", [".tif", ".asc"])
def test_a_saved_resistance_raster_is_the_toolboxs(run, study, tmp_path, suffix):
    theirs, ours = tmp_path / "theirs.tif", tmp_path / f"ours{suffix}"
    run("resistance", BARRIERS=str(study["roads"]), CELL_SIZE=50, OUTPUT=str(theirs))
    result = tb.resistance_raster(study["roads"], cell_size=50)
    first, second = gdal.Open(str(theirs)), gdal.Open(str(result.save(ours)))
    assert second.GetGeoTransform() == pytest.approx(first.GetGeoTransform())
    assert second.ReadAsArray() == pytest.approx(first.ReadAsArray())
    assert result.plot().images
    again = tb.resistance_raster(study["roads"], base=ours)
    assert again.values == pytest.approx(result.values**2, rel=1e-3)


def test_a_sparse_raster_is_saved_where_it_lies(found, tmp_path):
    saved = gdal.Open(str(found.probability.save(tmp_path / "chance.tif")))
    left, size, _, top, _, _ = saved.GetGeoTransform()
    xy = found.detection.points.xy
    column, row = ((xy - [left, top]) // [size, -size]).astype(int).T
    assert saved.ReadAsArray()[row, column] == pytest.approx(found.detection.probability.at(xy))
    assert np.array_equal(np.isnan(found.probability.values), saved.ReadAsArray() == -9999)


def test_progress_shows_when_asked_for_and_can_cancel(tmp_path, capsys):
    table = write_paddock(tmp_path, fixes=20).fixes
    tb.import_tracks(table, track_crs=UTM)
    assert not capsys.readouterr().err
    tb.import_tracks(table, track_crs=UTM, progress=True)
    assert "Import tracks [#" in capsys.readouterr().err
    with pytest.raises(Cancelled):
        tb.import_tracks(table, track_crs=UTM, progress=Progress(lambda done: True))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda s: tb.find_barriers([1, 2]), "not a list"),
        (lambda s: tb.find_barriers(s["fixes"], scael=3), "no setting called scael"),
        (lambda s: tb.compare("absent.gpkg", s["roads"]), "FOUND could not be opened"),
        (lambda s: tb.resistance_raster(s["fixes"]), "holds points"),
        (lambda s: tb.resistance_raster(geopandas.GeoSeries([box(0, 0, 1, 1)])), "no coordinate"),
        (lambda s: tb.resistance_raster(s["roads"]).save("absent/r.tif"), "could not be written"),
    ],
)
def test_bad_input_is_explained(study, call, message):
    with pytest.raises(tb.InputError, match=message):
        call(study)
