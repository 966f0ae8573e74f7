"""Blank settings, unsuitable data, absurd settings, and what must not change the answer."""

import math
import re
import threading
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from paper_reference import distance, steps_of

from trackbarriers.core.messages import Cancelled, InputError
from trackbarriers.core.paper import high_frequency, kernel_discontinuity, refine_barriers
from trackbarriers.core.paper.schedule import one_interval
from trackbarriers.core.progress import Progress
from trackbarriers.core.results import Lines
from trackbarriers.core.runtime import threads
from trackbarriers.core.steps import make_steps
from trackbarriers.core.tracks import Tracks

SCALE, WIDTH, HEIGHT, FENCE = 100, 1200, 700, 613
SKETCH = Lines([np.array([[FENCE + 40.0, -500], [FENCE - 30, 1200]])])


def fenced(count):
    """Exact steps of Brownian motion in a walled field, which a fence cuts in two."""
    rng = np.random.default_rng(0)
    start = rng.random((count, 2)) * [WIDTH, HEIGHT]
    east = start[:, :1] > FENCE
    low, high = np.where(east, [FENCE, 0], 0), np.where(east, WIDTH, [FENCE, 0])
    high[:, 1] = HEIGHT
    end = high - abs(high - low - abs(rng.normal(start, SCALE) - low))
    return steps_of(start, end)


def home_range(count, spread=500):
    """Steps that keep to a Gaussian range, with no barrier."""
    rng = np.random.default_rng(1)
    start = rng.normal(0, spread, (count, 2))
    return steps_of(start, rng.normal(start * math.sqrt(1 - (SCALE / spread) ** 2), SCALE))


def error(xy):
    x, y = xy.T
    return np.abs([x, x - FENCE, x - WIDTH, y, y - HEIGHT]).min(axis=0)


def logged(detector, *arguments, **settings):
    """The result, the whole log, and the warnings."""
    lines = []
    progress = Progress(log=lambda text, is_warning: lines.append((text, is_warning)))
    found = detector(*arguments, lines=False, progress=progress, **settings)
    return found, "\n".join(t for t, _ in lines), "\n".join(t for t, warning in lines if warning)


def refine_sketch(steps, *arguments, **settings):
    return refine_barriers(steps, SKETCH, *arguments, **settings)


DETECTORS = [kernel_discontinuity, refine_sketch, high_frequency]


@pytest.fixture(scope="module")
def field():
    return fenced(90_000)


@pytest.fixture(scope="module", params=DETECTORS)
def by_default(request, field):
    return request.param, *logged(request.param, field)


def test_defaults_find_the_fence_and_little_else(by_default):
    detector, found, _, warnings = by_default
    reach = {kernel_discontinuity: 75, refine_sketch: 50, high_frequency: 200}[detector]
    assert not warnings
    assert "Ask for LINES" in found.summary
    assert np.mean(error(found.points.xy) <= reach) > 0.98
    for y in range(200, 501, 50):
        assert np.hypot(*(found.points.xy - [FENCE, y]).T).min() < 40


def test_the_printed_settings_repeat_the_run_whatever_the_order_and_threads(
    by_default, field, monkeypatch
):
    detector, found, log, _ = by_default
    printed = {name.lower(): float(value) for name, value in re.findall(r"([A-Z_]+)=(\S+)", log)}
    assert len(printed) >= 4
    monkeypatch.setattr(threads, "WORKERS", 1)
    shuffled = field[np.random.default_rng(0).permutation(len(field))]
    again = detector(shuffled, lines=False, **printed)
    assert np.array_equal(again.points.xy, found.points.xy)
    assert again.settings == found.settings


@pytest.mark.parametrize("detector", DETECTORS)
def test_a_home_range_has_next_to_no_points(detector):
    assert len(detector(home_range(40_000), lines=False).points) <= 2


@pytest.mark.parametrize("detector", DETECTORS)
@pytest.mark.parametrize(
    ("steps", "complaint"),
    [(fenced(400), "too thin"), (home_range(3000, spread=100), "too far apart in time")],
)
def test_unsuitable_data_is_sent_to_find_barriers(detector, steps, complaint):
    warnings = logged(detector, steps)[2]
    assert any(complaint in line and "findbarriers" in line for line in warnings.splitlines())


def test_unlike_animals_are_pointed_out():
    slow = fenced(2000)
    start, end = (np.vstack([xy, 10 * xy + 1e6]) for xy in (slow.start, slow.end))
    both = replace(steps_of(start, end), animal=np.repeat([0, 1], 2000))
    assert "10 times as long" in logged(kernel_discontinuity, both)[2]


@pytest.mark.parametrize("detector", DETECTORS)
def test_too_few_or_motionless_fixes_are_refused(detector):
    with pytest.raises(InputError, match=r"Too few fixes.*findbarriers"):
        detector(fenced(10))
    with pytest.raises(InputError, match="ever moves"):
        detector(steps_of(np.ones((99, 2)), np.ones((99, 2))))


@pytest.mark.parametrize("detector", DETECTORS)
def test_a_centimetre_cell_is_refused_with_a_size_that_works(detector):
    steps = fenced(2000)
    with pytest.raises(InputError, match=r"CELL_SIZE of 0\.01 m") as refusal:
        detector(steps, cell_size=0.01)
    size = float(re.search(r"Try (\S+) m", str(refusal.value))[1])
    assert detector(steps, cell_size=size, lines=False).settings["CELL_SIZE"] == size


@pytest.mark.parametrize(
    ("detector", "settings", "complaint"),
    [
        (kernel_discontinuity, {"threshold": 0}, "THRESHOLD must be a number above zero"),
        (kernel_discontinuity, {"cell_size": math.nan}, "CELL_SIZE must be"),
        (kernel_discontinuity, {"cell_size": 1e300}, "out of all proportion"),
        (refine_sketch, {"cell_size": 0.6, "half_length": 300}, "too many places"),
        (high_frequency, {"cell_size": 0.6, "half_length": 5000}, "too many places"),
        (high_frequency, {"threshold": 2}, "at most 1"),
    ],
)
def test_senseless_settings_are_refused(detector, settings, complaint, field):
    with pytest.raises(InputError, match=complaint):
        detector(field, **settings)


def test_a_threshold_that_open_ground_would_meet_is_pointed_out():
    warnings = logged(high_frequency, home_range(20_000), 200, 200, 0.05, 100, 100)[2]
    share = float(re.search(r"share of only (\S+),", warnings)[1])
    assert share == pytest.approx(0.0081, rel=0.2)


@pytest.mark.parametrize(
    ("detector", "settings"),
    [
        (kernel_discontinuity, (50, 200)),
        (refine_sketch, (50, 50, 400, 200)),
        (high_frequency, (100, 200, 0.002, 300, 100)),
    ],
)
def test_a_distant_herd_and_a_stray_fix_change_nothing(detector, settings):
    home = fenced(8000)
    start, end = (np.vstack([xy, xy + 2e6, [[-9e6, 4e6]]]) for xy in (home.start, home.end))
    alone = detector(home, *settings, lines=False).points.xy
    together = detector(steps_of(start, end), *settings, lines=False).points.xy
    assert len(alone) > 10
    assert np.array_equal(together[abs(together).max(axis=1) < 1e5], alone)


def test_a_den_of_50000_fixes_is_compared_exactly_in_little_memory():
    rng = np.random.default_rng(0)
    places = rng.normal(50, 30, (10, 2))
    # Each place is blurred by a millimetre, so no two steps end alike but the distance is known.
    den = np.repeat(places, 5000, axis=0) + rng.uniform(-1e-3, 1e-3, (50_000, 2))
    beside = rng.normal(60, 30, (20, 2))
    centres = np.indices((5, 5)).reshape(2, -1).T * 10.0 + 5
    start = np.vstack([np.full((50_000, 2), 25.0), np.repeat(np.delete(centres, 12, 0), 20, 0)])
    steps = steps_of(start, np.vstack([den, np.tile(beside, (24, 1))]))
    true = distance(places, beside)
    tracemalloc.start()
    for threshold, flagged in ((true - 0.01, True), (true + 0.01, False)):
        found = kernel_discontinuity(steps, 10, threshold, lines=False)
        assert ([25, 25] in found.points.xy.tolist()) == flagged
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 100e6


@pytest.mark.parametrize("detector", DETECTORS)
def test_cancelling_stops_the_work_and_its_threads(detector, field):
    before = set(threading.enumerate())
    with pytest.raises(Cancelled):
        detector(field, progress=Progress(lambda done: done >= 0.05))
    for thread in set(threading.enumerate()) - before:
        thread.join(20)
        assert not thread.is_alive()


def test_mixed_schedules_become_the_interval_that_gives_most_steps():
    rng = np.random.default_rng(0)
    hourly = np.arange(501) * 3600 + rng.uniform(-90, 90, 501)
    clocks = [hourly, np.arange(401) * 900.0, np.arange(31) * 4 * 3600.0]
    time, animal = np.concatenate(clocks), np.repeat([0, 1, 2], [501, 401, 31])
    xy = np.column_stack([time, animal])
    lines = []
    steps = one_interval(
        make_steps(Tracks(xy, time, animal, ("a", "b", "c"), np.arange(len(time)))),
        Progress(log=lambda text, _: lines.append(text)),
    )
    assert np.bincount(steps.animal).tolist() == [500, 100]
    assert steps.end[:, 0] - steps.start[:, 0] == pytest.approx(3600, abs=180)
    assert "400 steps were joined into 100" in lines[1]
    assert "30 steps were left out" in lines[2]
