"""What it costs to open each stretch, from a field or by the km."""

from __future__ import annotations

import numpy as np

from ...messages import InputError, tr
from ...progress import Progress
from ...reading.values.quantities import read_quantities
from .ranking import Ranking, numbers_in


def stretch_costs(
    ranking: Ranking, budget: float | None, field: str, per_km: float | None, progress: Progress
) -> np.ndarray | None:
    """NaN where a stretch has no cost, and None if none is given or needed."""
    if budget is not None and not 0 < budget < np.inf:
        raise InputError(
            tr("BUDGET must be above zero. Leave it blank to list the best ten stretches.")
        )
    if per_km is not None and not 0 < per_km < np.inf:
        raise InputError(tr("COST_PER_KM must be above zero, or blank."))
    by_length = None if per_km is None else per_km * ranking.length / 1000
    if not field:
        if by_length is None and budget is not None:
            raise InputError(
                tr(
                    "A budget needs costs. Give COST_PER_KM, or a COST_FIELD with the cost of each "
                    "stretch. With a COST_PER_KM of 1, the budget is in km."
                )
            )
        return by_length
    costs = _amounts(ranking, field, progress)[ranking.feature]
    blank, is_ranked = np.isnan(costs), np.isfinite(ranking.rank)
    _warn_of_shared(ranking, costs, field, progress)
    if by_length is not None:
        if blank.any():
            text = tr(
                "Stretches with no cost in '{field}', which are charged by the km: {count:,}."
            )
            progress.info(text.format(field=field, count=blank.sum()))
        return np.where(blank, by_length, costs)
    if blank[is_ranked if is_ranked.any() else slice(None)].all():
        text = tr("No ranked stretch has a cost in '{field}'. Fill it in, or give COST_PER_KM.")
        raise InputError(text.format(field=field))
    if (missing := ranking.number[blank & is_ranked]).size:
        text = tr(
            "Ranked stretches that cannot be bought, as they have no cost in '{field}': {count:,} "
            "({numbers}). Fill it in, or give COST_PER_KM too."
        )
        numbers = ", ".join(map(str, missing[:20])) + ", …" * (len(missing) > 20)
        progress.warn(text.format(field=field, count=len(missing), numbers=numbers))
    return costs


def _amounts(ranking: Ranking, field: str, progress: Progress) -> np.ndarray:
    amounts, words = read_quantities(field, ranking.shapes.column(field), progress)
    if wrong := words or [f"{amount:g}" for amount in amounts[(amounts < 0) | np.isinf(amounts)]]:
        raise InputError(
            tr(
                "The cost field '{field}' holds '{value}'. A cost must be a plain number, 0 or "
                "more, or blank."
            ).format(field=field, value=wrong[0][:40])
        )
    return amounts


def _warn_of_shared(ranking: Ranking, costs: np.ndarray, field: str, progress: Progress) -> None:
    """A cost that came with the fence map was copied to every stretch of its fence."""
    later = numbers_in(ranking.shapes, "from_m")[ranking.feature][1:] > 0
    if later.any() and not (np.diff(costs)[later] != 0)[np.isfinite(costs[1:][later])].any():
        progress.warn(
            tr(
                "The stretches of each line all have the same cost in '{field}', and each is "
                "charged it in full. If that is the cost of the whole line, divide it among them."
            ).format(field=field)
        )
