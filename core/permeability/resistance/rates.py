"""The permeability that each line is given, and what is done with those that have none."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...crossings.verdict import NO_EFFECT
from ...geometry.shapes import Shapes
from ...messages import InputError, tr
from ...progress import Progress
from ...reading.headings import find_column, listed
from ...reading.values.quantities import read_quantities


def feature_rates(
    barriers: Shapes, field: str, default: float | None, progress: Progress
) -> np.ndarray:
    """Per km for each feature: 0 for a wall, and infinite for one that is left open."""
    if default is not None and not default >= 0:
        raise InputError(tr("DEFAULT_PERM must be 0 or more per km, or blank."))
    if find_column(list(barriers.columns), field) is None:
        raise InputError(
            tr(
                "BARRIERS has no field '{name}'. Give the lines from Measure permeability or Find "
                "barriers, or set PERM_FIELD to one of: {fields}."
            ).format(name=field, fields=listed(list(barriers.columns)) or "–")
        )
    rates = _numbers(barriers.column(field), field, progress)
    effects = np.array(barriers.columns.get("effect", [None] * len(rates)), object)
    harmless = np.isnan(rates) & (effects == NO_EFFECT)
    unknown = np.isnan(rates) & ~harmless
    progress.info(
        tr(
            "Lines with a permeability: {measured:,}. Walls, which become no-data: {walls:,}. With "
            "no measurable effect, and so left open: {harmless:,}."
        ).format(measured=np.sum(rates > 0), walls=np.sum(rates == 0), harmless=harmless.sum())
    )
    for text in _cautions(barriers, rates, unknown, default):
        progress.warn(text)
    rates[unknown] = np.inf if default is None else default
    return np.where(harmless, np.inf, rates)


def _numbers(cells: Sequence[Any], field: str, progress: Progress) -> np.ndarray:
    rates, words = read_quantities(field, cells, progress, unbounded=True)
    if wrong := [*words, *(f"{rate:g}" for rate in rates[rates < 0])]:
        raise InputError(
            tr(
                "The field '{name}' holds '{text}'. A permeability is a number of 0 or more "
                "per km; leave it blank where it is unknown, or choose another PERM_FIELD."
            ).format(name=field, text=wrong[0][:40])
        )
    return rates


def _cautions(
    barriers: Shapes, rates: np.ndarray, unknown: np.ndarray, default: float | None
) -> list[str]:
    texts = []
    if np.isnan(rates).all() and default is None:
        texts.append(
            tr(
                "No line has an estimate, so the raster shows no barrier at all. Measure longer "
                "stretches, or give DEFAULT_PERM."
            )
        )
    if unknown.any() and default is None:
        texts.append(
            tr(
                "Lines with no estimate were left out, so the raster has open ground there: "
                "{count:,} of {total:,}. They may well be barriers. To fill them in, set "
                "DEFAULT_PERM, for instance to the pooled permeability."
            ).format(count=unknown.sum(), total=len(rates))
        )
    elif unknown.any():
        texts.append(
            tr(
                "Lines with no estimate were given {default:g} per km: {count:,} of {total:,}."
            ).format(default=default, count=unknown.sum(), total=len(rates))
        )
    if "perm_hi" in barriers.columns and np.any(rates == 0):
        texts.append(
            tr(
                "A line that was never crossed becomes a wall, though it may only be tight. To see "
                "how much that matters, make a second raster with PERM_FIELD=perm_hi."
            )
        )
    if len(set(barriers.columns.get("grp", ()))) > 1:
        texts.append(
            tr(
                "The lines have a row for each group, and the tightest was used. Filter the layer "
                "on 'grp' to make a raster for one group."
            )
        )
    return texts
