import re

import numpy as np

from trackbarriers.core.report.markup import Markup, tag
from trackbarriers.core.report.shell import box, page_html
from trackbarriers.core.report.stretch_map import GREY, RAMP, graded, stretch_map

FIXES = np.random.default_rng(0).uniform(0, 10_000, (500, 2))
LINES = [np.array([[x, 2000.0], [x, 8000.0]]) for x in (2000, 5000, 8000)]


def test_values_fall_into_the_classes_that_the_key_names():
    values = np.array([np.nan, 0.5, 1, 7, 10])
    pen, pens = graded(values, [1, 10], "Unknown")
    assert [pens[p].label for p in pen] == [
        "Unknown",
        "Under 1",
        "1 to 10",
        "1 to 10",
        "10 or more",
    ]
    assert (pens[pen[0]].colour, pens[pen[-1]].colour) == (GREY, RAMP[-1])
    pen, pens = graded(values, [1, 10], "Unknown", dark_is_low=True)
    assert pens[pen[1]][:2] == ("Under 1", RAMP[-1])


def test_stretches_are_drawn_in_their_colours_and_far_ones_are_not():
    far = np.array([[9e6, 0], [9e6, 1000.0]])
    pen, pens = graded(np.array([0.5, 20, np.nan, np.nan]), [1, 10], "Unknown")
    html = stretch_map(FIXES, [*LINES, far], pen, pens, "Rate", {1: "<1>"})
    drawn = {colour: d for d, colour in re.findall(r'd="(M\d+ \d+L[^"]*)" stroke="(#\w+)"', html)}
    west, middle, east = (int(drawn[c][1:].split()[0]) for c in (RAMP[0], RAMP[-1], GREY))
    assert 0 < west < middle < east
    assert abs((east - middle) - (middle - west)) <= 1
    assert drawn[GREY].count("M") == 1
    assert "&lt;1&gt;" in html
    assert "1 to 10" not in html


def test_a_map_with_no_lines_still_shows_the_fixes():
    pen, pens = graded(np.zeros(0), [1], "Unknown")
    assert "data:image/png" in stretch_map(FIXES, [], pen, pens, "Rate")


def test_a_page_escapes_text_and_drops_empty_sections():
    html = page_html("<T>", [box("<b>")], {"Kept": tag("p", "x"), "Dropped": Markup()})
    assert "<h1>&lt;T&gt;</h1>" in html
    assert "&lt;b&gt;" in html
    assert "Kept" in html
    assert "Dropped" not in html
