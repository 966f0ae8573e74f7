"""Finds barriers with no tuning: the detector behind Find barriers, and behind every LINES.

Reading order: `finding` is the way in. For each area, `sighting` has `views` show `rasters` of the
tracks to the `neural_net`, follows the `ridges` of its answers, and adds the `seams` that a count
of `arms` finds. `choosing` sorts those into barriers and `leads`, after `grouping` their pieces, by
what `calibration` says they are worth. `maps` makes the coverage and the probability.
"""

from .finding import Tracer, find_barriers, tracing

__all__ = ["Tracer", "find_barriers", "tracing"]
