"""A work plan as GPX 1.1: a named waypoint and a short track for each site."""

from __future__ import annotations

import re

import numpy as np
from shapely.geometry import LineString

from ...messages import tr
from ...planning.work.planning import Plan
from .. import wording
from ..markup import Markup, tag
from .labels import own_values, stretch_text, tier_text

# Older handheld units cut a saved track off at 250 points.
_MOST_POINTS = 250
# In degrees: about a metre.
_FINEST = 1e-5
# XML has no way to write these.
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def plan_gpx(plan: Plan) -> str:
    """Save it as UTF-8. Each name starts with the site's order, so that a GPS lists them so."""
    fields, waypoints, tracks = plan.lines.fields, [], []
    digits = max(len(str(len(plan.sites))), 2)
    for index, site in enumerate(plan.sites):
        tier = fields["tier"][index]
        name = f"{index + 1:0{digits}} {tier_text(tier)}: {stretch_text(plan, index)}"
        facts = [
            (tr("Length"), wording.length(fields["length_m"][index])),
            (tr("Crossings gained"), wording.number(fields["gain"][index])),
            *own_values(plan, index),
        ]
        text = "; ".join(f"{label}: {value}" for label, value in facts)
        about = tag("name", name), tag("desc", text), tag("type", tier)
        waypoints.append(_point("wpt", fields["lon"][index], fields["lat"][index], *about))
        most = max(_MOST_POINTS // len(site.degrees), 5)
        parts = ([_point("trkpt", *at) for at in _thinned(path, most)] for path in site.degrees)
        tracks.append(tag("trk", *about, *(tag("trkseg", *part) for part in parts)))
    body = Markup("\n".join(["", *waypoints, *tracks, ""]))
    root = tag(
        "gpx",
        body,
        version="1.1",
        creator="Track Barriers",
        xmlns="http://www.topografix.com/GPX/1/1",
    )
    return _FORBIDDEN.sub(" ", f'<?xml version="1.0" encoding="UTF-8"?>\n{root}\n')


def _point(name: str, lon: float, lat: float, *children: Markup) -> Markup:
    return tag(name, *children, lat=f"{lat:.6f}", lon=f"{lon:.6f}")


def _thinned(path: np.ndarray, most: int) -> np.ndarray:
    tolerance, thinned = _FINEST, path
    while len(thinned) > most:
        thinned, tolerance = np.array(LineString(path).simplify(tolerance).coords), 2 * tolerance
    return thinned
