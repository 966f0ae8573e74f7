"""What the lines cost the animals in ground, and how their rate depends on the stride."""

from __future__ import annotations

import numpy as np

from ...crossings import Permeability, summary
from ...geometry.framing import round_down
from ...messages import tr
from .. import wording
from ..markup import Markup, figure, join, svg, tag
from ..shell import note
from . import plots

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 860, 50.0, 835.0, 8.0, 190.0
# Use beyond this many times the expected runs off the chart.
_MOST_USE = 4.0


def avoidance_section(measured: Permeability) -> Markup:
    profile = measured.profile
    own = np.flatnonzero(np.cumsum(profile["near_m"] == 0) == 1)
    if not len(own) or np.isnan(measured.pooled["avoid_m"][0]):
        return Markup()
    title = tr("Use of the ground by distance from the nearest line")
    reading = tr(
        "The line is the fixes seen over those of the same tracks moved at random; at 100% the "
        "ground is used like any other. Chance alone keeps it within the blue band 95 times in "
        "100. Tracks cannot tell avoidance of a line from the habitat that runs along it."
    )
    chart = _use_chart({name: column[own] for name, column in profile.items()}, title)
    finding = tag("p", summary.avoidance_text(measured.pooled, 0))
    return join([finding, figure(chart, title), note(reading)])


def stride_section(measured: Permeability) -> Markup:
    curve = measured.curve
    if curve is None or len(curve.hours) < 2:
        return Markup()
    rates = np.column_stack([curve.perm, curve.perm_lo, curve.perm_hi])
    names = [
        wording.duration(3600 * hours) if np.isfinite(hours) else f"× {2**doublings}"
        for doublings, hours in enumerate(curve.hours)
    ]
    title = tr("Permeability per km of all lines together, by the time between the fixes used")
    reading = tr(
        "A true rate is the same whatever the time between fixes. The rates in this report are "
        "those at the orange point, from which they have levelled off."
    )
    chart = plots.by_stride(names, np.where(np.isinf(rates), np.nan, rates), curve.chosen, title)
    return join(
        [
            figure(chart, title),
            note(reading if curve.level else "", summary.stride_text(curve) * bool(curve.chosen)),
        ]
    )


def _use_chart(profile: dict[str, np.ndarray], label: str) -> Markup:
    top = float(np.clip(1.15 * profile["use"].max(), 2, _MOST_USE))
    metres = np.column_stack([profile["near_m"], profile["far_m"]]).ravel()
    x = np.interp(metres, [0, metres[-1]], [_LEFT, _RIGHT])

    def stairs(name: str) -> list[tuple[float, float]]:
        return [*zip(x, np.interp(profile[name].repeat(2), [0, top], [_BOTTOM, _TOP]))]

    levels = np.arange(0, top + 1e-9, 0.5 if top < 3 else 1)
    heights = np.interp(levels, [0, top], [_BOTTOM, _TOP])
    marks = np.arange(0, metres[-1] + 1e-9, round_down(metres[-1] / 4))
    even = float(np.interp(1, [0, top], [_BOTTOM, _TOP]))
    parts = [
        *plots.frame(
            [(y, f"{level:.0%}") for y, level in zip(heights, levels)],
            (_LEFT, _RIGHT, _BOTTOM),
            {wording.length(mark): mark / metres[-1] for mark in marks},
        ),
        tag(
            "polygon",
            points=plots.points(stairs("open_lo") + stairs("open_hi")[::-1]),
            class_="band",
        ),
        tag("line", x1=_LEFT, x2=_RIGHT, y1=even, y2=even, class_="even"),
        tag("polyline", points=plots.points(stairs("use")), class_="curve"),
    ]
    return svg(_WIDTH, _BOTTOM + 24, label, *parts)
