"""New animals made from the tracks of a few, for a study that has yet to be done.

Each new animal repeats a spell of one real animal's steps, under a move of its own. So its rests,
headings and range are real, it uses about the same ground, and no line means anything to it.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geometry.cells import expand
from ..geometry.paths import as_complex, as_xy
from ..geometry.proximity import Proximity
from ..progress import Progress
from ..steps import Steps, make_steps, steps_between, travel_scale, usual_interval
from ..tracks import Tracks
from .moving import Moves, moved_tracks, random_moves
from .strides import thinned

MONTH = 365.25 * 86400 / 12
# In seconds: a longer pause lies between two deployments, and is not time spent tracking.
_LONGEST_PAUSE = 2 * 86400.0
# In step scales: this close to a line is beside it. So many fixes in all are used to tell.
_NEAR, _SAMPLE = 2.0, 1500
# The largest power of its time near the lines by which a move is favoured. More would leave few.
_MOST_FAVOUR = 1.5


class Donors:
    """The real animals, with fixes no closer than about `finest` seconds.

    interval  the usual time between the fixes that were kept, and `scale` their step scale
    seconds   for each donor, how long it was tracked
    homes     for each donor, the middle of its range, and `spread` its deviation along one axis
    """

    def __init__(self, tracks: Tracks, finest: float, progress: Progress) -> None:
        steps = make_steps(tracks, progress.still())
        if usual_interval(steps) < finest / 1.5:
            slower = thinned(steps, finest, progress.still())
            first = np.flatnonzero(slower.follows()) - 1
            if len(first):
                tracks = tracks.take(slower.fix)
                steps = steps_between(tracks, first, first + 1)
        self.tracks, self.steps = tracks, steps
        self.interval, self.scale = usual_interval(steps), travel_scale(steps)
        self._moves = random_moves(steps, self.scale or 1.0, progress.still())
        self._donor = donor = np.unique(steps.animal, return_inverse=True)[1]
        pause = np.append(np.diff(steps.time), 0) * (np.diff(donor, append=-1) == 0)
        taken = np.maximum(np.minimum(pause, _LONGEST_PAUSE), steps.duration)
        self._clock = np.append(0, np.cumsum(taken))
        self.seconds = np.bincount(donor, taken)
        self._begins = np.cumsum(self.seconds) - self.seconds
        place, count = as_complex(steps.start), np.bincount(donor)
        self.homes = (np.bincount(donor, place.real) + 1j * np.bincount(donor, place.imag)) / count
        self.spread = np.sqrt(np.bincount(donor, abs(place - self.homes[donor]) ** 2) / count / 2)
        # New ranges lie about the donors' with 2/n of their covariance. With the donors' own
        # scatter that makes 1 + 1/n of it, which is what to expect of one more animal.
        size = (len(count), self._moves.draws)
        apart = (self.homes - self.homes.mean()) * np.sqrt(2 / size[0] / max(size[0] - 1, 1))
        scatter = np.linalg.qr(as_xy(apart), mode="r")
        draws = np.random.RandomState(0).standard_normal((*size, len(scatter)))
        self._away = as_complex(draws @ scatter)
        self._chance = np.ones(size)
        self._chance[:, 0] = 0

    def keep_near(self, lines: Proximity) -> int:
        """Favour the moves that leave animals as much beside the `lines` as the donors were.

        Moving spreads animals out, away from lines that run through their favourite ground. It is
        the time spent near that counts and never the crossings, so the lines stay open ground.
        It gives the number of donors that were beside them.
        """
        counts = np.bincount(self._donor)
        evenly = np.linspace(0, 1, max(_SAMPLE // len(counts), 20), endpoint=False)
        step = (np.cumsum(counts) - counts)[:, None] + (counts[:, None] * evenly).astype(int)
        place, moves = as_complex(self.steps.start[step]), self._moves
        patch, near = moves.patch[step], np.empty(self._away.shape)
        for move in range(moves.draws):
            xy = as_xy(moves.moved(place, patch, move) + self._away[:, move, None] * (move > 0))
            distance = lines.distance(xy.reshape(-1, 2), _NEAR * self.scale)
            near[:, move] = np.isfinite(distance).reshape(step.shape).mean(axis=1)
        for power in np.linspace(0, _MOST_FAVOUR, 16):
            self._chance[:, 1:] = (near[:, 1:] + 1 / len(evenly)) ** power
            if np.average(near, axis=1, weights=self._chance).mean() >= near[:, 0].mean():
                break
        return int(np.count_nonzero(near[:, 0]))

    def settle(self, places: np.ndarray) -> None:
        """Let new animals live within about a range's radius of some other `places`."""
        rng, size = np.random.RandomState(0), self._away.shape
        around = as_complex(rng.standard_normal((*size, 2))) * self.spread[:, None]
        self._away = rng.choice(as_complex(places), size) + around - self.homes[:, None]

    def new_animals(
        self, count: int, seconds: float, rng: np.random.Generator
    ) -> tuple[Tracks, np.ndarray]:
        """`count` animals tracked for so many `seconds`, and the fixes at which their steps start.

        A donor is chosen by how much of the time it can fill. If its track runs out, it starts
        again about a step aside. Tracks are torn there and between patches, so take the steps from
        `recorded`.
        """
        length = np.minimum(self.seconds, seconds)
        donor = rng.choice(len(length), count, p=length / length.sum())
        odds = np.cumsum(self._chance[donor], axis=1)
        move = np.sum(odds <= rng.random((count, 1)) * odds[:, -1:], axis=1)
        animal, lap = expand(np.ceil(seconds / length[donor] - 1e-9).astype(int))
        own, move = donor[animal], move[animal]
        lasts = np.minimum(length[own], seconds - lap * length[own])
        begins = self._begins[own] + rng.random(len(own)) * (self.seconds[own] - lasts)
        first, last = np.searchsorted(self._clock[:-1], np.array([begins, begins + lasts]) - 1e-3)
        spell, rank = expand(last - first)
        step, known = first[spell] + rank, self._moves
        if not len(step):
            return self.tracks.take(step), step

        away = self._away[own, move] + self.scale * as_complex(rng.standard_normal((len(own), 2)))
        keys, patch = np.unique(spell * len(known.centre) + known.patch[step], return_inverse=True)
        each, ground = np.divmod(keys, len(known.centre))
        turn, shift = known.turn[move[each], ground], known.shift[move[each], ground] + away[each]
        moves = Moves(patch, known.centre[ground], turn[None], shift[None])
        moved, steps = moved_tracks(self.tracks, self.steps[step], moves, 0)

        of_step = np.searchsorted(steps.fix, np.arange(len(moved)), "right") - 1
        since = self._clock[step] - (begins - lap * length[own])[spell] - steps.time
        # A second's pause at each tear keeps the steps on either side of it from being joined.
        time = moved.time + since[of_step] + moved.animal
        wearer = animal[spell[of_step]]
        return replace(moved, time=time, animal=wearer, names=("",) * count), steps.fix


def recorded(tracks: Tracks, first: np.ndarray, interval: float) -> Steps:
    """The steps that start at the fixes `first`, as a collar sees them every `interval` seconds."""
    steps = steps_between(tracks, first, first + 1)
    return thinned(steps, interval) if len(steps) else steps
