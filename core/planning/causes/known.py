"""Known lines as candidates: roads, rivers, railways, fences and the outlines of polygons."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...geometry.framing import inside, shaped
from ...geometry.paths import cross, unit
from ...geometry.proximity import Proximity
from ...geometry.shapes import Shapes
from ...messages import InputError, tr
from ...progress import Progress
from .evidence import FARTHEST_COPY
from .tags import Label, labels
from .transects import BIN, MISS, OFFSETS, Sighting, Transects, fit_score

# A map is taken to cover at least a square of this many reaches.
_SMALLEST_MAP = 20.0


class KnownLines:
    """Paths with a label each. `mapped` is the frame in which their map is taken as complete."""

    def __init__(
        self, paths: Sequence[np.ndarray], labels: Sequence[Label], mapped: np.ndarray, reach: float
    ) -> None:
        self._lines, self._labels, self._mapped = Proximity(paths, reach), labels, mapped
        self.rank = labels[0].rank

    def scores(self, transects: Transects) -> np.ndarray:
        row, offset, _, parallel = self._met(transects)
        # A winding river or a rough map may stray from the offset that is being followed.
        close = np.clip(2.5 - np.abs(OFFSETS - offset[:, None]) / BIN, 0, 1.5) / 1.5
        each = fit_score(close * parallel[:, None], offset[:, None])
        scores = np.full((len(transects.xy), len(OFFSETS)), MISS)
        if len(row):
            rows, first = np.unique(row, return_index=True)
            scores[rows] = np.maximum.reduceat(each, first)
        return scores

    def covers(self, xy: np.ndarray) -> np.ndarray:
        return inside(xy, self._mapped)

    def causes(self, transects: Transects, offset: np.ndarray) -> Sequence[str]:
        row, _, path = self._followed(transects, offset)
        causes = np.full(len(offset), "", object)
        causes[row] = [self._labels[index].cause for index in path]
        return causes.tolist()

    def sighting(self, transects: Transects, offset: np.ndarray) -> Sighting:
        row, exact, path = self._followed(transects, offset)
        words = np.array([self._labels[index].words for index in path], object)
        usual = Counter(words.tolist()).most_common(1)[0][0] if len(row) else ""
        return Sighting(usual, transects.take(row[words == usual]), exact[words == usual])

    def _met(self, transects: Transects) -> tuple[np.ndarray, ...]:
        """For each meeting with a known line: the transect, offset, path and how parallel it is."""
        met = self._lines.crossings(transects.xy - transects.left, transects.xy + transects.left)
        segments = self._lines.segments
        sine = cross(unit(transects.left[met.step]), unit(segments.vector[met.segment]))
        return met.step, 2 * met.on_step - 1, segments.path[met.segment], np.abs(sine)

    def _followed(self, transects: Transects, offset: np.ndarray) -> tuple[np.ndarray, ...]:
        """The transect, offset and path of the meeting that fits best, where there is one."""
        row, exact, path, parallel = self._met(transects)
        astray = np.maximum(np.abs(exact - offset[row]) / BIN, 1)
        order = np.lexsort((-fit_score(parallel / astray, exact), row))
        best = order[np.unique(row[order], return_index=True)[1]]
        return row[best], exact[best], path[best]


def known_candidates(
    layers: Sequence[tuple[str, Shapes]],
    name_field: str,
    xy: np.ndarray,
    reach: float,
    progress: Progress,
) -> list[KnownLines]:
    """A candidate for each kind in each named layer, so that many paths do not hide a motorway.

    `xy` are the middles of the transects. The likeliest kinds of barrier come first.
    """
    if name_field and layers and not any(layer.has(name_field) for _, layer in layers):
        layers[0][1].column(name_field)
    margin = (FARTHEST_COPY + 1) * reach
    low, high = xy.min(axis=0) - margin, xy.max(axis=0) + margin
    candidates = []
    for name, layer in layers:
        progress(0)
        if layer.kind == "point":
            text = tr("The known layer '{name}' holds points. Choose layers of lines or polygons.")
            raise InputError(text.format(name=name))
        named = labels(layer, name, name_field)
        if absent := sum(not label.there for label in named):
            text = tr("Left out of '{name}' as tunnels, or as not built: {count:,}.")
            progress.info(text.format(name=name, count=absent))
        kinds: dict[tuple[int, str], list[tuple[np.ndarray, Label]]] = {}
        for path, label in zip(layer.paths, (named[row] for row in layer.feature)):
            if label.there and (path.max(axis=0) >= low).all() and (path.min(axis=0) <= high).all():
                kinds.setdefault((label.rank, label.kind), []).append((path, label))
        if not kinds:
            text = tr(
                "The known layer '{name}' has no line near the barriers. Check that it is of the "
                "same area, and has the right CRS."
            )
            progress.warn(text.format(name=name))
            continue
        mapped = _mapped(np.vstack([xy, *layer.paths]), reach)
        for key in sorted(kinds):
            paths, own = zip(*kinds[key])
            candidates.append(KnownLines(paths, own, mapped, reach))
    return sorted(candidates, key=lambda candidate: candidate.rank)


def _mapped(xy: np.ndarray, reach: float) -> np.ndarray:
    """A copy that was moved off the edge of a dense map must not count as far from every road."""
    half = np.outer([-1, 1], [1, 1]) * _SMALLEST_MAP * reach / 2
    xy = np.vstack([xy, (xy.min(axis=0) + xy.max(axis=0)) / 2 + half])
    return shaped(np.array([xy.min(axis=0), xy.max(axis=0)]), 0.5, 2.0)
