import re
from xml.etree import ElementTree

import numpy as np
import pytest
from made_tracks import line, tracks_of

from trackbarriers.core.encounters.classify import classify_encounters
from trackbarriers.core.encounters.sensitivity import FACTORS, classes_by_reach
from trackbarriers.core.progress import SILENT
from trackbarriers.core.report.encounters import encounters_html

FENCE = line((0, -5000), (0, 5000))


def body_of(result):
    return ElementTree.fromstring(re.search("<body>.*</body>", encounters_html(result), re.S)[0])


def test_the_chart_of_reaches_counts_what_a_run_at_each_reach_would():
    tracks = tracks_of(np.random.default_rng(0).normal(0, 200, (400, 2)))
    counts, fixes = classes_by_reach(classify_encounters(tracks, [FENCE], reach=100), SILENT)
    assert fixes == 400
    for factor, row in zip(FACTORS, counts):
        kind = classify_encounters(tracks, [FENCE], reach=100 * factor).events.kind
        assert list(row) == list(np.bincount(kind, minlength=7))


def test_months_are_compared_per_month_of_tracking():
    """One animal bounces daily through January and February, and a second in January only."""
    day = [(500, 0), (50, 0), *((500 + 30 * n, 300) for n in range(10))]
    body = body_of(classify_encounters(tracks_of(day * 60, day * 31), [FENCE], reach=100))
    chart = next(svg for svg in body.iter("svg") if "by month" in svg.get("aria-label"))
    rates = [float(hint.text.split("Bounce: ")[1]) for hint in chart.iter("title")]
    assert rates == pytest.approx([30.5, 30.5], abs=0.5)
    assert "62 in 2 animal-months" in "".join(chart.itertext())


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("seed", range(24))
def test_the_smallest_and_oddest_studies_get_a_whole_report(seed):
    rng = np.random.default_rng(seed)
    sizes, spread = [rng.choice([3, 4, 30]), *rng.choice([1, 2, 12], 2)], rng.choice([0, 50, 400])
    tracks = tracks_of(*(np.round(rng.normal(0, 1, (size, 2))) * spread for size in sizes))
    lines = [FENCE, line((7, 7), (7, 7)), line((0, 0), (400, 0), (400, 400), (0, 0))]
    result = classify_encounters(
        tracks,
        lines,
        groups=rng.choice(["x", "y", None], len(tracks)) if seed % 3 else None,
        rules=seed % 2,
        segment_length=rng.choice([0, 900]),
        gps_error=rng.choice([None, 0]),
        exclude_buffer=seed % 5 == 0,
    )
    text = " ".join(body_of(result).itertext())
    assert "Methods" in text
    assert not re.search(r"\b(nan|inf|None)\b(?! in this study)", text)
