"""Finds fixes that lie impossibly far out, with the track coming straight back."""

from __future__ import annotations

import numpy as np

from ...progress import Progress

# Out and back: the fixes on either side are closer than this share of the shorter leg.
RETURN_SHARE = 0.25
# A spike may be this many fixes in a row.
LONGEST_SPIKE = 3
# Impossible: this many times longer and faster than nearly all of the animal's other steps ...
MARGIN, NEARLY_ALL = 4.0, 99.5
# ... and more than a stroll, in metres a second, or else farther than an outing, in metres.
STROLL, OUTING = 0.4, 100_000.0
# Too few other steps say little of what the animal can do, and call for a wider margin.
FEWEST_STEPS, ENOUGH_STEPS, WIDE_MARGIN = 5, 20, 30.0
# Less than this many metres may be ordinary GPS error, which the methods allow for.
SHORTEST_LEG = 100.0
# Out-and-back trips are the animal's habit when they are more than this share of its fixes.
HABIT = 0.05
# Impossible for any animal: this many metres a second, over a hundred times its usual step.
TOP_SPEED, FAR = 100.0, 100.0


def find_spikes(
    xy: np.ndarray, time: np.ndarray, animal: np.ndarray, timed: bool, progress: Progress
) -> np.ndarray:
    """Whether each fix is a spike. The fixes are sorted by animal and time, without duplicates."""
    spike = np.zeros(len(time), bool)
    bounds = np.flatnonzero(np.r_[True, animal[1:] != animal[:-1], True])
    long_enough = np.diff(bounds) >= 4
    for start, end in zip(bounds[:-1][long_enough].tolist(), bounds[1:][long_enough].tolist()):
        part = progress.part(start / len(time), end / len(time))
        spike[start:end] = _of_one_animal(xy[start:end], time[start:end], timed, part)
    return spike


def _distance(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.sqrt((first[:, 0] - second[:, 0]) ** 2 + (first[:, 1] - second[:, 1]) ** 2)


def _trips(xy: np.ndarray, length: np.ndarray, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """The step that leaves, and the step that comes back, of each out-and-back trip."""
    out, back = [], []
    for away in range(1, LONGEST_SPIKE + 1):
        progress(away / LONGEST_SPIKE)
        miss = _distance(xy[away + 1 :], xy[: -away - 1])
        out.append(np.flatnonzero(miss < RETURN_SHARE * np.minimum(length[away:], length[:-away])))
        back.append(out[-1] + away)
    return np.concatenate(out), np.concatenate(back)


def _of_one_animal(xy: np.ndarray, time: np.ndarray, timed: bool, progress: Progress) -> np.ndarray:
    progress(0)
    spike = np.zeros(len(time), bool)
    length = _distance(xy[1:], xy[:-1])
    progress(0.2)
    places = [len(length) // 4, len(length) // 2]
    quartile, median = np.partition(length, places)[places]
    if length.max() < max(SHORTEST_LEG, min(MARGIN * median, FAR * quartile)):
        return spike
    speed, usual = length / np.diff(time), max(quartile, SHORTEST_LEG / 10)
    absurd = (speed > TOP_SPEED) & (length > FAR * usual) & (length > SHORTEST_LEG * FAR)
    if not timed:
        absurd &= length > OUTING

    # What the animal can do is judged without the trips that are in question.
    out, back = _trips(xy, length, progress.part(0.3, 0.6))
    others = ~absurd
    others[out] = others[back] = False
    too_long, too_fast = absurd, absurd
    if others.sum() >= FEWEST_STEPS:
        margin = MARGIN if others.sum() >= ENOUGH_STEPS else WIDE_MARGIN
        progress(0.6)
        long = length > max(margin * np.percentile(length[others], NEARLY_ALL), SHORTEST_LEG)
        progress(0.8)
        fast = speed > margin * np.percentile(speed[others], NEARLY_ALL)
        fast &= ((speed > STROLL) & timed) | (length > OUTING)
        if (long & fast).sum() <= max(2 * HABIT * len(time), 4):
            too_long, too_fast = long | absurd, (long & fast) | absurd

    # A leg across a gap may be slow, but the spike is impossible if the other leg is.
    is_long = too_long | (length > OUTING)
    impossible = is_long[out] & is_long[back] & (too_fast[out] | too_fast[back])
    home_at = -1
    for leaving, returning in sorted(zip(out[impossible].tolist(), back[impossible].tolist())):
        if leaving > home_at:  # Else this is the true track, between two spikes to one place.
            spike[leaving + 1 : returning + 1], home_at = True, returning
    # The first and last fixes have one leg only.
    spike[0] = absurd[0] and not too_long[1] and not spike[1]
    spike[-1] = absurd[-1] and not too_long[-2] and not spike[-2]
    return spike
