"""The report's maps: fixes and coverage as embedded pictures, barriers as SVG lines."""

from __future__ import annotations

import base64
import struct
import zlib

import numpy as np

from ..detect.summary import COVERED
from ..geometry.framing import inside, map_frames, round_down, shaped, share_outside
from ..geometry.paths import path_length, points_at
from ..lines.doubts import from_one_animal, unconfirmed
from ..messages import tr
from ..results import Detection, Lines
from . import wording
from .markup import Markup, figure, join, svg, tag

WIDTH, HALF_WIDTH = 860, 420
# A study with more than this height, in widths, is drawn beside its close-ups.
TALL = 1.5
MOST_CLOSE_UPS = 4
# A barrier that spans fewer pixels than this gets a close-up.
SMALL = 120
WELL_COVERED = 0.9
# Red, green, blue and opacity: bare ground, two levels of coverage, then ever more fixes.
COVERAGE_COLOURS = [(0, 0, 0, 0), (226, 241, 222, 255), (176, 219, 184, 255)]
FIX_COLOURS = [(0, 0, 0, 0), *((23, 72, 125, opacity) for opacity in (95, 140, 185, 230))]


def maps(fixes: np.ndarray, detection: Detection, numbered: np.ndarray) -> Markup:
    """The overviews, their key and any close-ups. `numbered` lists the lines that get a number."""
    paths = detection.lines.paths
    frames = map_frames([*paths, *(detection.leads.paths if detection.leads else ())], fixes)
    width, height = frames[0][1] - frames[0][0]
    is_tall = len(frames) == 1 and height > TALL * width and len(paths) > 0
    if len(frames) > 1:
        frames, pixels = [shaped(frame, 0.75, 0.75) for frame in frames], HALF_WIDTH
    elif is_tall:
        frames, pixels = [shaped(frames[0], TALL, 2.4)], HALF_WIDTH
    else:
        frames, pixels = [shaped(frames[0], 0.45, 1.0)], WIDTH
    overviews = [tag("figure", _panel(f, pixels, fixes, detection, numbered)) for f in frames]
    close_ups = [
        figure(
            _panel(frame, HALF_WIDTH, fixes, detection, numbered),
            tr("Around barrier {number}").format(number=rank),
        )
        for rank, frame in _close_ups([paths[line] for line in numbered], frames, pixels)
    ]
    key = join([_key(detection), tag("p", _caption(fixes, frames), class_="note")])
    if is_tall:
        beside, close_ups = tag("div", key, *close_ups[:2]), close_ups[2:]
        return tag("div", *overviews, beside, *close_ups, class_="pair")
    whole = tag("div", *overviews, class_="pair" if len(frames) > 1 else "whole")
    return join([whole, key, tag("div", *close_ups, class_="pair")])


def _caption(fixes: np.ndarray, frames: list[np.ndarray]) -> str:
    sentences = [
        tr(
            "Green shows where the animals made enough steps for a permanent wall to have been "
            "found. Elsewhere, the lack of a line says nothing. Grid north is up."
        )
    ]
    if len(frames) > 1:
        sentences.append(tr("Areas that lie far apart have a map each, from west to east."))
    outside = share_outside(fixes, frames)
    if outside >= 0.01:
        sentences.append(tr("{share:.0%} of the fixes lie outside the map.").format(share=outside))
    return " ".join(sentences)


def _close_ups(
    paths: list[np.ndarray], overviews: list[np.ndarray], pixels: int
) -> list[tuple[int, np.ndarray]]:
    """The number and frame of the first few paths that are too small to make out."""
    chosen: list[tuple[int, np.ndarray]] = []
    for rank, path in enumerate(paths, 1):
        size = np.ptp(path, axis=0).max()
        overview = next(frame for frame in overviews if inside(path, frame).any())
        is_small = 0 < size / np.ptp(overview[:, 0]) * pixels < SMALL
        if is_small and not any(inside(path, frame).all() for _, frame in chosen):
            centre = (path.min(axis=0) + path.max(axis=0)) / 2
            chosen.append((rank, centre + np.outer([-1, 1], [1.0, 0.75]) * size))
    return chosen[:MOST_CLOSE_UPS]


def _panel(
    frame: np.ndarray, width: int, fixes: np.ndarray, detection: Detection, numbered: np.ndarray
) -> Markup:
    pixel = np.ptp(frame[:, 0]) / width
    height = round(np.ptp(frame[:, 1]) / pixel)
    corner, step = np.array([frame[0, 0], frame[1, 1]]), np.array([pixel, -pixel])
    size = {"width": width, "height": height}
    parts = [tag("rect", class_="ground", **size)]

    if detection.raster is not None:
        centres = np.stack(np.meshgrid(np.arange(width), np.arange(height)), axis=-1) + 0.5
        chance = detection.raster.at(corner + centres * step)
        levels = np.digitize(chance, [COVERED, WELL_COVERED])
        parts.append(tag("image", href=png(levels, COVERAGE_COLOURS), **size))

    # Sparse fixes get larger dots.
    column, row = ((fixes[inside(fixes, frame)] - corner) / step).T
    dot = 1 if len(row) > width * height / 60 else 2
    bins = (height // dot, width // dot)
    counts = np.histogram2d(row, column, bins, [(0, height), (0, width)])[0]
    usual = np.median(counts[counts > 0]) if counts.any() else 1
    levels = np.digitize(counts, [0.5, usual + 0.5, 2 * usual + 0.5, 5 * usual + 0.5])
    picture = png(levels, FIX_COLOURS)
    parts.append(tag("image", href=picture, preserveAspectRatio="none", **size))

    for rank, path in enumerate(detection.leads.paths if detection.leads else (), 1):
        if inside(path, frame).any():
            pixels = (path - corner) / step
            x, y = pixels[len(pixels) // 2] + (8, -8)
            parts += [_band(pixels), tag("text", f"{rank}?", x=x, y=y, class_="halo")]

    lines = detection.lines
    for path, grade in zip(lines.paths, _grades(lines)):
        if inside(path, frame).any():
            parts.append(_stroke((path - corner) / step, grade))
    taken = [np.array([np.inf, np.inf])]
    for rank, line in enumerate(numbered, 1):
        path = lines.paths[line]
        middle = points_at(path, np.array([path_length(path) * 0.4]))
        place = (middle[0] - corner) / step + (11, -8)
        if inside(middle, frame)[0] and np.abs(np.array(taken) - place).max(axis=1).min() > 16:
            taken.append(place)
            parts.append(tag("text", rank, x=place[0], y=place[1], class_="number"))

    bar = round_down(width * pixel / 4)
    parts.append(tag("path", d=f"M16 {height - 20}v6h{bar / pixel:.1f}v-6", class_="scale"))
    parts.append(tag("text", wording.length(bar), x=22, y=height - 21, class_="halo"))
    return svg(width, height, tr("Map of the fixes and the barriers"), *parts)


def _grades(lines: Lines) -> np.ndarray:
    """The class of each line, as in lines.qml: an index into the labels of `_key`."""
    if not len(lines):
        return np.zeros(0, int)
    fields = lines.fields
    seen, expected, crossed = fields["n_obs"], fields["n_exp"], fields["kind"] == "semipermeable"
    graded = crossed * (1 + (seen >= 0.2 * expected) + (seen > 0.5 * expected))
    return np.select([from_one_animal(fields), unconfirmed(fields)], [5, 4], graded)


def _points(pixels: np.ndarray) -> str:
    moved = np.r_[True, np.diff(np.floor(pixels / 2), axis=0).any(axis=1)]
    moved[-1] = True
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in pixels[moved])


def _band(pixels: np.ndarray) -> Markup:
    return tag("polyline", points=_points(pixels), class_="lead")


def _stroke(pixels: np.ndarray, grade: int) -> Markup:
    points = _points(pixels)
    strokes = (tag("polyline", points=points, class_=part) for part in ("casing", "core"))
    return tag("g", *strokes, class_=f"barrier grade{grade}")


def _key(detection: Detection) -> Markup:
    labels = [
        tr("Impermeable barrier"),
        tr("Semipermeable: under 20% of expected crossings"),
        tr("Semipermeable: 20 to 50% of expected crossings"),
        tr("Semipermeable: over 50% of expected crossings"),
        tr("Doubtful: not confirmed by crossings"),
        tr("Doubtful: from one animal"),
    ]
    sample = np.array([[3.0, 7.0], [37.0, 7.0]])
    grades = np.unique(_grades(detection.lines))
    entries = [(_stroke(sample, grade), labels[grade]) for grade in grades]
    if detection.leads:
        entries.append((_band(sample), tr("A lead: worth a look, not a barrier")))
    entries.append((tag("circle", cx=20, cy=7, r=2.5, class_="bar"), tr("Fixes")))
    for colour, chance in zip(COVERAGE_COLOURS[1:], (COVERED, WELL_COVERED)):
        patch = tag("rect", x=6, width=28, height=14, fill=f"rgb{colour[:3]}")
        label = tr("Chance of finding a wall over {chance:.0%}").format(chance=chance)
        entries.append((patch, label))
    items = (tag("li", svg(40, 14, label, symbol), label) for symbol, label in entries)
    return tag("ul", *items, class_="key")


def png(levels: np.ndarray, colours: list[tuple[int, int, int, int]]) -> str:
    """A data URL for the picture whose pixels are indices into `colours`."""
    height, width = levels.shape
    palette = np.array(colours, np.uint8)
    scanlines = np.pad(levels.astype(np.uint8), ((0, 0), (1, 0)))
    chunks = [
        b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 3, 0, 0, 0),
        b"PLTE" + palette[:, :3].tobytes(),
        b"tRNS" + palette[:, 3].tobytes(),
        b"IDAT" + zlib.compress(scanlines.tobytes()),
        b"IEND",
    ]
    data = b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in chunks
    )
    return "data:image/png;base64," + base64.b64encode(data).decode("ascii")
