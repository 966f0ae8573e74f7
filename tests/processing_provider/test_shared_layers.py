"""Barrier layers, covariates and rasters with one trap each give what their clean twins give."""

import csv
from collections import Counter

import numpy as np
import pytest
from conftest import SHARED
from drawn_layers import rows_of
from osgeo import gdal
from qgis.core import QgsProcessingException

FOLDER = SHARED / "layers"
TWINS = {".csv": "INPUT", ".asc": "BASE"}


def cases():
    if not FOLDER.is_dir():
        return []
    with (FOLDER / "expected.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def measure(run, case, folder, **instead):
    """The number or numbers that the case is judged on."""
    given = dict(option.split("=") for option in case["options"].split())
    given.update(INPUT=case["tracks"], BARRIERS=case["barriers"])
    given = {**given, **instead}
    for name in {"INPUT", "BARRIERS", "BASE"} & set(given):
        given[name] = str(FOLDER / given[name])
    kind = case["expect"].split()[0]
    if kind == "recall":
        return run("compare", FOUND=given["INPUT"], REFERENCE=given["BARRIERS"])["RECALL"]
    if kind == "raster":
        lines = run(
            "permeability",
            **{**given, "INPUT": str(FOLDER / "tracks.csv")},
            TRACK_CRS="EPSG:32624",
            OUTPUT="memory:",
        )["OUTPUT"]
        path = run("resistance", **{**given, "BARRIERS": lines}, OUTPUT=str(folder / "a.tif"))
        raster = gdal.Open(path["OUTPUT"])
        return np.frombuffer(raster.GetRasterBand(1).ReadRaster(), np.float32)
    outputs = ("OUTPUT", "EFFECTS", "ENCOUNTERS")
    results = run(case["tool"], **given, **dict.fromkeys(outputs, "memory:"))
    if kind == "classes":
        classes = Counter(row["class"] for row in rows_of(results["ENCOUNTERS"]))
        return [classes["Quick_Cross"], classes["Bounce"]]
    if kind == "effects":
        return [np.log(row["ratio"]) for row in rows_of(results["EFFECTS"])]
    if kind == "pooled":
        return results["PERM"]
    field = {"crossings": "n_obs", "prevented": "prevented"}[kind]
    return sum(row[field] or 0 for row in rows_of(results["OUTPUT"]))


@pytest.mark.parametrize("case", cases(), ids=lambda case: case["case"])
def test_a_trap_gives_what_its_clean_twin_gives(run, case, tmp_path):
    if case["case"] == "two_layers":
        with pytest.raises(QgsProcessingException, match="holds several layers"):
            measure(run, case, tmp_path)
        return
    twin = case["clean_twin"]
    got = measure(run, case, tmp_path)
    clean = measure(run, case, tmp_path, **{TWINS.get(twin[-4:], "BARRIERS"): twin})
    assert got == pytest.approx(clean, rel=0.15)
