"""The Python functions: one for each tool that computes. `import trackbarriers as tb` gives them.

Settings have the toolbox's names in lower case. `help()` on any function lists them all, says how
to choose them, and has an example. Results can be pickled, for joblib or multiprocessing.

`parts` holds what the functions share: reading inputs, the log, and the kinds of result.
"""

from .change import barrier_change
from .comparing import compare
from .designing import plan_study
from .encounters import classify_encounters
from .example import example_study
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
    "example_study",
    "explain_barriers",
    "find_barriers",
    "high_frequency",
    "import_tracks",
    "kernel_discontinuity",
    "measure_permeability",
    "plan_study",
    "refine_barriers",
    "resistance_raster",
    "simulate",
    "to_geodataframe",
    "work_plan",
]
