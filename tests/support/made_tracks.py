"""Tracks written out by hand, and the Wyoming study, for tests of encounters."""

import numpy as np

from trackbarriers.core.progress import Progress
from trackbarriers.core.tracks import Tracks

START = 1577836800.0


def tracks_of(*animals):
    """Each animal is a list of places, two hours apart, or a pair of places and hours."""
    pairs = [a if isinstance(a, tuple) else (a, 2.0 * np.arange(len(a))) for a in animals]
    xy = np.vstack([places for places, _ in pairs]).astype(float)
    time = START + np.rint(3600 * np.concatenate([hours for _, hours in pairs]))
    animal = np.repeat(np.arange(len(pairs)), [len(places) for places, _ in pairs])
    names = tuple(f"a{number}" for number in range(len(pairs)))
    return Tracks(xy, time, animal, names, np.arange(len(xy)), "EPSG:32633")


def line(*vertices):
    return np.array(vertices, float)


def listening():
    """A progress callback, and the list that its log goes to."""
    log = []
    return Progress(log=lambda text, _: log.append(text)), log
