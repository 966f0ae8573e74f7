"""Approaches as Bernoulli trials: the chance that each crossed, at any permeability.

Animals that walk to a river by day and leave it at night would seem, from their steps and the
reverses of those, to find it harder at night. Played backwards, the tracks show the opposite,
while a real effect shows both ways. So both count, at half weight, and such comings and goings
cancel.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ...crossings.rates.tally import once_per_row
from ...crossings.summary import FEW_ANIMALS
from ...crossings.survey.approaches import Approaches, join_approaches
from ...crossings.survey.meetings import Survey
from ...crossings.survey.model import RESISTANCES
from ...crossings.survey.step_clusters import StepClusters
from ...progress import Progress

# The odds against crossing are 1 + resistance * hindrance, where the hindrance of a step hardly
# depends on the resistance. So it is what is tabulated, at all but open ground and a wall.
_NODES = np.log(RESISTANCES[1:-1])
_WIDEST = 40.0
# A line gets a level of its own from this many trials.
_OWN_LEVEL = 40
_PERIODS = 24


class Trials(NamedTuple):
    """One entry per approach. Permeability is taken as a `level`: its log, per step scale.

    step       index into the survey's steps
    time       the middle of the step
    line       the line or stretch that it met
    joint      whether another line alongside shares the credit
    backward   whether it is of the tracks played backwards
    share      its weight in the likelihood
    even       the log odds of crossing on open ground
    hindrance  its log at each of the `_NODES`
    """

    step: np.ndarray
    time: np.ndarray
    line: np.ndarray
    crossed: np.ndarray
    joint: np.ndarray
    backward: np.ndarray
    share: np.ndarray
    even: np.ndarray
    hindrance: np.ndarray
    clusters: StepClusters

    def take(self, keep: np.ndarray) -> Trials:
        return Trials._make([*(column[keep] for column in self[:-1]), self.clusters.take(keep)])

    def once(self) -> Trials:
        """With each step in one trial only, though it met several lines that lie together."""
        return self.take(np.unique(self.keys(), return_index=True)[1])

    def keys(self) -> np.ndarray:
        """A number for each step and way of playing it."""
        return 2 * self.step + self.backward

    def counted(self) -> np.ndarray:
        """Whether each is one of the crossings that `n_obs` counts."""
        return self.crossed & ~self.backward

    def periods(self) -> np.ndarray:
        """Numbers the trials by long spells of time, each with about as many of them."""
        return np.searchsorted(np.sort(self.time), self.time) * _PERIODS // len(self.time)

    def log_odds(self, level: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Of each trial's crossing, and how fast they rise with the level."""
        resistance = np.clip(-level, -_WIDEST, _WIDEST)
        place = np.interp(resistance, _NODES, np.arange(len(_NODES)))
        node = np.minimum(place.astype(int), len(_NODES) - 2)
        cell = np.arange(len(node)) * len(_NODES) + node
        below = self.hindrance.take(cell)
        rise = self.hindrance.take(cell + 1) - below
        against = np.exp(resistance + below + (place - node) * rise)
        inside = (resistance > _NODES[0]) & (resistance < _NODES[-1])
        slope = (1 + inside * rise / np.diff(_NODES)[node]) * against / (1 + against)
        return self.even - np.log1p(against), slope

    def deviances(self, log_odds: np.ndarray) -> np.ndarray:
        """Minus twice the log likelihood of each trial."""
        return 2 * self.share * (np.log1p(np.exp(log_odds)) - self.crossed * log_odds)


def trials_of(
    survey: Survey, line_of: Callable[[Approaches], np.ndarray], progress: Progress
) -> Trials:
    """The survey's approaches in order of line, with one trial for a step, a way and a line."""
    both = join_approaches([survey.approaches, survey.backward(progress)])
    line, backward = line_of(both), np.arange(len(both.step)) >= len(survey.approaches.step)
    entry = once_per_row(line, 2 * both.step + backward)
    approaches = both.take(entry)
    against = (1 - approaches.bounced.astype(float)) / np.maximum(approaches.direct, 1e-30)
    hindrance = np.maximum(against[:, 1:-1] / against[:, :1] - 1, 1e-9) / RESISTANCES[1:-1]
    steps = survey.steps[approaches.step]
    return Trials(
        approaches.step,
        steps.time + steps.duration / 2,
        line[entry],
        approaches.crossed,
        approaches.joint,
        backward[entry],
        np.full(len(entry), 0.5),
        -np.log(against[:, 0]),
        np.log(hindrance).astype(np.float32),
        survey.clusters(approaches.step, progress),
    )


def line_columns(trials: Trials, most: int = 30) -> np.ndarray:
    """A 0/1 column for each of the lines that were tried most, or none if there is one line.

    With these in a model, animals that move on to an easier line do not make the first seem easier.
    """
    lines, counts = np.unique(trials.line, return_counts=True)
    busiest = np.argsort(-counts, kind="stable")[: most if len(lines) > 1 else 0]
    return (trials.line[:, None] == lines[busiest[counts[busiest] >= _OWN_LEVEL]]).astype(float)


def herd_columns(trials: Trials) -> np.ndarray:
    """Like `line_columns`, for animals or herds if they are few: they are then assumed to differ
    half as much as lines do, so that one animal replacing another is not taken for an effect.
    """
    herds = np.unique(trials.clusters.herd)
    return (
        trials.clusters.herd[:, None] == herds[: len(herds) * (1 < len(herds) < FEW_ANIMALS)]
    ) / 2
