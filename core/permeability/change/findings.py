"""What a test for a change says, in words for the log and the report."""

from __future__ import annotations

import numpy as np

from ...crossings.summary import FEW_ANIMALS, few_animals_text, margin_text
from ...crossings.survey.meetings import Survey
from ...crossings.verdict import UNKNOWN
from ...messages import tr
from ...progress import Progress
from ..regression import ALPHA, Trials
from ..regression.words import factor_text, p_text
from .comparing import FEWEST_CROSSINGS, FEWEST_TRIALS, Change
from .dates import day
from .table import EASIER, HARDER, NO_CHANGE, SEASONAL


def verdict(pooled: dict[str, np.ndarray], controls: bool) -> str:
    subject = tr("The changed lines together") if controls else tr("All lines together")
    text = {
        EASIER: tr("{subject} became easier to cross."),
        HARDER: tr("{subject} became harder to cross."),
        NO_CHANGE: tr("{subject} show no clear change."),
        SEASONAL: tr("{subject} differ before and after, but that may be a turn of the seasons."),
        UNKNOWN: tr("{subject} have too little evidence to test."),
    }[pooled["change"][0]]
    return text.format(subject=subject)


def details(change: Change) -> list[str]:
    if np.isnan(change.p_value):
        return []
    texts = [
        tr(
            "Permeability per km was {before} before and {after} after. The ratio of after to "
            "before is {ratio}; {p}."
        ).format(
            before=factor_text(change.before),
            after=factor_text(change.after),
            ratio=factor_text(change.ratio),
            p=p_text(change.p_value),
        )
    ]
    if change.plain_p >= ALPHA and np.isfinite(change.earliest):
        return [
            tr(
                "No date stands out from chance ({p}). A small change could still have been missed."
            ).format(p=p_text(change.p_value))
        ]
    if np.isfinite(change.earliest):
        texts.append(
            tr(
                "The likeliest date of a change is {date} ({earliest} to {latest}). The p-value "
                "allows for the search."
            ).format(
                date=day(change.date), earliest=day(change.earliest), latest=day(change.latest)
            )
        )
    if np.isfinite(change.relative_p):
        texts.append(
            tr("Relative to the unchanged lines, the ratio is {ratio}; {p}.").format(
                ratio=factor_text(change.relative), p=p_text(change.relative_p)
            )
        )
    return texts


def counts(fields: dict[str, np.ndarray]) -> str:
    kinds = {"easier": EASIER, "harder": HARDER, "same": NO_CHANGE, "unknown": UNKNOWN}
    text = tr(
        "Rows that became easier: {easier:,}. Harder: {harder:,}. With no clear change: {same:,}. "
        "With too few crossings to test: {unknown:,}."
    ).format(**{name: int(np.sum(fields["change"] == kind)) for name, kind in kinds.items()})
    if seasonal := int(np.sum(fields["change"] == SEASONAL)):
        more = tr("Where a change cannot be told from the seasons: {count:,}.")
        text += " " + more.format(count=seasonal)
    return text


def cautions(
    overall: Change, together: Trials, fields: dict[str, np.ndarray], control: np.ndarray
) -> list[str]:
    if np.isnan(overall.p_value):
        return [
            tr(
                "There are too few crossings to test for a change: {crossings:,} could be counted, "
                "among {steps:,} steps near the lines. A test needs {fewest} crossings, and "
                "{tries} steps both before and after the date; a search for the date needs twice "
                "as many. Check that the lines lie among the tracks."
            ).format(
                crossings=int(together.counted().sum()),
                steps=int(np.sum(~together.backward)),
                fewest=FEWEST_CROSSINGS,
                tries=FEWEST_TRIALS,
            )
        ]
    texts, animals = [], len(np.unique(together.clusters.animal))
    if animals < FEW_ANIMALS:
        texts.append(few_animals_text(animals))
    found = overall.p_value < ALPHA or np.any(fields["p_adjusted"] < ALPHA)
    if overall.withheld or SEASONAL in fields["change"]:
        texts.append(
            tr(
                "No verdict is given where the seasons could account for the difference. More "
                "years would settle it, and so would unchanged lines: leave them blank in "
                "DATE_FIELD."
            )
        )
    elif found and not overall.seasons and np.isnan(overall.relative_p):
        texts.append(
            tr(
                "The lines were watched for less than a year and a half, so a change cannot be "
                "told for certain from a turn of the seasons. Unchanged lines would settle it: "
                "leave them blank in DATE_FIELD."
            )
        )
    if control.any() and np.isnan(overall.relative_p):
        texts.append(tr("The unchanged lines have too few crossings to compare with."))
    if np.isin(fields["change"][control], (EASIER, HARDER)).any():
        texts.append(
            tr("Lines with no date changed too. Quote the ratio relative to them (rel_ratio).")
        )
    return texts


def log(
    overall: Change,
    pooled: dict[str, np.ndarray],
    fields: dict[str, np.ndarray],
    survey: Survey,
    warnings: list[str],
    progress: Progress,
) -> None:
    progress.info(margin_text(survey))
    if "control" in fields:
        progress.info(
            tr("Rows with no date, which are taken as unchanged: {count:,}.").format(
                count=int(fields["control"].sum())
            )
        )
    progress.info(counts(fields))
    progress.info(" ".join([verdict(pooled, "control" in fields), *details(overall)]))
    for text in warnings:
        progress.warn(text)
