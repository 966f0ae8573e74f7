"""Steps against lines: counts, rates, avoidance, and the verdict that every tool gives.

Start at `measure`. `survey` finds the steps that met the lines, and `rates` sums them into a
permeability for each row. `folds` does the same for found lines, on held-out steps.
"""

from .folds import permeability_of_folds
from .measure import Permeability, measure_permeability

__all__ = ["Permeability", "measure_permeability", "permeability_of_folds"]
