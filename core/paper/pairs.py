"""Which pairs of regions have kernels at least a threshold apart: by bounds first, then exactly."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..messages import InputError, tr
from ..progress import Progress
from .bounds import Samples
from .distance import Bracket, wasserstein
from .sinkhorn import tight_bounds

# A distance this close below the threshold, as a share of it, is a tie that rounding has broken.
TIE = 1e-9
# A bound only decides a pair when it clears the threshold by this share.
_MARGIN = 1e-6
_WAVES = 6


@dataclass(frozen=True)
class Rule:
    """When two regions differ. With `min_steps` 1 this is the paper's W_u >= threshold."""

    threshold: float
    truncation: float
    min_steps: float

    def compared(self, one: np.ndarray, other: np.ndarray) -> np.ndarray:
        """From the numbers of steps in two regions, whether their kernels are compared."""
        return np.minimum(one, other) >= self.min_steps

    def against_empty(self, one: np.ndarray, other: np.ndarray) -> np.ndarray:
        """Whether one region is visited and one empty, which puts them `truncation` apart."""
        return (np.minimum(one, other) == 0) & (np.maximum(one, other) >= self.min_steps)

    def reachable(self) -> bool:
        return self.truncation >= self.threshold

    def settings(self) -> dict[str, float]:
        return {name.upper(): value for name, value in vars(self).items()}


def flag_pairs(
    samples: Samples,
    pairs: np.ndarray,
    owners: np.ndarray,
    flagged: np.ndarray,
    rule: Rule,
    progress: Progress,
) -> int:
    """Set `flagged` for the owners of every pair that differs, and count the solver's runs.

    `pairs` and `owners` have two rows. A pair whose owners are both flagged no longer matters.
    """
    threshold, truncation = rule.threshold * (1 - TIE), rule.truncation
    high, low = threshold * (1 + _MARGIN), threshold * (1 - _MARGIN)
    if np.isinf(truncation):
        flagged[owners[:, samples.mean_gap(*pairs) >= high]] = True
    left = np.flatnonzero(~flagged[owners].all(axis=0))
    if not len(left):
        return 0
    upper = samples.coupling_cost(pairs[0, left], pairs[1, left], truncation)
    left = left[upper >= low]
    if np.isfinite(truncation):
        lower = samples.ramp_gap(pairs[0, left], pairs[1, left], truncation)
        flagged[owners[:, left[lower >= high]]] = True
        left = left[~flagged[owners[:, left]].all(axis=0)]

    def settled(index: np.ndarray, lower: np.ndarray, upper: np.ndarray) -> np.ndarray:
        flagged[owners[:, index[lower >= high]]] = True
        return (upper < low) | flagged[owners[:, index]].all(axis=0)

    upper = tight_bounds(samples, pairs, left, truncation, settled, progress)[1]
    # The likeliest pairs go first, since each one that differs can spare the solver others.
    left = left[np.argsort(-upper)[: np.count_nonzero(upper >= low)]]

    def decides(bracket: Bracket) -> bool:
        return bracket.lower >= threshold or bracket.upper < threshold

    solved, undecided = 0, []
    for (one, other), (first, second) in zip(pairs[:, left].T.tolist(), owners[:, left].T.tolist()):
        if not (flagged[first] and flagged[second]):
            progress(0)
            solved += 1
            bracket = wasserstein(samples[one], samples[other], truncation, decides, progress)
            if bracket.lower >= threshold:
                flagged[first] = flagged[second] = True
            elif not decides(bracket):
                undecided.append((first, second, one, other, bracket))
    for first, second, one, other, bracket in undecided:
        if not (flagged[first] and flagged[second]):
            raise _too_crowded(len(samples[one]), len(samples[other]), bracket)
    return solved


def largest_distances(
    samples: Samples, pairs: np.ndarray, known: np.ndarray, truncation: float, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """For each sample, the largest of `known` and its distances to those it is paired with.

    Returns a lower and an upper value, which differ only for samples too crowded to solve.
    """
    lower, upper = known.copy(), known.copy()
    ceiling = samples.coupling_cost(pairs[0], pairs[1], truncation) * (1 + _MARGIN)
    floor = known.copy()

    def outdone(index: np.ndarray, least: np.ndarray, most: np.ndarray) -> np.ndarray:
        np.maximum.at(floor, pairs[:, index], np.array([least, least]))
        return most < floor[pairs[:, index]].min(axis=0)

    # Pairs that are likely to hold a cell's record go first, so that the rest are soon outdone.
    for wave in np.array_split(np.argsort(-ceiling), _WAVES):
        wave = wave[ceiling[wave] >= floor[pairs[:, wave]].min(axis=0)]
        most = tight_bounds(samples, pairs, wave, truncation, outdone, progress)[1]
        ceiling[wave] = np.minimum(ceiling[wave], most)
    order = np.argsort(-ceiling)
    order = order[ceiling[order] >= floor[pairs[:, order]].min(axis=0)]
    for (one, other), most in zip(pairs[:, order].T.tolist(), ceiling[order].tolist()):
        record = min(lower[one], lower[other])
        if min(most, truncation) > record:
            progress(0)

            def beaten(bracket: Bracket, record: float = record) -> bool:
                return bracket.upper <= record

            bracket = wasserstein(samples[one], samples[other], truncation, beaten, progress)
            for sample in (one, other):
                lower[sample] = max(lower[sample], bracket.lower)
                upper[sample] = max(upper[sample], bracket.upper)
    return lower, upper


def _too_crowded(one: int, other: int, bracket: Bracket) -> InputError:
    return InputError(
        tr(
            "Two neighbouring regions hold {one:,} and {other:,} steps, too many to compare "
            "exactly. Their distance is between {lower:.6g} and {upper:.6g} m, and so is the "
            "threshold. Use a THRESHOLD just outside that range, or a smaller CELL_SIZE."
        ).format(one=one, other=other, lower=bracket.lower, upper=bracket.upper)
    )
