"""What the attribute table shows, and what survives Make Permanent."""

import re

import numpy as np
import pytest
from drawn_layers import made_permanent
from qgis.core import QgsApplication, QgsVectorLayer
from qgis.gui import QgsDualView
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFontMetrics
from writer import CRS, some_points, write

from trackbarriers.processing_provider.adapters.styling.aliases import field_aliases, permeability
from trackbarriers.processing_provider.adapters.writing.columns import Copied

pytestmark = pytest.mark.usefixtures("qgis_processing")

FEATURE_ID = Qt.ItemDataRole.UserRole
NUMBERS = {
    "p_value": np.array([np.exp(np.log(1e-12)), 3.45612345e-7, np.nan]),
    "n_exp": np.array([1 / 3, 100 / 3, 200 / 3]),
    "perm_lo": np.array([0, 0.00042, 0.5]),
    "latitude": np.array([78.1234567, 78, 78]),
}


def shown(layer, name):
    index = layer.fields().lookupField(name)
    setup = layer.editorWidgetSetup(index)
    formatter = QgsApplication.fieldFormatterRegistry().fieldFormatter(setup.type())
    rows = layer.getFeatures()
    return [formatter.representValue(layer, index, setup.config(), None, r[name]) for r in rows]


@pytest.mark.parametrize("name", ["memory:", "a.gpkg", "a.shp"])
def test_numbers_are_short_and_nothing_is_clipped(tmp_path, name):
    def work(job):
        job.write("POINTS", some_points(**NUMBERS), CRS, "points")

    layer = write(work, POINTS=name if ":" in name else tmp_path / name)["POINTS"]
    layer = QgsVectorLayer(layer) if isinstance(layer, str) else layer
    assert shown(layer, "p_value")[:2] == ["1e-12", "3.456e-07"]
    assert shown(layer, "n_exp") == ["0.3", "33.3", "66.7"]
    assert shown(layer, "perm_lo") == ["0.0000", "0.0004", "0.5000"]
    assert shown(layer, "latitude")[0].startswith("78.1234567")
    assert next(layer.getFeatures())["n_exp"] == pytest.approx(1 / 3, rel=1e-12)
    pixels = QFontMetrics(QgsApplication.font()).horizontalAdvance
    widths = {column.name: column.width for column in layer.attributeTableConfig().columns()}
    for field in layer.fields():
        texts = [field.displayName(), *shown(layer, field.name())]
        assert widths[field.name()] > max(map(pixels, texts)) + 10


@pytest.mark.parametrize("name", ["memory:", "a.gpkg"])
def test_a_ranked_table_opens_on_the_first_rank(qgis_canvas, tmp_path, name):
    def work(job):
        rank = np.ma.masked_equal([0, 10, 2], 0)
        job.write("POINTS", some_points(rank=rank), CRS, "points")

    layer = write(work, POINTS=name if ":" in name else tmp_path / name)["POINTS"]
    layer, view = QgsVectorLayer(layer) if isinstance(layer, str) else layer, QgsDualView()
    view.init(layer, qgis_canvas)
    view.setAttributeTableConfig(layer.attributeTableConfig())
    rows = view.tableView().model()
    assert [rows.index(row, 0).data(FEATURE_ID) for row in range(3)] == [3, 2, 1]
    sip.delete(view)


def test_a_table_gets_aliases_and_an_output_may_have_its_own(monkeypatch):
    own = {"writer/LINES": {"ratio": "After / before"}}
    monkeypatch.setattr(permeability, "overrides", lambda: own, raising=False)

    def work(job):
        for name in ("POINTS", "LINES"):
            job.write_table(name, {"ratio": np.ones(1)})

    results = write(work, POINTS="memory:", LINES="memory:")
    aliases = [results[name].fields().field("ratio").alias() for name in ("POINTS", "LINES")]
    assert aliases == [field_aliases()["ratio"], "After / before"]


def test_help_gives_each_field_its_heading(provider):
    assert "“Crossings seen” [n_obs]" in provider.algorithm("permeability").shortHelpString()
    for algorithm in provider.algorithms():
        aliases = field_aliases(algorithm.name())
        texts = [algorithm.shortHelpString(), *(p.help() for p in algorithm.parameterDefinitions())]
        for name in re.findall(r"'(\w+)'", " ".join(texts)):
            assert aliases.get(name, name).lower().split(" (")[0] == name.lower(), algorithm.name()


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
@pytest.mark.parametrize("name", ["fid", "FID", "ogc_fid", "geom"])
@pytest.mark.parametrize("index", [[0, 0, 1], [2, 0, 1]])
def test_no_copied_field_costs_a_row_when_made_permanent(tmp_path, suffix, name, index):
    fields = QgsVectorLayer(f"Point?field={name}:long", "", "memory").fields()
    copied = Copied(fields, [[7], [8], [9]], index)
    results = write(
        lambda job: job.write("POINTS", some_points(), CRS, copied=copied), POINTS="memory:"
    )
    still_a_key = index == [2, 0, 1] and name != "geom"
    assert (name in results["POINTS"].fields().names()) == still_a_key
    saved = made_permanent(results["POINTS"], tmp_path / f"a.{suffix}")
    assert sorted(row[f"src_{name}"] for row in saved.getFeatures()) == [
        7 + i for i in sorted(index)
    ]
