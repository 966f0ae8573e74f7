"""How easily animals cross given lines.

The work flows from `network` (the lines) and `movement` (the steps on open ground) through
`approaches` and `evidence` to `rates`; `measure` and `folds` are the two ways in.
"""

from .folds import permeability_of_folds
from .gps_error import guess_gps_error
from .measure import Permeability, measure_permeability

__all__ = ["Permeability", "guess_gps_error", "measure_permeability", "permeability_of_folds"]
