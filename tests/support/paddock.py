"""A small study for tests of whole workflows: a square paddock cut in two by a fence."""

from pathlib import Path
from typing import NamedTuple

import numpy as np
from drawn_layers import drawn, ring_text
from qgis.core import QgsVectorFileWriter

from trackbarriers.core.simulation import Barrier, simulate

CORNER = np.array([500_000, 6_650_000])
OUTLINE = CORNER + np.array([[0, 0], [3000, 0], [3000, 3000], [0, 3000], [0, 0]])
FENCE = CORNER + np.array([[1500, 0], [1500, 3000]])
STEP_SCALE = 150


class Paddock(NamedTuple):
    """The paths of its files. The fixes are a table in EPSG:32633."""

    fixes: str
    area: str
    fence: str


def write_paddock(folder: Path, fixes=400):
    tracks = simulate([OUTLINE], [Barrier(FENCE)], animals=20, fixes=fixes, step_scale=STEP_SCALE)
    times = np.datetime_as_string(tracks.time.astype("datetime64[s]"))
    rows = zip(tracks.animal, times, *tracks.xy.round(1).T)
    lines = ["id,timestamp,x,y", *(",".join(map(str, row)) for row in rows)]
    files = Paddock(*(str(folder / name) for name in ("gps på.csv", "area.gpkg", "fence.gpkg")))
    Path(files.fixes).write_text("\n".join(lines))
    for path, kind, wkt in (
        (files.area, "Polygon", f"Polygon({ring_text(OUTLINE)})"),
        (files.fence, "LineString", f"LineString{ring_text(FENCE)}"),
    ):
        layer, options = drawn(kind, [(wkt,)]), QgsVectorFileWriter.SaveVectorOptions()
        QgsVectorFileWriter.writeAsVectorFormatV3(layer, path, layer.transformContext(), options)
    return files


def distance_to_barriers(xy):
    """From each position to the fence or the outline."""
    x, y = (np.asarray(xy) - CORNER).T
    return np.abs([x, x - 1500, x - 3000, y, y - 3000]).min(axis=0)
