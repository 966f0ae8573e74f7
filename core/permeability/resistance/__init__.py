"""Measured lines as a raster of resistance, for models of connectivity.

`raster` is the way in. `grid` places the cells, `ground` checks the user's own raster, `burning`
finds the cells that stand for a line, and `circuit` says how much they must resist.
"""

from .grid import Base, Grid
from .raster import CIRCUIT, LEAST_COST, Resistance, resistance_raster

__all__ = ["CIRCUIT", "LEAST_COST", "Base", "Grid", "Resistance", "resistance_raster"]
