"""The survey: every meeting of the steps with the lines, ready to be summed or modelled."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geometry.segments import Crossings
from ...messages import InputError, tr
from ...movement.gps_error import guess_gps_error
from ...progress import Progress
from ...steps import Steps, travel_scale
from ..network import Network
from ..preparing import long_enough, within_reach
from .approaches import Approaches, find_approaches, margin_for
from .movement import Movement
from .offset import map_offset
from .step_clusters import StepClusters, find_clusters
from .width import SLIVER, bank_to_bank, closed_up, trodden_width, without_wandering


class Survey:
    """`kind` numbers the sets of steps, such as day and night, that each get a gait of their own.
    `stride` is the number of the study's steps that each given one was made from.

    offset      how far the map is out of place, in metres; it is sought unless it is given
    margin      a fix this close to a line may be on either side of it
    walked      the given steps, or longer ones made from them if they are short beside the margin
    steps       those that were judged: the same, but from bank to bank of a wide barrier
    origin      for each of these, the given step that it starts with
    approaches  of the tracks as they were made
    met         every crossing, judged or not
    """

    def __init__(
        self,
        steps: Steps,
        kind: np.ndarray,
        paths: Sequence[np.ndarray],
        gps_error: float | None,
        width: float,
        progress: Progress,
        offset: float | None = None,
        stride: int = 1,
    ) -> None:
        self.gps_error = guess_gps_error(steps) if gps_error is None else gps_error
        self.width, self.offset, self.walked = width, offset or 0.0, steps
        self.paths = within_reach(paths, steps, progress.part(0, 0.02))
        self._lay_out(progress.part(0.02, 0.08))
        if offset is None:
            self.offset = map_offset(self.walked, self.network, self.margin, progress.still())
            if self.offset:
                self._lay_out(progress.still())
        network, margin = self.network, self.margin
        self.steps = self._closed = paced = self.walked
        self._clearance, self._trodden = margin, 0.0
        if width:
            self._trodden = trodden_width(self.steps, network, width, margin)
            self.steps, parts = bank_to_bank(self.steps, network, margin, progress.part(0.08, 0.1))
            if not len(self.steps):
                raise InputError(
                    tr("Every step starts or ends on a barrier. Check BARRIER_WIDTH and GPS_ERROR.")
                )
            self._closed = closed_up(self.steps, network, margin, progress.part(0.1, 0.15))
            paced = without_wandering(self._closed, parts, network)
            self._clearance = margin * SLIVER / 2
        self.origin = np.searchsorted(steps.fix, self.steps.fix)
        movement = Movement(
            self.steps, kind[self.origin], network, progress.part(0.15, 0.3), stride
        )
        self._movement = movement.displaced(paced)
        self.approaches, self.met = self._approaches(self._closed, progress.part(0.3, 1))
        self._backward: Approaches | None = None

    def backward(self, progress: Progress) -> Approaches:
        """The approaches of the tracks played backwards."""
        if self._backward is None:
            played = replace(self._closed, start=self._closed.end, end=self._closed.start)
            self._backward = self._approaches(played, progress)[0]
        return self._backward

    def clusters(self, step: np.ndarray, progress: Progress) -> StepClusters:
        return find_clusters(self.steps, step, self.scale, progress)

    def _lay_out(self, progress: Progress) -> None:
        self.margin = margin_for(self.gps_error, self.width) + self.offset
        self.walked = long_enough(self.walked, self.margin, progress.part(0, 0.6))
        self.scale = travel_scale(self.walked)
        self.network = Network(self.paths, self.scale, self.margin, progress.part(0.6, 1))

    def _approaches(self, steps: Steps, progress: Progress) -> tuple[Approaches, Crossings]:
        return find_approaches(
            self.network, self._movement, steps, self._clearance, progress, self._trodden
        )
