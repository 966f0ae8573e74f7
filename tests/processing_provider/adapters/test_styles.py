import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsLayerTreeModel,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsSymbolLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from writer import write

from trackbarriers.core.crossings.verdict import BARRIER, NO_EFFECT, UNKNOWN
from trackbarriers.core.lines.doubts import from_one_animal, unconfirmed
from trackbarriers.processing_provider.adapters.resources import RESOURCES
from trackbarriers.processing_provider.adapters.styling.stacking import stack
from trackbarriers.processing_provider.adapters.styling.style_files import read_style
from trackbarriers.processing_provider.adapters.styling.styles import apply_style, style_output

FIELDS = "field=kind:string&field=n_obs:int&field=n_exp:double&field=effect:string&field=n_all:int"


def one_line(*attributes):
    layer = QgsVectorLayer(
        f"LineString?crs=EPSG:32633&{FIELDS}&field=animals:int", "lines", "memory"
    )
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt("LineString(0 0, 100 0)"))
    feature.setAttributes([*attributes, None, None][:6])
    layer.dataProvider().addFeature(feature)
    return layer


def drawn_as(layer):
    """The label of each rule that draws the layer's feature, and whether it is dashed."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    feature = next(layer.getFeatures())
    context.expressionContext().setFeature(feature)
    renderer.startRender(context, layer.fields())
    keys = renderer.legendKeysForFeature(feature, context)
    renderer.stopRender(context)
    return [
        (rule.label(), rule.symbol().symbolLayer(0).useCustomDashPattern())
        for rule in renderer.rootRule().children()
        if rule.ruleKey() in keys
    ]


@pytest.mark.parametrize(
    ("style", "attributes", "words", "dashed"),
    [
        ("lines", ("impermeable", 0, 50, None), "Impermeable", False),
        ("lines", ("semipermeable", 9, 50, None), "under 20%", True),
        ("lines", ("semipermeable", 10, 50, None), "20 to 50%", True),
        ("lines", ("semipermeable", 26, 50, None), "over 50%", True),
        ("lines", ("impermeable", 0, 50, BARRIER), "Impermeable barrier", False),
        ("lines", ("impermeable", 0, 5, UNKNOWN), "not confirmed", False),
        ("lines", ("semipermeable", 9, 15, NO_EFFECT), "not confirmed", False),
        ("lines", (None, None, None, None), "unknown kind", False),
        ("permeability", (None, 0, 50, BARRIER), "Never crossed", False),
        ("permeability", (None, 0, 50, BARRIER, 0), "Never crossed", False),
        ("permeability", (None, 0, 50, BARRIER, 2), "Only doubtful crossings", False),
        ("permeability", (None, 25, 50, BARRIER), "20 to 50%", True),
        ("permeability", (None, 48, 50, NO_EFFECT), "No measurable effect", False),
        ("permeability", (None, 0, 2, UNKNOWN), "Too little evidence", False),
    ],
)
def test_each_line_is_drawn_by_exactly_one_rule(style, attributes, words, dashed):
    layer = one_line(*attributes)
    apply_style(layer, style)
    [(label, is_dashed)] = drawn_as(layer)
    assert words in label
    assert is_dashed == dashed


@pytest.mark.parametrize("kind", ["impermeable", "semipermeable", "unknown"])
@pytest.mark.parametrize("effect", [BARRIER, NO_EFFECT, UNKNOWN])
@pytest.mark.parametrize("animals", [1, 2])
def test_the_style_draws_thin_the_lines_that_the_core_doubts(kind, effect, animals):
    layer = one_line(kind, 5, 50, effect, None, animals)
    apply_style(layer, "lines")
    [(label, _)] = drawn_as(layer)
    fields = {"kind": kind, "effect": effect, "animals": animals}
    assert ("one animal" in label) == from_one_animal(fields)
    assert ("not confirmed" in label) == (unconfirmed(fields) and not from_one_animal(fields))


@pytest.mark.parametrize("name", ["så ut.gpkg", "så ut.shp"])
def test_a_saved_file_opens_styled_even_when_styled_twice(tmp_path, name):
    path = str(tmp_path / name)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(name.split(".")[1])
    layer = one_line("impermeable", 0, 50, None)
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, path, layer.transformContext(), options)
    for style in ("permeability", "lines"):
        style_output(QgsProcessingContext(), path, style)
    opened = QgsVectorLayer(path)
    assert drawn_as(opened) == [("Impermeable barrier", False)]
    assert opened.labelsEnabled() and "line" in opened.labeling().settings().fieldName
    assert opened.fields().field("n_obs").alias() == "Crossings seen"


@pytest.mark.usefixtures("provider", "qgis_new_project")
def test_the_field_ramp_spans_the_values_and_loads_beneath_vectors(tmp_path):
    from processing.gui.Postprocessing import handleAlgorithmResults
    from qgis.core import QgsApplication

    path = str(tmp_path / "field.tif")
    dataset = gdal.GetDriverByName("GTiff").Create(path, 2, 1, 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((0, 1, 0, 0, 0, -1))
    dataset.GetRasterBand(1).WriteRaster(0, 0, 2, 1, np.float32([10, 640]).tobytes())
    dataset.GetRasterBand(1).ComputeStatistics(False)
    dataset = None
    project, context = QgsProject.instance(), QgsProcessingContext()
    context.setProject(project)
    project.addMapLayer(one_line("impermeable", 0, 50, None))
    context.addLayerToLoadOnCompletion(path, QgsProcessingContext.LayerDetails("field", project))
    style_output(context, path, "field")
    assert QgsRasterLayer(path).renderer().classificationMax() == 640

    any_algorithm = QgsApplication.processingRegistry().algorithms()[0]
    handleAlgorithmResults(any_algorithm, context)
    assert [node.name() for node in project.layerTreeRoot().children()] == ["lines", "field"]
    model = QgsLayerTreeModel(project.layerTreeRoot())
    heading = model.layerLegendNodes(project.layerTreeRoot().children()[1])[0]
    assert heading.data(Qt.ItemDataRole.DisplayRole) == read_style("field").label


@pytest.mark.parametrize("style", sorted(path.stem for path in RESOURCES.glob("styles/*.qml")))
def test_every_raster_style_names_its_legend(style):
    assert bool(read_style(style).label) == read_style(style).is_raster


@pytest.mark.parametrize("place", range(4))
def test_a_new_result_finds_its_level_wherever_qgis_adds_it(place):
    project = QgsProject()
    styles = {"crossings": "Point", "lines": "LineString", "fixes": "Point"}
    for style, kind in {**styles, "permeability": "LineString"}.items():
        layer = project.addMapLayer(QgsVectorLayer(kind, style, "memory"), False)
        apply_style(layer, style)
        node = project.layerTreeRoot().insertLayer(-1 if style in styles else place, layer)
    stack(node)
    names = [node.name() for node in project.layerTreeRoot().children()]
    assert names == ["crossings", "permeability", "lines", "fixes"]


def test_a_raster_file_names_its_band(tmp_path, qgis_processing):
    layer = QgsRasterLayer(write(RASTER=tmp_path / "a.tif")["RASTER"])
    assert read_style("coverage").label in layer.bandName(1)


def test_crossings_that_were_not_counted_look_different():
    layer = QgsVectorLayer("Point?field=counted:int", "", "memory")
    apply_style(layer, "crossings")
    renderer, context, looks = layer.renderer(), QgsRenderContext(), []
    renderer.startRender(context, layer.fields())
    for counted in (1, 0):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([counted])
        context.expressionContext().setFeature(feature)
        [symbol] = renderer.symbolsForFeature(feature, context)
        looks.append((symbol.size(), symbol.color().alpha()))
    renderer.stopRender(context)
    assert np.greater(*looks).all()


@pytest.mark.parametrize(("animals", "violet"), [(1, True), (5, False)])
def test_points_from_one_animal_are_marked(animals, violet):
    layer = QgsVectorLayer("Point?crs=EPSG:32633&field=animals:integer", "", "memory")
    feature = QgsFeature(layer.fields())
    feature["animals"] = animals
    apply_style(layer, "points")
    marker, context = layer.renderer().symbol().symbolLayer(0), layer.createExpressionContext()
    context.setFeature(feature)
    fill = marker.dataDefinedProperties().property(QgsSymbolLayer.Property.PropertyFillColor)
    assert (fill.valueAsColor(context)[0].name() == "#c9a0ff") == violet


def test_encounters_lie_beneath_the_ranking():
    assert read_style("encounters").level < read_style("ranking").level
