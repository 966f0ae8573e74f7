"""BaBA 2.4 written out fix by fix, with shapely for the geometry. Slow, and easy to check."""

import itertools
import math
import statistics
from fractions import Fraction

import numpy as np
from shapely.geometry import LineString, MultiLineString, Point

ALTERED = ("Bounce", "Back_n_forth", "Trace", "Trapped")


def straightness(xy):
    length = sum(math.dist(a, b) for a, b in zip(xy, xy[1:]))
    return math.dist(xy[0], xy[-1]) / length if length else math.nan


def crossings(xy, features):
    total = 0
    for feature in features:
        points = set()
        for a, b in zip(xy, xy[1:]):
            shared = feature.intersection(Point(a) if a == b else LineString([a, b]))
            for part in getattr(shared, "geoms", [shared]):
                points |= {(round(x, 6), round(y, 6)) for x, y in part.coords}
        total += len(points)
    return total


def delimit(hours, near, interval, tolerance):
    groups = []
    for fix in near:
        excess = round(hours[fix] - hours[groups[-1][-1]] - interval, 1) if groups else None
        if excess == 0:
            groups[-1].append(fix)
        elif groups and interval <= excess <= tolerance:
            groups[-1] += range(groups[-1][-1] + 1, fix + 1)
        else:
            groups.append([fix])
    return groups


def baseline(hours, xy, usable, own, interval, window):
    start, end = hours[own[0]], hours[own[-1]]
    runs = []
    for fix in usable:
        if start - window / 2 <= hours[fix] <= end + window / 2:
            if not runs or round(hours[fix] - hours[runs[-1][-1]], 1) != interval:
                runs.append([])
            runs[-1].append(fix)
    n = math.floor((end - start) / interval)
    values = [
        straightness([xy[member] for member in run[place : place + n + 1]])
        for run in runs
        for place, fix in enumerate(run)
        if hours[run[-1]] - hours[fix] >= end - start and place + n < len(run)
    ]
    return [value for value in values if not math.isnan(value)]


def classify(tracks, features, reach, interval, **settings):
    """One dict for each encounter. `features` holds the list of paths of each feature."""
    lines = [MultiLineString([path.tolist() for path in parts]) for parts in features]
    found = []
    for animal in np.unique(tracks.animal):
        hours = [Fraction(int(time), 3600) for time in tracks.time[tracks.animal == animal]]
        xy = [tuple(place) for place in tracks.xy[tracks.animal == animal].tolist()]
        close = [
            [i for i, line in enumerate(lines) if line.distance(Point(p)) <= reach] for p in xy
        ]
        near = [fix for fix, some in enumerate(close) if some]
        for event in _of_animal(hours, xy, near, lines, Fraction(interval), **settings):
            found.append({**event, "animal": animal, "features": close[event["first"]]})
    return found


def _of_animal(
    hours,
    xy,
    near,
    lines,
    interval,
    short_time=4,
    trapped_time=36,
    window=168,
    tolerance=0,
    max_crossings=0,
    sd_multiplier=1,
    exclude_buffer=False,
):
    groups = delimit(hours, near, interval, tolerance)
    removed = set(itertools.chain(*groups)) if exclude_buffer else set()
    usable = [fix for fix in range(len(xy)) if fix not in removed]
    for own in groups:
        duration, path = hours[own[-1]] - hours[own[0]], own
        if duration <= short_time:
            path = [fix for fix in (own[0] - 1, *own, own[-1] + 1) if 0 <= fix < len(xy)]
        crossed = crossings([xy[fix] for fix in path], lines)
        s, mean, sd = straightness([xy[fix] for fix in own]), math.nan, math.nan
        if duration <= short_time:
            at_end = len(path) < len(own) + 2
            name = "Quick_Cross" if crossed else "unknown" if at_end else "Bounce"
        elif duration > trapped_time:
            name = "Trapped"
        else:
            values = baseline(hours, xy, usable, own, interval, Fraction(window))
            mean = statistics.fmean(values) if values else math.nan
            sd = statistics.stdev(values) if len(values) > 1 else math.nan
            if len(values) < (window / interval + 1) / 4 or math.isnan(s + sd):
                name = "unknown"
            elif abs(s - mean) <= sd_multiplier * sd + 1e-9:
                name = "Average_Movement"
            elif crossed > max_crossings:
                name = "unknown"
            else:
                name = "Back_n_forth" if s < mean else "Trace"
        numbers = {"crossings": crossed, "straight": s, "base_mean": mean, "base_sd": sd}
        yield {"first": own[0], "hours": float(duration), "class": name, **numbers}


def index(encounters, ids, min_encounters):
    """The number of encounters and the index of each id, in order of first appearance."""
    totals, raws = [], []
    for barrier in dict.fromkeys(ids):
        own = [e for e in encounters for feature in e["features"] if ids[feature] == barrier]
        altered = sum(e["class"] in ALTERED for e in own) * len({e["animal"] for e in own})
        totals.append(len(own))
        raws.append(altered / len(own) if len(own) >= max(min_encounters, 1) else math.nan)
    known = [raw for raw in raws if not math.isnan(raw)] or [0]
    span = max(known) - min(known) or math.nan
    return totals, [(raw - min(known)) / span for raw in raws]
