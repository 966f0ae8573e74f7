"""Finds each named covariate: a column of the fixes, a field of the barriers, or built in."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...crossings.survey.pace import in_bins
from ...geometry.shapes import Shapes
from ...messages import InputError, tr
from ...movement import sun
from ...movement.keeping import check_clock
from ...progress import Progress
from ...reading.cells import label
from ...reading.headings import find_column, listed
from ...reading.values.quantities import read_quantities
from ...reading.values.spellings import one_spelling
from ...steps import Steps
from ...tracks import Tracks

NIGHT, TIME_OF_DAY, TIME_OF_YEAR = BUILT_IN = ("night", "time_of_day", "time_of_year")
FIXES, BARRIERS, CLOCK = "fixes", "barriers", "clock"
MOST_LEVELS = 30


@dataclass(frozen=True)
class Covariate:
    """`values` are for each fix, for each feature, or, from the clock, the fixes' degrees.

    They are numbers with NaN for a blank. For text they are places in `levels`.
    """

    name: str
    source: str
    values: np.ndarray
    levels: tuple[str, ...] = ()

    @property
    def cyclic(self) -> bool:
        return self.source == CLOCK and self.name != NIGHT

    def of(self, steps: Steps, feature: np.ndarray | None = None) -> np.ndarray:
        """The value for each step, which met the given `feature`. A cycle runs from 0 to 1."""
        if self.source != CLOCK:
            return self.values[steps.fix if self.source == FIXES else feature]
        middle = steps.time + steps.duration / 2
        if self.name == TIME_OF_YEAR:
            return sun.share_of_year(middle)
        if self.name == TIME_OF_DAY:
            return sun.share_of_day(middle, self.values[steps.fix, 0])
        return sun.darkness(steps.time, steps.duration, self.values[steps.fix])

    def pace_factor(self, steps: Steps) -> np.ndarray:
        """Levels within which animals may be taken to move alike."""
        values = self.of(steps)
        if self.cyclic:
            return (24 * values).astype(int)
        return np.nan_to_num(values + 1).astype(int) if self.levels else in_bins(values)


def covariate_names(names: str | Sequence[str]) -> list[str]:
    """From a list, or from one text with ; between the names."""
    parts = ";".join([names] if isinstance(names, str) else names).split(";")
    return list(dict.fromkeys(part.strip() for part in parts if part.strip()))


def find_covariates(
    names: Sequence[str],
    tracks: Tracks,
    columns: Mapping[str, np.ndarray],
    header: Sequence[str],
    barriers: Shapes,
    progress: Progress,
) -> list[Covariate]:
    """A name is sought in `columns`, then in the barriers' fields, then among those built in."""
    found, degrees = [], None
    for name in names:
        in_barriers = find_column(list(barriers.columns), name) is not None
        built_in = find_column(BUILT_IN, name)
        if name in columns:
            found.append(from_cells(name, FIXES, columns[name], progress))
        elif in_barriers:
            found.append(from_cells(name, BARRIERS, barriers.column(name), progress))
        elif built_in is not None:
            check_clock(tracks, BUILT_IN[built_in], BUILT_IN[built_in] != TIME_OF_YEAR)
            if degrees is None:
                degrees = tracks.degrees(progress=progress)
            found.append(Covariate(BUILT_IN[built_in], CLOCK, degrees))
        else:
            raise _unknown(name, header or list(columns), barriers)
        if (name in columns) + in_barriers + (built_in is not None) > 1:
            progress.warn(
                tr(
                    "The covariate '{name}' could mean several things, and was taken from the "
                    "{source}. To use another, rename that column."
                ).format(name=name, source=tr("fixes") if name in columns else tr("barriers"))
            )
    return found


def from_cells(
    name: str, source: str, cells: Sequence[Any] | np.ndarray, progress: Progress
) -> Covariate:
    """Numbers if every filled cell is one, or is true or false; otherwise levels."""
    numbers, words = read_quantities(name, cells, progress)
    if not words:
        if np.isnan(numbers).all():
            raise InputError(
                tr("The covariate '{name}' is empty. Fill it in, or leave it out.").format(
                    name=name
                )
            )
        return Covariate(name, source, numbers)
    code, distinct = pd.factorize(one_spelling(name, cells, progress))
    texts = [label(str(cell)) or "" for cell in distinct]
    levels = sorted(set(texts) - {""})
    if len(levels) > MOST_LEVELS:
        raise InputError(
            tr(
                "The covariate '{name}' holds text, such as '{word}', and has {count:,} different "
                "values. Make them all numbers, or group them into at most {most} classes."
            ).format(name=name, word=words[0][:40], count=len(levels), most=MOST_LEVELS)
        )
    if len(words) < len(levels) / 2:
        progress.warn(
            tr(
                "The covariate '{name}' was taken as classes and not as numbers, since it holds "
                "'{word}'."
            ).format(name=name, word=words[0][:40])
        )
    place = np.array([levels.index(text) if text else np.nan for text in [*texts, ""]])
    return Covariate(name, source, place[code], tuple(levels))


def _unknown(name: str, header: Sequence[str], barriers: Shapes) -> InputError:
    return InputError(
        tr(
            "There is no column '{name}' to use as a covariate. The fixes have: {columns}. The "
            "barriers have: {fields}. Built in are: {built_in}. Put ; between several names."
        ).format(
            name=name,
            columns=listed(header) or "–",
            fields=listed(list(barriers.columns)) or "–",
            built_in=listed(BUILT_IN),
        )
    )
