"""A map of stretches of line, coloured by a value, over the fixes."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Callable, NamedTuple

import numpy as np

from ..geometry.framing import SMALLEST_SIDE, inside, map_frames, round_down, shaped
from ..geometry.paths import path_length, points_at
from ..messages import tr
from . import wording
from .maps import FIX_COLOURS, HALF_WIDTH, WIDTH, png
from .markup import Markup, figure, join, svg, tag

# From pale to dark, so that the order survives grey print and colour blindness.
RAMP = ("#fee08b", "#fdae61", "#f46d43", "#d7191c", "#7f0022")
GREY = "#9aa3a9"
_MOST_FIXES = 1_000_000
_MOST_FRAMED = 2000
# Pixels from a stretch to its number, and the least between two numbers.
_LEADER, _APART = 20, 19
_AROUND = np.exp(1j * np.radians([-45, -135, 45, 135, -90, 90, 0, 180]))


class Pen(NamedTuple):
    """How a class of stretches is drawn, and named in the key. The width is in pixels."""

    label: str
    colour: str
    width: float = 3.5


def graded(
    values: np.ndarray,
    breaks: Sequence[float],
    blank: str,
    spell: Callable[[float], str] = wording.number,
    dark_is_low: bool = False,
) -> tuple[np.ndarray, list[Pen]]:
    """For `stretch_map`: each value's class between one to four rising `breaks`, and the pens.

    NaN gets a thin grey pen with the label `blank`.
    """
    limits = [spell(limit) for limit in breaks]
    labels = [
        tr("Under {value}").format(value=limits[0]),
        *(tr("{low} to {high}").format(low=a, high=b) for a, b in zip(limits, limits[1:])),
        tr("{value} or more").format(value=limits[-1]),
    ]
    grade = np.digitize(values, breaks)
    if dark_is_low:
        grade, labels = len(breaks) - grade, labels[::-1]
    shades = np.linspace(0, len(RAMP) - 1, len(labels)).round().astype(int)
    pens = [Pen(label, RAMP[shade]) for label, shade in zip(labels, shades)]
    return np.where(np.isnan(values), 0, grade + 1), [Pen(blank, GREY, 1.0), *pens]


def stretch_map(
    fixes: np.ndarray,
    paths: Sequence[np.ndarray],
    pen: np.ndarray,
    pens: Sequence[Pen],
    title: str,
    numbers: Mapping[int, Any] | None = None,
) -> Markup:
    """The map and its key, headed `title`. Path i is drawn with `pens[pen[i]]`, later pens on top.

    The first pen is for lines that only give context: the map does not widen to hold them.
    `numbers` has a short label for some of the paths, the most important first.
    """
    fixes, frames = _some(fixes), _frames(fixes, paths, pen, numbers or ())
    limits, width = ((0.45, 1.1), WIDTH) if len(frames) == 1 else ((0.75, 0.75), HALF_WIDTH)
    views = (View(shaped(frame, *limits), width) for frame in frames)
    panels = [tag("figure", _panel(v, fixes, paths, pen, pens, title, numbers)) for v in views]
    key = _key(pen, pens, title)
    return join([tag("div", *panels, class_="pair" if len(panels) > 1 else "whole"), key])


def small_maps(
    fixes: np.ndarray,
    paths: Sequence[np.ndarray],
    maps: Mapping[str, tuple[np.ndarray, np.ndarray]],
    pens: Sequence[Pen],
    title: str,
) -> Markup:
    """Like `stretch_map`, with the same ground under each caption of `maps`.

    Each has its own fixes, and its own `pen` for each path, which is -1 to leave the path out.
    """
    every = np.array([pen for _, pen in maps.values()])
    corners = np.vstack(_frames(fixes, paths, every.max(axis=0)))
    view = View(shaped(np.array([corners.min(axis=0), corners.max(axis=0)]), 0.6, 1.1), HALF_WIDTH)
    panels = (
        tag("figure", tag("strong", name), _panel(view, _some(own), paths, pen, pens, name, None))
        for name, (own, pen) in maps.items()
    )
    return join([tag("div", *panels, class_="pair"), _key(every[every >= 0], pens, title)])


def _some(fixes: np.ndarray) -> np.ndarray:
    return fixes[:: len(fixes) // _MOST_FIXES + 1]


def _frames(
    fixes: np.ndarray, paths: Sequence[np.ndarray], pen: np.ndarray, numbered: Iterable[int] = ()
) -> list[np.ndarray]:
    subjects = np.flatnonzero(pen > 0)
    framed = [*subjects[:: len(subjects) // _MOST_FRAMED + 1], *numbered]
    return map_frames([paths[index] for index in framed], _some(fixes), close=True)


def _key(pen: np.ndarray, pens: Sequence[Pen], title: str) -> Markup:
    entries = [(_stroke("M3 7H37", pens[g]), pens[g].label) for g in np.unique(pen)[::-1]]
    entries.append((tag("circle", cx=20, cy=7, r=2.5, class_="bar", opacity=0.6), tr("Fixes")))
    items = (tag("li", svg(40, 14, label, symbol), label) for symbol, label in entries)
    return tag("ul", tag("li", tag("strong", title)), *items, class_="key")


def close_ups(
    fixes: np.ndarray,
    paths: Sequence[np.ndarray],
    pen: np.ndarray,
    pens: Sequence[Pen],
    captions: Mapping[int, str],
    numbers: Mapping[int, Any] | None = None,
) -> Markup:
    """To go with `stretch_map`: a small map around each of the paths that has a caption."""
    figures = []
    for index, caption in captions.items():
        frame = square_around(paths[index], path_length(paths[index]) / 2 + SMALLEST_SIDE)
        view = View(shaped(frame, 0.75, 0.75), HALF_WIDTH)
        figures.append(figure(_panel(view, fixes, paths, pen, pens, caption, numbers), caption))
    return tag("div", *figures, class_="pair")


def square_around(xy: np.ndarray, margin: float) -> np.ndarray:
    """The square frame that holds some points and a margin."""
    return shaped(np.array([xy.min(axis=0) - margin, xy.max(axis=0) + margin]), 1, 1)


def _panel(
    view: View,
    fixes: np.ndarray,
    paths: Sequence[np.ndarray],
    pen: np.ndarray,
    pens: Sequence[Pen],
    title: str,
    numbers: Mapping[int, Any] | None,
) -> Markup:
    strokes = [
        _stroke(view.outline([paths[index] for index in np.flatnonzero(pen == grade)]), style)
        for grade, style in enumerate(pens)
    ]
    labels = view.numbers({text: paths[index] for index, text in (numbers or {}).items()})
    parts = [view.ground(fixes), *strokes, *labels, view.scale_bar()]
    return svg(view.width, view.height, title, *parts)


def _stroke(outline: str, pen: Pen) -> Markup:
    """A thick line gets a dark edge, so that a pale one shows."""
    inks = [("#1a1a1a", pen.width + 1.4)] if pen.width > 2 else []
    lines = (
        tag("path", d=outline, stroke=colour, stroke_width=float(width), class_="barrier")
        for colour, width in [*inks, (pen.colour, pen.width)]
    )
    return join(lines if outline else [])


class View:
    """One panel: a frame on the ground, and its pixels."""

    def __init__(self, frame: np.ndarray, width: int) -> None:
        self.frame, self.width = frame, width
        self.pixel = np.ptp(frame[:, 0]) / width
        self.height = round(np.ptp(frame[:, 1]) / self.pixel)

    def pixels(self, xy: np.ndarray) -> np.ndarray:
        return (xy - [self.frame[0, 0], self.frame[1, 1]]) / [self.pixel, -self.pixel]

    def ground(self, fixes: np.ndarray) -> Markup:
        column, row = self.pixels(fixes[inside(fixes, self.frame)]).T
        bins = (self.height // 2, self.width // 2)
        counts = np.histogram2d(row, column, bins, [(0, self.height), (0, self.width)])[0]
        usual = np.median(counts[counts > 0]) if counts.any() else 1
        picture = png(np.digitize(counts, np.array([0, 1, 2, 5]) * usual + 0.5), FIX_COLOURS)
        area = {"width": self.width, "height": self.height}
        dots = tag("image", href=picture, preserveAspectRatio="none", opacity=0.6, **area)
        return join([tag("rect", class_="ground", **area), dots])

    def outline(self, paths: Sequence[np.ndarray]) -> str:
        """SVG path data for what is in view, with no more detail than the pixels can show."""
        xy = self.pixels(np.vstack([np.empty((0, 2)), *paths])).round().astype(np.int64)
        owner = np.repeat(np.arange(len(paths)), [len(path) for path in paths])
        edges = np.hstack([xy[:-1], xy[1:]])[owner[1:] == owner[:-1]]
        low, high = np.minimum(edges[:, :2], edges[:, 2:]), np.maximum(edges[:, :2], edges[:, 2:])
        edges = edges[((high >= 0) & (low <= [self.width, self.height])).all(axis=1)]
        if not len(edges):
            return ""
        edges = edges[np.sort(np.unique(edges, axis=0, return_index=True)[1])]
        lifted = np.r_[True, (edges[1:, :2] != edges[:-1, 2:]).any(axis=1)]
        return "".join(
            f"M{a} {b}L{x} {y}" if lift else f" {x} {y}"
            for (a, b, x, y), lift in zip(edges.tolist(), lifted)
            if lift or (a, b) != (x, y)
        )

    def numbers(self, paths: Mapping[object, np.ndarray]) -> list[Markup]:
        """Each path's ends, and its label on a leader from its middle, where it hides no other."""
        middles = [points_at(path, np.array([path_length(path) / 2])) for path in paths.values()]
        anchors = self.pixels(np.vstack([np.empty((0, 2)), *middles])) @ [1, 1j]
        taken, parts = list(anchors), []
        for path in paths.values():
            ends = self.pixels(path[[0, -1]])
            if np.ptp(ends, axis=0).max() > _APART:
                parts += [
                    tag("circle", cx=x, cy=y, r=2.5, fill="#fff", stroke="#000") for x, y in ends
                ]
        for text, middle, anchor in zip(paths, middles, anchors):
            places = anchor + _LEADER * np.outer([1, 2], _AROUND).ravel()
            free = np.abs(places[:, None] - taken).min(axis=1) >= _APART
            free &= (abs(2 * places.real - self.width) < self.width - _APART) & (
                abs(2 * places.imag - self.height) < self.height - _APART
            )
            if inside(middle, self.frame)[0] and free.any():
                taken.append(at := places[free.argmax()])
                leader = f"M{anchor.real:.0f} {anchor.imag:.0f}L{at.real:.0f} {at.imag:.0f}"
                parts += [
                    tag("path", d=leader, stroke="#000"),
                    tag("circle", cx=at.real, cy=at.imag, r=9, fill="#fff", stroke="#000"),
                    tag("text", text, x=at.real, y=at.imag + 4, text_anchor="middle"),
                ]
        return parts

    def scale_bar(self) -> Markup:
        bar = round_down(self.width * self.pixel / 4)
        line = tag("path", d=f"M16 {self.height - 20}v6h{bar / self.pixel:.1f}v-6", class_="scale")
        return join([line, tag("text", wording.length(bar), x=22, y=self.height - 21)])
