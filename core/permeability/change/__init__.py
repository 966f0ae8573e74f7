"""Whether lines became easier or harder to cross, and when.

`study` is the way in. `comparing` tests one set of trials at a date, and `searching` finds a date.
"""

from .study import BarrierChange, barrier_change

__all__ = ["BarrierChange", "barrier_change"]
