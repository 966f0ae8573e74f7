"""Finds barriers with no tuning: the detector behind Find barriers, and behind every LINES.

Reading order: `finding` is the way in. For each area, `sighting` has `views` show `rasters` of the
tracks to the `network`, and follows the `ridges` of its answers. `calibration` says what they are
worth, and `maps` makes the coverage and the probability.
"""

from .finding import Tracer, find_barriers, tracing

__all__ = ["Tracer", "find_barriers", "tracing"]
