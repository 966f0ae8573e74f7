"""How easily animals cross given lines, what changes that, and what it means for connectivity.

It builds on `core/crossings`. `regression` models the crossings, for `covariates` and `change`.
Each tool has one way in: `study_permeability`, `barrier_change` and `resistance_raster`.
"""

from ..crossings.folds import permeability_of_folds
from ..crossings.measure import Permeability, measure_permeability
from ..movement.gps_error import guess_gps_error
from .change import BarrierChange, barrier_change
from .covariates.sources import covariate_names
from .resistance import Resistance, resistance_raster
from .study import PermeabilityStudy, study_permeability

__all__ = [
    "BarrierChange",
    "Permeability",
    "PermeabilityStudy",
    "Resistance",
    "barrier_change",
    "covariate_names",
    "guess_gps_error",
    "measure_permeability",
    "permeability_of_folds",
    "resistance_raster",
    "study_permeability",
]
