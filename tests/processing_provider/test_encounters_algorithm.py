import re

import numpy as np
import pandas as pd
import pytest
from drawn_layers import drawn, points_of, rows_of
from paddock import write_paddock
from qgis.core import (
    QgsDateTimeRange,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QDateTime, Qt
from qgis.PyQt.QtGui import QImage

from trackbarriers.core.encounters.counts import COUNT_FIELDS
from trackbarriers.core.encounters.events import CLASSES

TEMPORARY = "TEMPORARY_OUTPUT"
ISO = Qt.DateFormat.ISODate


def wyoming(run, shared, species, **settings):
    return run(
        "encounters",
        INPUT=str(shared / f"real/wyoming_{species}.csv"),
        TRACK_CRS="EPSG:32612",
        BARRIERS=str(shared / "real/wyoming_fences.gpkg"),
        RULES=1,
        **settings,
    )


@pytest.mark.parametrize(
    ("species", "settings"),
    [("pronghorn", {"REACH": 110, "MAX_CROSSINGS": 4}), ("muledeer", {"REACH": 90})],
)
def test_every_row_of_baba_s_own_encounters(run, shared, species, settings):
    layer = wyoming(run, shared, species, ENCOUNTERS=TEMPORARY, **settings)["ENCOUNTERS"]
    ours, theirs = (
        pd.DataFrame(rows_of(layer)),
        pd.read_csv(shared / f"encounters/baba_{species}.csv"),
    )
    for name in ("animal", "class", "crossings"):
        assert list(ours[name]) == list(theirs[name])
    for name in ("start", "end"):
        assert [time.toUTC().toString(ISO) for time in ours[f"t_{name}"]] == list(theirs[name])
    numbers = ours[["hours", "straight", "base_mean", "base_sd"]].astype(float)
    expected = theirs[["duration_h", "straightness", "baseline_mean", "baseline_sd"]]
    np.testing.assert_allclose(numbers, expected, atol=1e-9)
    np.testing.assert_allclose(points_of(layer), theirs[["x", "y"]], rtol=0, atol=1e-6)


def test_every_row_of_baba_s_own_ranking(run, shared):
    settings = {"REACH": 110, "MAX_CROSSINGS": 4, "MIN_ENCOUNTERS": 5, "OUTPUT": TEMPORARY}
    ours = pd.DataFrame(rows_of(wyoming(run, shared, "pronghorn", **settings)["OUTPUT"]))
    theirs = pd.read_csv(shared / "encounters/baba_pronghorn_ranking.csv")
    assert len(ours) == 1673
    np.testing.assert_allclose(
        ours[ours.encounters > 0][
            ["stretch", *COUNT_FIELDS, "encounters", "animals", "baba_index"]
        ].astype(float),
        theirs[["fid", *CLASSES, "encounters", "animals", "index"]],
        atol=1e-9,
    )


@pytest.fixture
def small(tmp_path):
    """A Bounce at 02:00 at the western fence, and a leap at 07:00 over the eastern one."""
    rows = [
        f"<b>Åse</b>,2020-01-01T{2 * n:02}:00:00Z,{500_000 + x},{6_000_000 + 50 * n},{season}"
        for n, (x, season) in enumerate(zip((400, 50, 400, 700, 1300, 1600), "aaabbb"))
    ]
    (tmp_path / "fixes.csv").write_text("\n".join(["id,time,x,y,season", *rows]), encoding="utf-8")
    fences = [
        (f"LineString({x} 5990000, {x} 6010000)", name, reach)
        for x, name, reach in ((500_000, "<i>west</i>", 80.0), (501_000, "east", None))
    ]
    barriers = drawn("LineString", fences, "name:string reach:double")
    return {"INPUT": str(tmp_path / "fixes.csv"), "TRACK_CRS": "EPSG:32633", "BARRIERS": barriers}


def test_outputs_keep_the_barriers_fields_and_the_report_keeps_text_as_text(run, small, tmp_path):
    layers = dict.fromkeys(("OUTPUT", "ENCOUNTERS", "PATHS"), TEMPORARY)
    columns = {"REACH_FIELD": "reach", "BARRIER_ID": "name", "GROUP_FIELD": "season"}
    report = tmp_path / "report.html"
    results = run("encounters", **small, **layers, **columns, REACH=20, REPORT=str(report))
    for name in ("ENCOUNTERS", "PATHS"):
        assert [(row["class"], row["name"], row["grp"]) for row in rows_of(results[name])] == [
            ("Bounce", "<i>west</i>", "a"),
            ("Quick_Cross", "east", "b"),
        ]
    ranking = [
        (row["reach_m"], row["encounters"], row["rank"]) for row in rows_of(results["OUTPUT"])
    ]
    assert ranking == [(80, 1, None), (80, 0, None), (20, 0, None), (20, 1, None)]
    assert all(len(name) <= 10 for layer in layers for name in results[layer].fields().names())
    assert results["ENCOUNTERS"].temporalProperties().isActive()
    assert "get a reach of 20 m: 1" in results["log"]
    page = report.read_text(encoding="utf-8")
    assert "&lt;b&gt;Åse" in page
    assert "&lt;i&gt;west" in page
    assert not re.search(r"<[bi]>|\bnan\b", re.sub(r"base64,[^\"]*", "", page))


@pytest.mark.parametrize("output", ["ENCOUNTERS", "PATHS"])
def test_saved_layers_follow_the_temporal_controller(run, small, tmp_path, output):
    results = run("encounters", **small, REACH=100, **{output: str(tmp_path / "out.gpkg")})
    layer = QgsVectorLayer(results[output])
    # QGIS's constructor turns time off again after it has read the saved style.
    layer.loadDefaultStyle()
    context = QgsVectorLayerTemporalContext()
    context.setLayer(layer)

    def shown(hour):
        start = QDateTime.fromString(f"2020-01-01T{hour:02}:00:00Z", ISO)
        frame = QgsDateTimeRange(start, start.addSecs(3600), True, False)
        expression = layer.temporalProperties().createFilterString(context, frame)
        return [
            f["class"]
            for f in layer.getFeatures(QgsFeatureRequest().setFilterExpression(expression))
        ]

    assert layer.temporalProperties().isActive()
    assert [shown(hour) for hour in (1, 2, 3, 7)] == [[], ["Bounce"], [], ["Quick_Cross"]]


@pytest.mark.parametrize("rules", [0, 1])
def test_barriers_far_away_give_empty_layers_and_a_report_that_says_why(
    run, small, tmp_path, rules
):
    small["BARRIERS"] = drawn("LineString", [("LineString(700000 6000000, 700000 6001000)",)])
    files = {name: str(tmp_path / f"{name}.gpkg") for name in ("ENCOUNTERS", "PATHS", "OUTPUT")}
    results = run("encounters", **small, **files, RULES=rules, REPORT=str(tmp_path / "r.html"))
    assert [QgsVectorLayer(results[name]).featureCount() for name in files] == [0, 0, 1]
    assert re.search(r"far from the tracks, about (19|20)\d km", results["log"])
    assert "far from the tracks" in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("settings", "message"),
    [({"REACH": 0}, "REACH of zero"), ({"RULES": 1, "SHORT_TIME": 3}, "whole multiple")],
)
def test_a_setting_that_cannot_work_gets_a_plain_message(run, small, settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("encounters", **small, **settings, OUTPUT=TEMPORARY)


def test_collar_file_and_fence_map_to_ranked_map(run, tmp_path):
    paddock = write_paddock(tmp_path)
    files = {"rank:Ranked barriers": "ranks.gpkg", "rank:Report": "r.html", "map:Map": "map.png"}
    outputs = {name: str(tmp_path / file) for name, file in files.items()}
    inputs = {"FILE": paddock.fixes, "TRACK_CRS": "EPSG:32633", "BARRIERS": paddock.fence}
    results = run(
        "collar_to_ranking", **inputs, **outputs, BASEMAP=0, **{"import:Tracks": TEMPORARY}
    )
    ranking = results["rank:Ranked barriers"]
    assert [(row["rank"], row["effect"]) for row in rows_of(QgsVectorLayer(ranking))] == [
        (1, "barrier")
    ]
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "Stretch 1 prevents the most crossings" in page
    assert all(f"<strong>{name}</strong>" in page for name in CLASSES[:6])
    assert QImage(results["map:Map"]).width() == pytest.approx(180 / 25.4 * 300, abs=1)

    saved = run("barriermap", LINES=ranking, BASEMAP=0, PROJECT=str(tmp_path / "map.qgz"))[
        "PROJECT"
    ]
    project = QgsProject()
    project.read(saved)
    (layer,) = project.mapLayers().values()
    legend = [rule.label() for rule in layer.renderer().rootRule().children()]
    labelled = layer.labelsEnabled()
    credit = project.layoutManager().layouts()[0].itemById("credit").text()
    sip.delete(project)
    assert (legend, labelled) == (["Barrier that could rank first"], True)
    assert "Numbers rank the stretches" in credit


@pytest.mark.parametrize(("reach", "is_too_large"), [(1e9, True), (300, False)])
def test_a_reach_that_holds_all_the_fixes_is_named(run, tmp_path, reach, is_too_large):
    files = write_paddock(tmp_path, fixes=100)
    given = {"INPUT": files.fixes, "TRACK_CRS": "EPSG:32633", "BARRIERS": files.fence}
    log = run("encounters", **given, REACH=reach, OUTPUT=TEMPORARY)["log"]
    assert ("too large: 100% of the fixes" in log) == is_too_large
