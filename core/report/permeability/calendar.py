"""The calendar of Measure permeability: when steps met each line, and when they crossed."""

from __future__ import annotations

import numpy as np

from ...crossings.rates.tally import once_per_row
from ...geometry.shapes import Shapes
from ...messages import tr
from ...permeability import PermeabilityStudy
from ..calendars import MOST_LINES, Meetings, calendar_table
from ..markup import Markup
from . import parts


def calendar(study: PermeabilityStudy, barriers: Shapes, listed: np.ndarray) -> Markup:
    """For the stretches of the `listed` rows, in that order, with all groups together."""
    measured, survey = study.measured, study.measured.survey
    stretches, approaches = measured.stretches, survey.approaches
    stretch = stretches.row_at(approaches.path, approaches.along)
    once = once_per_row(stretch, approaches.step)
    stretch, step = stretch[once], approaches.step[once]
    steps = survey.steps[step]
    met = Meetings(steps.time + steps.duration / 2, steps.fix, approaches.crossed[once])
    shown = dict.fromkeys(listed // (len(measured.feature) // len(stretches)))
    rows = np.array(list(shown), int)
    rows = rows[np.isin(rows, stretch)][:MOST_LINES]
    names = parts.row_names(barriers, stretches.feature, stretches.fields, rows)
    lines = {name: stretch == row for name, row in zip(names, rows)}
    if len(np.unique(stretch)) > 1:
        lines = {tr("All lines together"): np.unique(step, return_index=True)[1], **lines}
    meaning = tr(
        "A line is met by a step that crosses it, or would have if it had gone the opposite way. "
        "So on open ground about half of a bar is blue. Only steps that could be judged are shown."
    )
    return calendar_table(study.tracks, study.steps, met, lines, meaning)
