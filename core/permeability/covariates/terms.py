"""A covariate as columns of a regression, and the comparisons to report from them."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...messages import InputError, significant, tr
from ...movement.sun import waves
from ..regression.splines import CYCLIC, Spline, spline_over
from .sources import CLOCK, TIME_OF_DAY, Covariate

# The level that the others are compared with needs this many crossings, if any level has.
_REFERENCE = 10
# A cycle gets two waves, or one, when the longest part of it with no steps is under this share.
_TWO_WAVES, _ONE_WAVE = 0.2, 0.5
# Covariates cannot be told apart when less than this share of one is left by the others.
_OWN_SHARE = 0.01
# With fewer different values than this, a number is a straight line.
_FEWEST_KNOTS = 5
CYCLE = (np.arange(48) + 0.5) / 48


class Comparison(NamedTuple):
    """A row of the table of effects.

    contrast  weighs the covariate's columns to give the log of the factor over `units`
    versus    what the factor is relative to
    sides     the trials on each side of the comparison
    """

    term: str
    contrast: np.ndarray
    versus: str
    sides: tuple[np.ndarray, np.ndarray]
    units: float = 1.0


class Smooth(NamedTuple):
    """A covariate as a spline.

    values  one for each trial
    points  at which to draw its curve, with NaN where there were no steps
    marks   the values that get a row in the table, by name
    """

    spline: Spline
    values: np.ndarray
    points: np.ndarray
    marks: dict[str, float]

    def columns(self, values: np.ndarray | None = None) -> np.ndarray:
        return self.spline.columns(self.values if values is None else values)


class Terms(NamedTuple):
    """`columns` are few and bear no penalty, so they test for an effect. A `smooth` shapes it."""

    covariate: Covariate
    columns: np.ndarray
    comparisons: list[Comparison]
    smooth: Smooth | None = None


def terms_of(covariate: Covariate, values: np.ndarray, crossed: np.ndarray) -> Terms:
    if covariate.cyclic:
        return _cycle(covariate, values)
    check_varies(covariate, values)
    return _levels(covariate, values, crossed) if covariate.levels else _number(covariate, values)


def check_varies(covariate: Covariate, values: np.ndarray) -> None:
    known = values[np.isfinite(values)]
    if len(known) and known.min() == known.max():
        value = covariate.levels[int(known[0])] if covariate.levels else f"{known[0]:g}"
        raise InputError(
            tr(
                "The covariate '{name}' is constant: it has the same value ({value}) for every "
                "step near the lines, so its effect cannot be measured. Leave it out."
            ).format(name=covariate.name, value=value)
        )


def check_distinct(all_terms: Sequence[Terms]) -> None:
    """Refuse a covariate that those before it all but determine."""
    bases: list[np.ndarray] = []
    for terms in all_terms:
        own = np.linalg.qr(terms.columns - terms.columns.mean(axis=0))[0]
        if bases and _left(own, np.linalg.qr(np.hstack(bases))[0]) < _OWN_SHARE:
            left = np.array([_left(own, basis) for basis in bases])
            alike = np.flatnonzero(left <= (left.min() if left.min() < _OWN_SHARE else 0.99))
            raise InputError(
                tr(
                    "The covariate '{name}' is collinear with '{others}': near the lines they say "
                    "the same, so their effects cannot be told apart. Leave one of them out."
                ).format(
                    name=terms.covariate.name,
                    others="', '".join(all_terms[index].covariate.name for index in alike),
                )
            )
        bases.append(own)


def _left(own: np.ndarray, others: np.ndarray) -> float:
    """The least share of variance that `others` leave in a mix of `own`. Both are orthonormal."""
    return float(1 - np.linalg.norm(others.T @ own, 2) ** 2)


def usual_range(values: np.ndarray) -> tuple[float, float]:
    low, high = np.quantile(values, [0.1, 0.9])
    return (values.min(), values.max()) if high - low < values.std() else (low, high)


def _number(covariate: Covariate, values: np.ndarray) -> Terms:
    low, high = usual_range(values)
    middle, units = (low + high) / 2, float(high - low)
    versus = tr("per unit; usual range {low} to {high}").format(
        low=significant(low, 4), high=significant(high, 4)
    )
    if (low, high) == (0, 1):
        versus = tr("against day") if covariate.source == CLOCK else tr("1 against 0")
    sides = (values > middle, values <= middle)
    comparison = Comparison(covariate.name, np.ones(1), versus, sides, units)
    return Terms(covariate, (values[:, None] - values.mean()) / units, [comparison])


def _levels(covariate: Covariate, values: np.ndarray, crossed: np.ndarray) -> Terms:
    present, level = np.unique(values.astype(int), return_inverse=True)
    crossings = np.bincount(level, crossed)
    reference = present[np.minimum(crossings, _REFERENCE).argmax()]
    others = present[present != reference]
    versus = tr("against {level}").format(level=covariate.levels[reference])
    comparisons = [
        Comparison(
            f"{covariate.name}={covariate.levels[other]}",
            contrast,
            versus,
            (values == other, values == reference),
        )
        for other, contrast in zip(others, np.eye(len(others)))
    ]
    return Terms(covariate, (values[:, None] == others).astype(float), comparisons)


def _cycle(covariate: Covariate, share: np.ndarray) -> Terms:
    ordered = np.unique(share)
    gap = np.diff(ordered, append=ordered[0] + 1).max()
    if gap >= _ONE_WAVE:
        raise InputError(
            tr(
                "The steps near the lines cover less than half of the cycle of '{name}', so it "
                "cannot be fitted. Leave it out, or use a column that names the periods."
            ).format(name=covariate.name)
        )
    count = 2 if gap < _TWO_WAVES else 1
    around = np.concatenate([ordered - 1, ordered, ordered + 1])

    def seen(points: np.ndarray) -> np.ndarray:
        first, last = (np.searchsorted(around, points + side * _TWO_WAVES / 2) for side in (-1, 1))
        return last > first

    if covariate.name == TIME_OF_DAY:
        marks = {f"{hour:02}:00": hour / 24 for hour in range(0, 24, 3)}
    else:
        marks = {f"{month:02}-15": _middle(month) for month in range(1, 13)}
    marks = {name: point for name, point in marks.items() if seen(np.array(point))}
    smooth = Smooth(CYCLIC, share, np.where(seen(CYCLE), CYCLE, np.nan), marks)
    columns = waves(share, count)
    return Terms(covariate, columns - columns.mean(axis=0), [], smooth)


def _middle(month: int) -> float:
    """Noon on its 15th, as a share of the year."""
    return (datetime.date(2001, month, 15).timetuple().tm_yday - 0.5) / 365


def bent(terms: Terms, values: np.ndarray) -> Terms | None:
    """A number's terms with two bends added to its straight line, or None if it cannot bend."""
    covariate = terms.covariate
    if covariate.levels or covariate.source == CLOCK:
        return None
    spline = spline_over(values)
    if len(spline.knots) < _FEWEST_KNOTS:
        return None
    marks = {significant(knot, 3): knot for knot in spline.knots}
    places = np.linspace(0, len(spline.knots) - 1, 4 * len(spline.knots) - 3)
    points = np.interp(places, np.arange(len(spline.knots)), spline.knots)
    bends = spline.columns(values)[:, 1:3]
    columns = np.column_stack([terms.columns, bends - bends.mean(axis=0)])
    return terms._replace(columns=columns, smooth=Smooth(spline, values, points, marks))
