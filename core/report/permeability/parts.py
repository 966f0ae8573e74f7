"""What the two reports have in common."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...crossings.survey.meetings import Survey
from ...geometry.shapes import Shapes
from ...messages import tr
from ...permeability.regression.words import p_text
from ...steps import Steps, usual_interval
from ...tracks import Tracks
from .. import wording
from ..markup import Markup, join, tag
from ..sections import PAPER, version
from ..shell import note

MOST_LISTED = 20


def p_cell(p_value: float) -> str:
    return p_text(p_value).replace("p = ", "").replace("p ", "")


def warnings(texts: Sequence[str]) -> Markup:
    return join(tag("p", text, class_="box warning") for text in texts)


def row_names(
    barriers: Shapes, feature: np.ndarray, fields: dict[str, np.ndarray], rows: np.ndarray
) -> list[str]:
    """Each row as its feature's name, or place in the layer, and where its stretch starts."""
    named = next(
        (cells for name, cells in barriers.columns.items() if name.lower() == "name"), None
    )
    texts, uses = [], Counter(map(str, named if named is not None else ()))
    for row in rows:
        name = named[feature[row]] if named is not None else None
        text = tr("Feature {number}").format(number=feature[row] + 1)
        if name:
            text = str(name)[:40] + f" ({feature[row] + 1})" * (uses[str(name)] > 1)
        if "from_m" in fields:
            text = tr("{line}, from {start:,.0f} m").format(line=text, start=fields["from_m"][row])
        texts.append(text)
    return texts


def map_numbers(owners: np.ndarray, rows: np.ndarray) -> dict[int, object]:
    """For `stretch_map`: the numbers from 1, on the first path of each of the rows."""
    return {int(np.argmax(owners == row)): number for number, row in enumerate(rows, 1)}


def listing_note(shown: int, total: int) -> str:
    if shown == total:
        return ""
    return tr("{shown} of the layer's {total:,} rows are listed.").format(shown=shown, total=total)


def methods(tracks: Tracks, steps: Steps, survey: Survey, *more: str) -> Markup:
    """The paragraph on how permeability was measured, with `more` sentences at its end."""
    first = tr(
        "We measured permeability with Track Barriers {version}, under the model of Van Werde and "
        "Sanders (2024): a random walk that is reflected at a barrier and passes it at a rate per "
        "km. We used {fixes:,} fixes (number of animals: {animals:,}; step scale: {scale}). Each "
        "step near a line was compared with the same step reversed about its start, which is "
        "equally likely on open ground. Step lengths were modelled as a mixture of Gaussian "
        "scales, fitted away from the lines. We allowed for a GPS error of {error}, and judged no "
        "fix within {margin} of a line."
    ).format(
        version=version(),
        fixes=len(tracks),
        animals=len(tracks.names),
        scale=wording.length(survey.scale),
        error=wording.length(survey.gps_error),
        margin=wording.length(survey.margin),
    )
    interval = tr("The median time between fixes was {interval}.").format(
        interval=wording.duration(usual_interval(steps))
    )
    paragraph = " ".join(
        filter(None, [first, interval * tracks.timed, tracks.audit.scope_text(), *more])
    )
    used = f"GPS_ERROR={survey.gps_error:g}, BARRIER_WIDTH={survey.width:g}"
    repeat = tr("Settings, as given or as chosen from the data: {settings}").format(settings=used)
    return join([tag("p", paragraph), tag("p", PAPER), note(repeat)])
