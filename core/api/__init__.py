"""The Python functions: one for each tool that computes. `import trackbarriers as tb` gives them.

Fixes may be a path, a DataFrame, a GeoDataFrame or a MovingPandas collection, and barriers a path
or a GeoDataFrame, in any CRS. Settings have the toolbox's names in lower case. A function that
reads fixes also takes the settings of `core.reading.read_tracks`, such as `track_crs`.

`parts` holds what the functions share: reading inputs, the log, and the kinds of result.
"""

from .change import barrier_change
from .comparing import compare
from .encounters import classify_encounters
from .explaining import explain_barriers
from .finding import find_barriers
from .importing import import_tracks
from .paper import high_frequency, kernel_discontinuity, refine_barriers
from .parts.frames import to_geodataframe
from .permeability import measure_permeability
from .places import crossing_places
from .resistance import resistance_raster
from .simulating import simulate
from .work import work_plan

__all__ = [
    "barrier_change",
    "classify_encounters",
    "compare",
    "crossing_places",
    "explain_barriers",
    "find_barriers",
    "high_frequency",
    "import_tracks",
    "kernel_discontinuity",
    "measure_permeability",
    "refine_barriers",
    "resistance_raster",
    "simulate",
    "to_geodataframe",
    "work_plan",
]
