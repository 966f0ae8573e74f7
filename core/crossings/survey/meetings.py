"""The survey: every meeting of the steps with the lines, ready to be summed or modelled."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...messages import InputError, tr
from ...movement.gps_error import guess_gps_error
from ...progress import Progress
from ...steps import Steps, travel_scale
from ..network import Network
from ..preparing import long_enough, within_reach
from .approaches import find_approaches, margin_for
from .company import Company, find_company
from .movement import Movement
from .width import SLIVER, bank_to_bank, closed_up, trodden_width, without_wandering


class Survey:
    """`kind` numbers the sets of steps, such as day and night, that each get a gait of their own.

    steps       those that were judged: the given ones, or longer ones made from them
    origin      for each of these, the given step that it starts with
    approaches  of the tracks as they were made; `backward` are those of the tracks played backwards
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
    ) -> None:
        self.gps_error = guess_gps_error(steps) if gps_error is None else gps_error
        self.width = width
        self.margin = margin = margin_for(self.gps_error, width)
        self.steps = long_enough(steps, margin, progress.part(0, 0.04))
        self.scale = travel_scale(self.steps)
        near = within_reach(paths, self.steps, progress.part(0.04, 0.06))
        self.network = network = Network(near, self.scale, margin, progress.part(0.06, 0.08))
        closed, clearance, trodden = self.steps, margin, 0.0
        paced = self.steps
        if width:
            trodden = trodden_width(self.steps, network, width, margin)
            self.steps, parts = bank_to_bank(self.steps, network, margin, progress.part(0.08, 0.1))
            if not len(self.steps):
                raise InputError(
                    tr("Every step starts or ends on a barrier. Check BARRIER_WIDTH and GPS_ERROR.")
                )
            closed = closed_up(self.steps, network, margin, progress.part(0.1, 0.15))
            paced = without_wandering(closed, parts, network)
            clearance = margin * SLIVER / 2
        self.origin = np.searchsorted(steps.fix, self.steps.fix)
        movement = Movement(self.steps, kind[self.origin], network, progress.part(0.15, 0.2))
        movement = movement.displaced(paced)
        self.approaches, self.met = find_approaches(
            network, movement, closed, clearance, progress.part(0.2, 0.6), trodden
        )
        backwards = replace(closed, start=closed.end, end=closed.start)
        self.backward, _ = find_approaches(
            network, movement, backwards, clearance, progress.part(0.6, 1), trodden
        )

    def company(self, step: np.ndarray, progress: Progress) -> Company:
        return find_company(self.steps, step, self.scale, progress)
