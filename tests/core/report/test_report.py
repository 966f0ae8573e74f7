import base64
import re
from html.parser import HTMLParser

import numpy as np
import pytest
from qgis.PyQt.QtGui import QImage

from trackbarriers.core.report import charts, report_html, wording
from trackbarriers.core.report.regime import classify
from trackbarriers.core.report.sections import version
from trackbarriers.core.results import Detection, Lines, Points, Raster
from trackbarriers.core.steps import make_steps
from trackbarriers.core.tracks import Audit, Tracks

SETTINGS = {"FALSE_ALARM": 0.05, "SCALE": 250.0, "GPS_ERROR": 12.0}
NAMES = ("<b>x</b>", "=1+1", 'O\'Brien & "Åse"')
NAN = np.nan


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.elements, self.texts = [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.texts.append(data)

    def all(self, name):
        return [attributes for tag, attributes in self.elements if tag == name]


def square(side, value, cell=100.0):
    cells = np.mgrid[: int(side / cell), : int(side / cell)].reshape(2, -1).T
    return Raster(cell, cells, np.full(len(cells), value))


def three_lines():
    paths = [np.array([[x, 0.0], [x, end]]) for x, end in ((500, 900), (1000, 4000), (2000, 50))]
    fields = {
        "kind": np.array(["impermeable", "semipermeable", "semipermeable"], object),
        "effect": np.array(["barrier", "barrier", "too little evidence"], object),
        "sides": np.array([1, 2, 2]),
        "length_m": np.array([900.0, 4000, 50]),
        "n_obs": np.array([0, 31, 2]),
        "n_exp": np.array([55.2, 120.4, 30]),
        "p_value": np.array([1e-9, 0.012, 0.04]),
        "animals": np.array([3, 2, 1]),
        "n_visits": np.array([40, 95, 12]),
        "perm": np.array([0, 0.456, NAN]),
        "perm_lo": np.array([0, 0.31, NAN]),
        "perm_hi": np.array([0.052, 0.68, NAN]),
    }
    return Lines(paths, fields)


def report(fixes=3000, lines=None, timed=True, raster=None):
    """The report on three animals whose hourly fixes are spread evenly over a square of 4 km."""
    each = fixes // 3
    audit = Audit(fixes + 17, {"Animal": "<i>id</i>"}, {"failed fixes": 17}, ["<script>"])
    xy = np.random.default_rng(0).uniform(0, 4000, (fixes, 2))
    time, animal = np.tile(np.arange(each) * 3600.0, 3), np.repeat(np.arange(3), each)
    tracks = Tracks(xy, time, animal, NAMES, np.arange(fixes), "EPSG:32633", timed, audit)
    found = Detection(Points(xy[:0]), lines or Lines([]), SETTINGS, "A & B", raster)
    return report_html(tracks, make_steps(tracks), found)


def test_barriers_are_listed_longest_first_with_their_intervals():
    texts = Page(report(lines=three_lines())).texts
    first = texts.index("Log scale") + 1
    rows = [" | ".join(texts[first + 10 * row :][:10]) for row in range(3)]
    assert rows == [
        "1 | Semipermeable | Missing crossings | 4 km | 2 | 95 | 31 | 120 | 0.012 | "
        "0.46 (0.31–0.68)",
        "2 | Impermeable | An edge | 900 m | 3 | 40 | 0 | 55 | < 0.001 | 0 (0–0.052)",
        "3 | Semipermeable | Missing crossings, one animal only | 50 m | 1 | 12 | 2 | 30 | "
        "0.04 | –",
    ]
    assert "Around barrier 3" in texts
    assert "do not confirm them by themselves: 3." in "".join(texts)


@pytest.mark.parametrize(
    ("field", "value", "label"),
    [
        ("animals", 1, "Doubtful: from one animal"),
        ("effect", "x", "Doubtful: not confirmed by crossings"),
    ],
)
def test_a_weak_line_is_not_drawn_like_a_sure_one(field, value, label):
    lines = three_lines()
    assert "barrier grade0" in report(lines=lines)
    lines.fields[field][0] = value
    html = report(lines=lines)
    assert "barrier grade0" not in html and label in Page(html).texts


@pytest.mark.parametrize(("estimate", "text"), [(0.5, "0.5 (> 0.2)"), (NAN, "> 0.2")])
def test_a_rate_with_no_upper_limit(estimate, text):
    lines = three_lines()
    lines.fields["perm"][2], lines.fields["perm_lo"][2] = estimate, 0.2
    assert text in Page(report(lines=lines)).texts


def test_it_says_what_was_read_and_how_to_repeat_the_run():
    text = "|".join(Page(report()).texts)
    for expected in (
        "Rows read|3,017|Left out: failed fixes|17|Fixes used|3,000",
        "The median is 1 h.",
        "No barrier was found.",
        f"Track Barriers {version()}",
        "FALSE_ALARM=0.05, SCALE=250, GPS_ERROR=12",
        "arXiv:2412.14740",
    ):
        assert expected in text


def test_users_text_stays_text_and_nothing_is_loaded_from_elsewhere():
    html = report(lines=three_lines(), raster=square(4000, 0.9))
    page = Page(html)
    assert {*NAMES, "<i>id</i>", "<script>", "A & B"} <= set(page.texts)
    assert not {tag for tag, _ in page.elements} & {"b", "i", "script", "link", "img"}
    assert all(image["href"].startswith("data:") for image in page.all("image"))
    assert not re.search(r"https?:|url\(|[ \"=,]-?(nan|inf)\b", html)


def test_coverage_is_drawn_where_it_is():
    south_west = square(2000, 0.9)
    url = Page(report(raster=south_west)).all("image")[0]["href"]
    image = QImage.fromData(base64.b64decode(url.split(",")[1]))
    places = [(0.25, 0.75), (0.75, 0.75), (0.25, 0.25), (0.75, 0.25)]
    colours = [image.pixelColor(int(x * image.width()), int(y * image.height())) for x, y in places]
    assert [colour.alpha() for colour in colours] == [255, 0, 0, 0]


def test_millions_of_fixes_make_a_small_page():
    assert len(report(2_100_000, three_lines(), raster=square(4000, 0.9))) < 500_000


def test_fixes_without_times_get_no_schedule():
    text = "".join(Page(report(timed=False)).texts)
    assert "Step lengths" in text
    assert "Time between fixes" not in text


@pytest.mark.parametrize(
    ("step", "chance", "name"),
    [
        (20, 0.9, "Most of the range was tested, with short"),
        (200, 0.9, "Most of the range was tested, with long"),
        (20, 0.2, "Only part of the range was tested, with short"),
        (200, 0.2, "Only part of the range was tested, with long"),
    ],
)
def test_regime_follows_coverage_and_step_length(step, chance, name):
    fixes = np.random.default_rng(0).uniform(0, 6000, (100_000, 2))
    regime = classify(fixes, step, square(6000, chance))
    assert regime.width == pytest.approx(6000, rel=0.01)
    assert regime.explain()[0].startswith(name)


def test_histogram_bars_are_in_proportion():
    values = np.repeat([3600.0, 7200.0], [300, 100])
    bars = Page(charts.histogram(values, charts.DURATION_TICKS, wording.duration, "")).all("rect")
    assert float(bars[0]["height"]) / float(bars[1]["height"]) == pytest.approx(3, rel=0.01)
