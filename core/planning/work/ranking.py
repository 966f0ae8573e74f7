"""A stored ranking as stretches, each with the crossings that opening it should give back."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...crossings.verdict import BARRIER, NO_EFFECT
from ...geometry.numbering import as_text
from ...geometry.paths import path_length
from ...geometry.shapes import Shapes
from ...messages import InputError, tr
from ...progress import Progress
from .raw_estimates import shrunk

_NEEDED = ("rank", "prevented")
# The reach of a ranking that does not give its own, in metres.
_USUAL_REACH = 100.0


@dataclass(frozen=True)
class Ranking:
    """The arrays have a value for each stretch. A ranking by group has several rows for one.

    stretch    for each feature of `shapes`, its stretch
    feature    the feature that stands for it: that of the group in which it prevents most
    number     its number in the layer
    prevented  the crossings expected to come back, per km and animal-year, and their `deviation`
    rank       its best rank, or infinity if it is not one to open
    """

    shapes: Shapes
    stretch: np.ndarray
    feature: np.ndarray
    number: np.ndarray
    paths: list[list[np.ndarray]]
    length: np.ndarray
    prevented: np.ndarray
    deviation: np.ndarray
    rank: np.ndarray
    effect: np.ndarray
    reach: float

    def __len__(self) -> int:
        return len(self.feature)

    def total(self, name: str) -> np.ndarray:
        """A field of counts, summed over the groups. NaN if the layer lacks it."""
        if not self.shapes.has(name):
            return np.full(len(self), np.nan)
        return np.bincount(self.stretch, np.nan_to_num(numbers_in(self.shapes, name)))

    def most(self, name: str) -> np.ndarray:
        """The largest value of a field in any group, or NaN."""
        most = np.full(len(self), np.nan)
        np.fmax.at(most, self.stretch, numbers_in(self.shapes, name))
        return most

    def own_fields(self) -> list[str]:
        """Those that the user's barriers came with, or that were added to the ranking later."""
        names = [name.lower() for name in self.shapes.columns]
        marks = [n for n, name in enumerate(names) if name in ("stretch", "reach_m", *_NEEDED)]
        ours = {*_NEEDED, "stretch", "effect", "length_m", "prev_lo", "prev_hi", "prev_sd"}
        # As a key, the ranking's own would put the rows of a GeoPackage back in its order.
        ours.update(name for name in names if re.fullmatch(r"(ogc_)?fid(_\d+)?", name))
        if "stretch" in names and "reach_m" in names:
            ours.update(names[marks[0] : marks[-1] + 1])
        return [name for name in self.shapes.columns if name.lower() not in ours]


def read_ranking(shapes: Shapes, progress: Progress) -> Ranking:
    if not shapes.paths:
        raise InputError(tr("There are no stretches to plan for. Give BARRIERS a ranked layer."))
    if not all(map(shapes.has, _NEEDED)) or not (shapes.has("prev_sd") or shapes.has("prev_hi")):
        raise InputError(
            tr(
                "BARRIERS is not ranked: it lacks the fields 'rank', 'prevented' or 'prev_hi'. "
                "Run Classify encounters on it first, and choose its ranked barriers."
            )
        )
    prevented, deviation = _expected(shapes)
    stretch, number = _stretches(shapes)
    groups = np.bincount(stretch)
    if groups.max() > 1:
        progress.info(
            tr(
                "The ranking has {count:,} groups, which get equal weight. To plan for one of "
                "them, filter the layer first."
            ).format(count=groups.max())
        )
    rank = np.nan_to_num(numbers_in(shapes, "rank"), nan=np.inf)
    rank[rank < 1] = np.inf
    if blank := np.sum(np.isfinite(rank) & np.isnan(numbers_in(shapes, "prevented"))):
        text = tr("Ranked rows that give no gain, as their 'prevented' is blank: {count:,}.")
        progress.warn(text.format(count=blank))
    effect = _texts(shapes, "effect")
    # It may be ranked as part of a longer barrier, but animals cross it already.
    rank[effect == NO_EFFECT] = np.inf
    order = np.lexsort(
        (-prevented, effect == NO_EFFECT, effect != BARRIER, np.isinf(rank), stretch)
    )
    feature = order[np.cumsum(groups) - groups]
    best = np.full(len(groups), np.inf)
    np.minimum.at(best, stretch, rank)
    first, last = (np.searchsorted(shapes.feature, feature, side) for side in ("left", "right"))
    paths = [shapes.paths[low:high] for low, high in zip(first, last)]
    reach = numbers_in(shapes, "reach_m")
    return Ranking(
        shapes,
        stretch,
        feature,
        number[feature],
        paths,
        np.array([sum(map(path_length, own)) for own in paths]),
        np.bincount(stretch, prevented) / groups,
        np.sqrt(np.bincount(stretch, deviation**2)) / groups,
        best,
        effect[feature],
        float(np.median(reach[reach > 0])) if (reach > 0).any() else _USUAL_REACH,
    )


def numbers_in(shapes: Shapes, name: str) -> np.ndarray:
    """One of the ranking's own fields, with NaN for a blank, or throughout if it is not there."""
    values: Sequence[object] = shapes.column(name) if shapes.has(name) else [None] * shapes.count
    try:
        numbers = np.array([np.nan if value in (None, "") else value for value in values], float)
    except (TypeError, ValueError):
        raise InputError(
            tr(
                "The field '{name}' of the ranking holds text. Use the layer as Classify "
                "encounters made it."
            ).format(name=name)
        ) from None
    return np.where(np.isfinite(numbers), numbers, np.nan)


def _texts(shapes: Shapes, name: str) -> np.ndarray:
    values = shapes.column(name) if shapes.has(name) else [None] * shapes.count
    return np.array([as_text(value) for value in values], object)


def _stretches(shapes: Shapes) -> tuple[np.ndarray, np.ndarray]:
    """For each feature its stretch and that stretch's number. The rows of groups share both."""
    number = numbers_in(shapes, "stretch")
    number = np.where(np.isnan(number), shapes.row + 1, number).astype(int)
    starts = np.array([shapes.paths[n][0] for n in np.unique(shapes.feature, return_index=True)[1]])
    # Rankings that were merged repeat their numbers, and stretches that were split do too.
    keys = np.column_stack([number, starts.round(1)])
    return np.unique(keys, axis=0, return_inverse=True)[1].ravel(), number


def _expected(shapes: Shapes) -> tuple[np.ndarray, np.ndarray]:
    value = np.maximum(np.nan_to_num(numbers_in(shapes, "prevented")), 0)
    if shapes.has("prev_sd"):
        return value, np.nan_to_num(numbers_in(shapes, "prev_sd"))
    return shrunk(value, *(numbers_in(shapes, n) for n in ("prev_hi", "n_obs", "n_exp", "p_value")))
