import re

import numpy as np
import pytest
from drawn_layers import points_of
from paddock import STEP_SCALE, distance_to_barriers, write_paddock
from qgis.core import QgsProcessingParameterEnum, QgsVectorLayer
from qgis.PyQt.QtGui import QImage

from trackbarriers.processing_provider.adapters.models import model_files, read_model

TEMPORARY = "TEMPORARY_OUTPUT"


def vertices(layer):
    features = layer.getFeatures()
    return np.array([(v.x(), v.y()) for f in features for v in f.geometry().vertices()])


@pytest.mark.parametrize("path", model_files(), ids=lambda path: path.stem)
def test_each_model_is_valid_and_in_the_toolbox(provider, path):
    model = read_model(path)
    assert model.validate() == (True, [])
    offered = provider.algorithm(path.stem)
    assert offered.displayName() == model.name()
    assert offered.create().shortHelpString() == model.helpContent()["ALG_DESC"]
    for child in model.childAlgorithms().values():
        for name, sources in child.parameterSources().items():
            taken, given = child.algorithm().parameterDefinition(name), sources[0].parameterName()
            assert taken is not None
            if given and isinstance(taken, QgsProcessingParameterEnum):
                assert model.parameterDefinition(given).options() == taken.options()


def test_collar_file_to_map(run, tmp_path):
    outputs = {
        "import:Tracks": TEMPORARY,
        "find:Barrier lines": str(tmp_path / "lines.gpkg"),
        "find:Report": str(tmp_path / "report.html"),
        "map:Map": str(tmp_path / "map.png"),
    }
    fixes = write_paddock(tmp_path).fixes
    results = run("collar_to_map", FILE=fixes, TRACK_CRS="EPSG:32633", BASEMAP=0, **outputs)
    assert results["import:Tracks"].featureCount() == 8000
    lines = QgsVectorLayer(results["find:Barrier lines"])
    assert np.median(distance_to_barriers(vertices(lines))) < STEP_SCALE / 3
    assert "8,000" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert QImage(results["map:Map"]).width() == pytest.approx(180 / 25.4 * 300, abs=1)


def test_algorithm_2_starts_from_algorithm_1(run, tmp_path):
    names = ("kernel:Rough points", "refine:Barrier points")
    fixes = write_paddock(tmp_path, fixes=2500).fixes
    outputs = dict.fromkeys(names, TEMPORARY)
    results = run("kernel_then_refine", INPUT=fixes, TRACK_CRS="EPSG:32633", **outputs)
    for name in names:
        errors = distance_to_barriers(points_of(results[name]))
        assert len(errors) > 20
        assert np.median(errors) < STEP_SCALE / 2


def test_simulate_find_and_compare_counts_the_outline_as_a_barrier(run, tmp_path):
    paddock = write_paddock(tmp_path, fixes=2)
    outputs = dict.fromkeys(("simulate:Simulated tracks", "find:Barrier lines"), TEMPORARY)
    settings = {"DOMAIN": paddock.area, "BARRIERS": paddock.fence, "FIXES": 500}
    log = run("simulate_find_compare", **settings, **outputs)["log"]
    for score in ("Precision", "Recall"):
        assert float(re.search(rf"{score}: ([\d.]+)", log)[1]) > 0.8
