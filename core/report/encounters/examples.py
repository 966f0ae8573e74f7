"""A drawing of one encounter of each class, from the study itself."""

from __future__ import annotations

import numpy as np

from ...encounters.events import CLASSES, UNKNOWN
from ...encounters.result import Classified
from ...messages import tr
from .. import wording
from ..markup import Markup, join, svg, tag
from ..shell import note
from ..stretch_map import View, square_around
from .bars import COLOURS

_SIZE = 200
_MOST_DOTS = 200


def examples(result: Classified) -> Markup:
    meanings = (
        tr("Crossed soon after meeting the line."),
        tr("Left again soon, on the side it came from."),
        tr("Stayed near the line, moving as it usually does."),
        tr("Stayed near the line, on a more winding path than usual."),
        tr("Followed the line, on a straighter path than usual."),
        tr("Stayed near the line for a very long time."),
        tr("Could not be classed; see below."),
    )
    events, figures = result.events, []
    for kind, (name, meaning) in enumerate(zip(CLASSES, meanings)):
        own = np.flatnonzero(events.kind == kind)
        if not len(own) and kind == UNKNOWN:
            continue
        share = f"{wording.count(len(own))} ({len(own) / len(events.kind):.0%}). "
        drawing, whose = _blank(), ""
        if len(own):
            chosen = _typical(result, own)
            drawing = _drawing(result, chosen)
            whose = "{}, {}, {}".format(
                result.tracks.names[result.tracks.animal[events.first[chosen]]],
                wording.date(events.start[chosen]),
                tr("{hours} h").format(hours=wording.number(result.hours[chosen])),
            )
        caption = tag("figcaption", tag("strong", name), share, meaning, tag("small", whose))
        figures.append(tag("figure", drawing, caption))
    key = [
        tr(
            "A typical encounter of each class. The barrier is black and its reach grey; filled "
            "dots are the encounter's fixes, and the arrow ends the path."
        )
    ]
    if events.leap.any():
        text = tr("{count:,} of the quick crossings are leaps, with no fix near the line.")
        key.append(text.format(count=events.leap.sum()))
    return join([tag("div", *figures, class_="examples"), note(*key)])


def _typical(result: Classified, own: np.ndarray) -> int:
    """The one of middling size, among those with fixes of their own and the fewest crossings."""
    events, xy = result.events, result.tracks.xy
    for flaw in (events.leap, events.crossings):
        own = own[flaw[own] == flaw[own].min()]
    own = own[:: len(own) // 1000 + 1]
    sizes = [np.ptp(xy[events.entry[i] : events.exit[i] + 1], axis=0).max() for i in own]
    return int(own[np.argsort(sizes, kind="stable")[len(own) // 2]])


def _blank() -> Markup:
    text = tr("None in this study")
    label = tag("text", text, x=_SIZE / 2, y=_SIZE / 2, text_anchor="middle")
    return svg(_SIZE, _SIZE, text, tag("rect", class_="ground", width=_SIZE, height=_SIZE), label)


def _drawing(result: Classified, index: int) -> Markup:
    event, xy, barriers = result.events.take(np.array(index)), result.tracks.xy, result.barriers
    reach, colour = result.reach[event.path], COLOURS[event.kind]
    route = xy[event.entry : event.exit + 1]
    view = View(square_around(route, 1.2 * reach), _SIZE)
    lines = view.outline([barriers.paths[path] for path in barriers.paths_in(view.frame)])
    parts = [
        tag("rect", class_="ground", width=_SIZE, height=_SIZE),
        *(
            tag("path", d=lines, stroke=ink, stroke_width=float(width), class_="barrier")
            for ink, width in (("#e6e8e6", 2 * reach / view.pixel), ("#1a1a1a", 1.5))
        ),
        tag("path", d=view.outline([route]), stroke=colour, stroke_width=2, class_="barrier"),
    ]
    places = view.pixels(route)
    for rank in range(0, len(route) - 1, len(route) // _MOST_DOTS + 1):
        is_own = not event.leap and event.entry + rank >= event.first
        (x, y), fill = places[rank], colour if is_own else "#fff"
        parts.append(tag("circle", cx=x, cy=y, r=3, fill=fill, stroke=colour))
    (x, y), (east, south) = places[-1], places[-1] - places[max(len(places) - 2, 0)]
    turn = f"translate({x:.1f} {y:.1f}) rotate({np.degrees(np.arctan2(south, east)):.0f})"
    parts.append(tag("path", d="M4 0L-7 5V-5Z", fill=colour, transform=turn))
    return svg(_SIZE, _SIZE, CLASSES[event.kind], *parts, view.scale_bar())
