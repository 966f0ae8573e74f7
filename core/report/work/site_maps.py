"""The sites of a work plan on maps: all together, and each from close by."""

from __future__ import annotations

import numpy as np

from ...geometry.paths import path_length
from ...messages import tr
from ...planning.work.planning import ACT, Plan
from ..markup import Markup
from ..stretch_map import GREY, Pen, close_ups, stretch_map

_MOST_NUMBERED = 40


class SiteMaps:
    def __init__(self, plan: Plan) -> None:
        self._dots = plan.visits.xy
        others = [path for own in plan.ranking.paths for path in own]
        self._paths = [*plan.lines.paths, *others]
        acts = plan.lines.fields["tier"][plan.owners] == ACT
        self._pen = np.concatenate([1 + acts, np.zeros(len(others))]).astype(int)
        self._boxes = np.array([[path.min(axis=0), path.max(axis=0)] for path in self._paths])
        # As in plan.qml.
        self._pens = [
            Pen(tr("Other barriers"), GREY, 1.0),
            Pen(tr("To inspect"), "#e2d0ff"),
            Pen(tr("To open"), "#7020c8"),
        ]
        lengths = np.array([path_length(path) for path in plan.lines.paths])
        parts = (np.flatnonzero(plan.owners == index) for index in range(len(plan.sites)))
        self._longest = [int(own[lengths[own].argmax()]) for own in parts]

    def overview(self) -> Markup:
        numbers = {path: n for n, path in enumerate(self._longest[:_MOST_NUMBERED], 1)}
        title = tr("Numbers are those of the sheets")
        return stretch_map(self._dots, self._paths, self._pen, self._pens, title, numbers)

    def close_up(self, index: int) -> Markup:
        own = self._longest[index]
        margin = 2 * path_length(self._paths[own]) + 500
        low, high = self._boxes[own] + [[-margin], [margin]]
        near = np.flatnonzero(
            ((self._boxes[:, 1] >= low) & (self._boxes[:, 0] <= high)).all(axis=1)
        )
        place = {path: n for n, path in enumerate(near.tolist())}
        numbered = [(index + 1, own), *enumerate(self._longest, 1)]
        numbers = {place[path]: n for n, path in numbered if path in place}
        caption = tr("North is up. Dark: to open. Pale: to inspect.")
        if len(self._dots):
            caption = f"{caption} {tr('Dots are encounters.')}"
        paths = [self._paths[n] for n in near]
        captions = {place[own]: caption}
        return close_ups(self._dots, paths, self._pen[near], self._pens, captions, numbers)
