"""The ranking: its verdict, its map and its table."""

from __future__ import annotations

import numpy as np

from ...crossings.verdict import BARRIER, NO_EFFECT, POSSIBLE
from ...encounters.result import Classified
from ...encounters.summary import delays, group_name, verdict
from ...messages import tr
from ...progress import Progress
from .. import charts, wording
from ..markup import Markup, join, table, tag
from ..shell import box, note
from ..stretch_map import Pen, close_ups, stretch_map

MOST_GROUPS = 12
MOST_LISTED = 20
MOST_NUMBERED = 10


def verdicts(result: Classified) -> Markup:
    boxes = []
    for group in _groups(result):
        headline, details = verdict(result, group)
        name = f"{group_name(result, group)}: " if result.rows.grouped else ""
        boxes.append(box(name + headline, " ".join(details), " ".join(delays(result, group))))
    return join(boxes)


def rankings(result: Classified, progress: Progress) -> Markup:
    parts, groups = [], _groups(result)
    for done, group in enumerate(groups):
        progress(done / len(groups))
        if result.rows.grouped:
            parts.append(tag("h3", group_name(result, group)))
        parts.append(_ranking(result, group))
    if len(groups) < len(result.rows.labels):
        text = tr("The {shown} groups with most tracking are shown; the layer holds all {total:,}.")
        parts.append(note(text.format(shown=len(groups), total=len(result.rows.labels))))
    how_to_read = [
        tr(
            "Crossings prevented are those that the same steps would have made on open ground, "
            "less those made. They are high where a barrier is both tight and often met. Seen and "
            "expected count only the steps that could be judged. Where those are few, a stretch "
            "borrows from its neighbours and its line, so that luck does not make it first. Look "
            "at one that is not confirmed on the ground before acting. A blank wait means that "
            "most animals never got across."
        ),
        tr(
            "The ranking describes the tracked animals. It says nothing about stretches that they "
            "did not meet, and a habitat edge along a line can pass for a barrier. Lines that were "
            "found in these same fixes look somewhat too tight."
        ),
    ]
    return join([*parts, *map(note, how_to_read)])


def stretch_name(result: Classified, row: int) -> str:
    """Its number in the layer, and the barrier's name if it has one."""
    name = None if result.ids is None else result.ids[result.feature[row]]
    number = result.lines.fields["stretch"][row]
    return str(number) if name in (None, "") else f"{number} ({name})"


def _groups(result: Classified) -> list[int]:
    return sorted(np.argsort(-result.pooled["years"], kind="stable")[:MOST_GROUPS].tolist())


def _ranking(result: Classified, group: int) -> Markup:
    fields, ranked = result.lines.fields, result.ranked(group)
    own = np.flatnonzero(result.owners % len(result.rows.labels) == group)
    paths, row = [result.lines.paths[index] for index in own], result.owners[own]
    effect, top = fields["effect"][row], np.ma.filled(fields["top_rank"], 0)[row]
    # As in ranking.qml, from the least to the most urgent.
    pens = {
        Pen(tr("Not met"), "#c3c8cb", 0.8): np.ones(len(row), bool),
        Pen(tr("Met, but too little evidence"), "#464e54", 1.4): fields["encounters"][row] > 0,
        Pen(tr("No measurable effect"), "#009e73", 2.0): effect == NO_EFFECT,
        Pen(tr("Ranked as part of a barrier"), "#fff3b0"): np.ma.filled(fields["rank"], 0)[row] > 0,
        Pen(tr("Possible barrier"), "#ffd22e"): effect == POSSIBLE,
        Pen(tr("Barrier of lower rank"), "#ff8a1f"): effect == BARRIER,
        Pen(tr("Barrier that could rank first"), "#e8301c", 5.0): (effect == BARRIER) & (top > 0),
    }
    pen = (np.array(list(pens.values())) * np.arange(len(pens))[:, None]).max(axis=0)
    numbers = {
        int(max(np.flatnonzero(row == one), key=lambda part: np.ptp(paths[part], axis=0).max())): n
        for n, one in enumerate(ranked[:MOST_NUMBERED], 1)
    }
    fixes = result.tracks.xy[result.rows.group == group]
    title = tr("Numbers are ranks") if len(ranked) else tr("Stretches")
    overview = stretch_map(fixes, paths, pen, list(pens), title, numbers)
    if not len(ranked):
        return overview
    captions = {
        path: tr("Rank {rank}: stretch {name}").format(rank=n, name=stretch_name(result, row[path]))
        for path, n in list(numbers.items())[:2]
    }
    closer = close_ups(fixes, paths, pen, list(pens), captions, numbers)
    return join([overview, _table(result, ranked), closer])


def _table(result: Classified, ranked: np.ndarray) -> Markup:
    listed = ranked[:MOST_LISTED]

    def column(name: str) -> np.ndarray:
        return result.lines.fields[name][listed]

    values = np.column_stack([column("prevented"), column("prev_lo"), column("prev_hi")])
    heading, tied = (
        tr("Prevented per km and animal-year (95% interval)"),
        column("top_rank").sum() > 1,
    )
    evidence = {BARRIER: tr("Confirmed"), POSSIBLE: tr("Possible")}
    columns = {
        tr("Rank"): (f"{n}*" if tied and top else n for n, top in enumerate(column("top_rank"), 1)),
        tr("Stretch"): (stretch_name(result, row) for row in listed),
        tr("Length"): map(wording.length, column("length_m")),
        tr("Evidence"): (evidence.get(effect, tr("From its line")) for effect in column("effect")),
        heading: ("{} ({}–{})".format(*map(wording.number, row)) for row in values),
        tr("Log scale"): charts.intervals(values, heading),
        tr("Crossings seen"): map(wording.count, column("n_obs")),
        tr("Crossings expected"): map(wording.count, column("n_exp")),
        tr("Wait (h)"): map(wording.number, column("wait_h")),
        tr("Animals"): map(wording.count, column("animals")),
    }
    notes = [tr("* Could be first: no other stretch is surely higher.")] if tied else []
    if len(listed) < len(ranked):
        text = tr("The first {shown} are listed; the layer holds all {total:,}.")
        notes.append(text.format(shown=len(listed), total=len(ranked)))
    return join([table(list(columns), zip(*columns.values()), "ranks"), note(*notes)])
