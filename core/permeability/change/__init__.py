"""Whether lines became easier or harder to cross, and when.

`study` is the way in. `rows` sends each line's trials to `comparing`, which tests them at a date,
or to `searching`, which finds one.
"""

from .study import BarrierChange, barrier_change

__all__ = ["BarrierChange", "barrier_change"]
