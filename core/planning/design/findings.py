"""What a forecast says, in words for the log and the report."""

from __future__ import annotations

import numpy as np
from scipy.special import expit

from ...crossings.summary import FEW_ANIMALS
from ...messages import significant, tr
from ...progress import Progress
from .forecasting import Forecast

# The chance that a design must reach.
ENOUGH = 0.8
# A stretch is settled by a design that gives it a verdict at least this often.
USUALLY = 0.5
# Chances this near to 0 or 1 leave nothing to compare.
_DECIDED = 0.05
# A rise in log odds with a larger error than this is not worth quoting.
_VAGUE = 0.5


def log_findings(forecast: Forecast, progress: Progress) -> None:
    for text in filter(None, [headline(forecast), *details(forecast)]):
        progress.info(text)
    for text in cautions(forecast):
        progress.warn(text)


def smallest(forecast: Forecast, chance: str = "p_confirm") -> int | None:
    """The row that is enough with the fewest collars, then the fewest months, then fixes."""
    table = forecast.table
    order = np.lexsort((-table["hours"], table["months"], table["collars"]))
    enough = order[table[chance][order] >= ENOUGH]
    return int(enough[0]) if len(enough) else None


def values_of(forecast: Forecast, row: int) -> dict[str, object]:
    """A row of the table with its `design` in words, to fill a text in with."""
    values = {name: column[row] for name, column in forecast.table.items()}
    if values["months"] == 1:
        design = tr("{collars}-collar study of one month, with a fix every {hours:g} h")
    else:
        design = tr("{collars}-collar study of {months:g} months, with a fix every {hours:g} h")
    chances = {name: percent(values[name]) for name in ("p_confirm", "p_find")}
    return {**values, **chances, "design": design.format(**values), "blocked": forecast.blocked}


def percent(chance: float) -> str:
    """A chance, which simulation never shows to be certain."""
    return tr("over 99%") if chance > 0.99 else tr("under 1%") if chance < 0.01 else f"{chance:.0%}"


def headline(forecast: Forecast) -> str:
    row = smallest(forecast)
    if not forecast.blocked:
        text = tr(
            "The line stops nothing, so these are the chances of a false alarm: {chance} on "
            "average for Measure permeability, which allows 2.5%."
        )
        return text.format(chance=percent(forecast.table["p_confirm"].mean()))
    if row is None:
        text = tr(
            "No design here has an 80% chance to confirm a barrier that stops {blocked:.0%} of "
            "crossings. The best is the {design}: {p_confirm} (± {confirm_se:.0%})."
        )
        return text.format(**values_of(forecast, int(forecast.table["p_confirm"].argmax())))
    text = tr(
        "The smallest design with an 80% chance to confirm a barrier that stops {blocked:.0%} of "
        "crossings is the {design}: {p_confirm} (± {confirm_se:.0%})."
    )
    return text.format(**values_of(forecast, row))


def details(forecast: Forecast) -> list[str]:
    if not forecast.blocked:
        return []
    row = smallest(forecast, "p_find")
    text = tr("To find the barrier with no map takes the {design}: {p_find} (± {find_se:.0%}).")
    if row is None:
        row = int(forecast.table["p_find"].argmax())
        text = tr(
            "No design here has an 80% chance to find the barrier with no map. The best is the "
            "{design}: {p_find} (± {find_se:.0%})."
        )
    return [text.format(**values_of(forecast, row)), what_helps(forecast)]


def what_helps(forecast: Forecast) -> str:
    """Whether twice the collars or twice the fixes do more for the chance to confirm."""
    collars, months, fixes = (_doubling(forecast, axis) for axis in range(3))
    curve = forecast.curve
    if np.abs(curve.share - 0.5).min() > 0.5 - _DECIDED:
        return tr("No design here is in doubt, so collars and fixes cannot be compared.")
    texts = [
        text.format(chance=percent(expit(contrast @ curve.log_odds)))
        for contrast, text in (
            (collars, tr("Twice the collars turn an even chance to confirm into {chance}.")),
            (months, tr("Twice the months turn an even chance into {chance}.")),
            (fixes, tr("Twice the fixes a day turn an even chance into {chance}.")),
        )
        if 0 < contrast @ curve.covariance @ contrast < _VAGUE**2
    ]
    lead = collars - fixes
    if not (collars.any() and fixes.any()):
        text = tr(
            "To compare collars with fixes, give two or more COLLARS, and HOURS that the pilot "
            "can show."
        )
    elif (lead @ curve.log_odds) ** 2 < 4 * lead @ curve.covariance @ lead:
        text = tr("These runs cannot tell whether more collars or more fixes help more.")
    elif lead @ curve.log_odds > 0:
        text = tr("More collars help more than more fixes.")
    else:
        text = tr("More fixes help more than more collars.")
    return " ".join([text, *texts])


def cautions(forecast: Forecast) -> list[str]:
    """What the pilot cannot show."""
    texts, beyond = [], " ".join(filter(None, forecast.table["beyond"]))
    if not forecast.animals:
        texts.append(
            tr(
                "With no pilot, the animals are all alike and wander at random about a home. Real "
                "ones differ and keep to trails, so take this as a rough and hopeful guide."
            )
        )
    elif forecast.animals <= 2:
        text = tr(
            "A pilot of one or two animals cannot show how animals differ, and this has {count}. "
            "Every new animal moves like them, so the chances may be far off."
        )
        texts.append(text.format(count=forecast.animals))
    elif forecast.animals < FEW_ANIMALS:
        text = tr(
            "The pilot has only {count} animals. Others may meet the lines half or twice as often, "
            "and the errors given do not include that. Allow a margin."
        )
        texts.append(text.format(count=forecast.animals))
    if forecast.animals and not forecast.in_place:
        texts.append(
            tr(
                "The pilot lives far from BARRIERS, so new animals were given ranges along the "
                "lines. If both are of the same area, check their CRS."
            )
        )
    elif forecast.drawn and forecast.beside < min(forecast.animals, FEW_ANIMALS):
        text = tr(
            "Of the pilot's {animals} animals, {beside} came beside the lines. New animals live "
            "about where the pilot's did, so collars put on near the lines would do better."
        )
        texts.append(text.format(animals=forecast.animals, beside=forecast.beside))
    if "hours" in beyond:
        text = tr(
            "The tracks have a fix every {hours:.2g} h, and cannot show finer movement. Designs "
            "with faster fixes are given the results of that interval, and marked in 'beyond'."
        )
        texts.append(text.format(hours=forecast.hours))
    if "months" in beyond:
        text = tr(
            "The pilot's tracks last about {months} months. Longer designs repeat them, so they "
            "know nothing of other seasons or of new ground. They are marked in 'beyond'."
        )
        texts.append(text.format(months=significant(forecast.months, 2)))
    if forecast.meetings * forecast.grid.months[-1] < 1:
        texts.append(
            tr(
                "Most animals would never meet the lines. Collar animals that live beside them, "
                "or clip BARRIERS to where the animals are."
            )
        )
    return texts


def proposal(forecast: Forecast, version: str) -> str:
    """A paragraph for a grant proposal."""
    source = tr(
        "We chose the sample size by simulation with Track Barriers {version}. Animals were made "
        "by resampling pilot GPS tracks (number of animals: {animals}), turned and shifted at "
        "random, which keeps their real steps, rests and ranges."
    )
    if not forecast.animals:
        source = tr(
            "We chose the sample size by simulation with Track Barriers {version}. Lacking pilot "
            "data, we simulated random walks about a home, from the daily distance and range size."
        )
    barrier = tr(
        "A barrier along the mapped lines turned back {blocked:.0%} of the steps that met it."
    )
    if not forecast.drawn:
        barrier = tr(
            "A straight barrier of {km} km turned back {blocked:.0%} of the steps that met it."
        )
    row = smallest(forecast)
    result = tr(
        "From {runs:,} simulated studies, we estimate that the {design} (about {fixes:,} fixes) "
        "has a power of {p_confirm} to confirm it (Monte Carlo standard error {confirm_se:.0%}), "
        "at a one-sided level of 2.5%, and would give a verdict on {settled:.0%} of its stretches."
    )
    assumed = tr(
        "This assumes that the collared animals move independently, and that every collar works "
        "throughout."
    )
    row = forecast.grid.largest if row is None else row
    beyond = tr("This design goes beyond the pilot's duration or fix rate, and is extrapolated.")
    parts = [source, barrier, result, assumed, beyond * bool(forecast.table["beyond"][row])]
    return " ".join(filter(None, parts)).format(
        version=version,
        animals=forecast.animals,
        km=significant(forecast.stretches.fields["length_m"].sum() / 1000, 2),
        **{**values_of(forecast, row), "runs": forecast.runs[0]},
    )


def _doubling(forecast: Forecast, axis: int) -> np.ndarray:
    """Weights on the curve's log odds that give their rise for twice the effort along an axis.

    Neighbouring designs are compared, and count by how much their outcome is in doubt. The weights
    are all zero where the grid has nothing to compare.
    """
    grid, share = forecast.grid, forecast.curve.share
    effort = np.log2([*grid[:2], 1 / np.maximum(grid.hours, forecast.hours)][axis])
    rows = np.moveaxis(np.arange(len(share)).reshape(grid.shape), axis, -1)
    rise, doubt = np.diff(effort), share * (1 - share)
    # Intervals that the pilot cannot tell apart are no comparison.
    weight = (doubt[rows[..., 1:]] + doubt[rows[..., :-1]]) * rise * (np.abs(rise) > 0.15)
    contrast = np.zeros(len(share))
    contrast[rows[..., 1:]] += weight
    contrast[rows[..., :-1]] -= weight
    return contrast / max(np.sum(weight * rise), 1e-300)
