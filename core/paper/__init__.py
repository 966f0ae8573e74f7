"""Algorithms 1 to 3 of Van Werde and Sanders (2024), arXiv 2412.14740.

Each `algorithm` module chooses what was left blank from the `even_steps`, runs an exact
search (`kernel`, `refine` or `strips`), and hands the points to `outcome`. Algorithms 1 and 2
compare `pairs` of samples, by `bounds` where those decide and by the exact `distance` elsewhere.
"""

from .algorithm1 import kernel_discontinuity
from .algorithm2 import refine_barriers
from .algorithm3 import high_frequency

__all__ = ["high_frequency", "kernel_discontinuity", "refine_barriers"]
