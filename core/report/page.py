"""Puts the report's sections in order."""

from __future__ import annotations

import numpy as np

from ..messages import tr
from ..results import Detection
from ..steps import Steps
from ..tracks import Tracks
from . import sections
from .maps import maps
from .markup import tag
from .regime import classify
from .shell import page_html

# Maps and plots of a larger study are drawn from this many of its fixes, evenly spread.
MOST_DRAWN = 1_000_000
MOST_LISTED = 100


def report_html(tracks: Tracks, steps: Steps, detection: Detection) -> str:
    """The report on what `find_barriers` made of these tracks. Save it as UTF-8."""
    stride = -(-len(tracks) // MOST_DRAWN)
    fixes, drawn = tracks.xy[::stride], steps[::stride]
    lines = detection.lines
    numbered = np.argsort(-lines.fields.get("length_m", np.zeros(0)), kind="stable")[:MOST_LISTED]
    regime = classify(fixes, float(np.median(drawn.lengths())), detection.raster)
    parts = {
        tr("Map"): maps(fixes, detection, numbered),
        tr("Barriers"): sections.barriers(lines, numbered),
        **({tr("Leads"): sections.leads(detection.leads)} if detection.leads else {}),
        tr("How far to trust it"): sections.trust(regime, detection.settings["FALSE_ALARM"]),
        tr("What was read and left out"): sections.what_was_read(tracks, steps),
        tr("Fix schedule and steps"): sections.schedule(tracks, drawn),
        tr("Methods"): sections.methods(tracks, steps, detection),
    }
    opening = [tag("p", detection.summary), sections.key_figures(tracks, lines)]
    return page_html(tr("Barriers to movement"), opening, parts)
