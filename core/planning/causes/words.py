"""Causes in words, for `detail` and the log."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...geometry.paths import norm
from ...messages import tr
from .transects import Sighting

_MOST_LOGGED = 20


def placed(sighting: Sighting) -> str:
    """Such as "motorway E411, 90 m to the west"; empty if nothing was sighted."""
    if not sighting.words:
        return ""
    vectors = sighting.offset[:, None] * sighting.transects.left
    metres, (east, north) = round(float(np.median(norm(vectors))), -1), vectors.mean(axis=0)
    if not metres:
        return tr("{cause}, on the line").format(cause=sighting.words)
    # Round a bend, or where it changes sides, it lies in no one direction.
    if np.hypot(east, north) < norm(vectors).mean() / 2:
        return tr("{cause}, {metres:.0f} m away").format(cause=sighting.words, metres=metres)
    compass = [
        *(tr("east"), tr("north-east"), tr("north"), tr("north-west")),
        *(tr("west"), tr("south-west"), tr("south"), tr("south-east")),
    ]
    side = compass[round(float(np.arctan2(north, east)) / (np.pi / 4)) % 8]
    text = tr("{cause}, {metres:.0f} m to the {side}")
    return text.format(cause=sighting.words, metres=metres, side=side)


def length_by_cause(causes: np.ndarray, lengths: np.ndarray) -> list[str]:
    """A line of the log for each cause, the longest first."""
    totals: Counter[str] = Counter()
    for cause, length in zip(causes, lengths):
        totals[cause] += length
    lines = [
        f"{cause}: {length / 1000:.1f} km ({length / lengths.sum():.0%})"
        for cause, length in totals.most_common(_MOST_LOGGED)
    ]
    if (more := len(totals) - _MOST_LOGGED) > 0:
        lines.append(tr("Names not listed: {count:,}.").format(count=more))
    return lines
