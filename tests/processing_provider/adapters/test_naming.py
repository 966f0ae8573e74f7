import pytest
from drawn_layers import drawn
from qgis.core import QgsProject


@pytest.mark.usefixtures("provider", "qgis_new_project")
@pytest.mark.parametrize("saved", [False, True])
def test_the_layers_of_later_runs_are_numbered(tmp_path, saved):
    import processing

    line = drawn("LineString", [("LineString(500000 6000000, 500000 6001000)",)])
    for number in range(3):
        folder = tmp_path / str(number)
        folder.mkdir()
        output = str(folder / "causes.gpkg") if saved else "TEMPORARY_OUTPUT"
        processing.runAndLoadResults("trackbarriers:explain", {"BARRIERS": line, "OUTPUT": output})
    first, *later = sorted(layer.name() for layer in QgsProject.instance().mapLayers().values())
    assert later == [f"{first} (2)", f"{first} (3)"]
