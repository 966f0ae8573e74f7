"""RULES=1 against a plain version of the published method."""

import baba_reference
import numpy as np
import pytest
from made_tracks import line, listening, tracks_of

from trackbarriers.core.encounters.classify import classify_encounters
from trackbarriers.core.messages import InputError

FENCE = line((0, -5000), (0, 5000))


def random_study(rng, interval):
    """On a coarse grid, fixes often touch a line, run along it or lie exactly at the reach."""
    grid = rng.choice([50, 1e-3])

    def on_grid(xy):
        return np.round(xy / grid) * grid + [500_000, 4_700_000]

    features = [[on_grid(line((0, -600), (0, 0), (0, 600)))], [on_grid(line((0, 0), (600, 0)))]]
    for _ in range(3):
        corners = rng.uniform(-600, 600, (2, 3, 2))
        corners[:, 1, 1] = corners[:, 0, 1] + rng.uniform(100, 600)
        corners[:, 1, 0], corners[:, 2, 1] = corners[:, 0, 0], corners[:, 1, 1]
        features.append([on_grid(part) for part in corners[: rng.integers(1, 3)]])
    animals = []
    for _ in range(2):
        walk = np.cumsum(rng.normal(0, 70, (130, 2)) * (rng.random((130, 1)) > 0.1), axis=0)
        pauses = rng.choice([1, 2, 0.5, 7], 130, p=[0.93, 0.04, 0.02, 0.01]) * interval
        late = rng.choice([0, 60, -130, 400], 130, p=[0.91, 0.04, 0.03, 0.02]) / 3600
        animals.append((on_grid(np.abs(walk % 2400 - 1200) - 600), np.cumsum(pauses) + late))
    return tracks_of(*animals), features


def agrees_with_the_reference(seed):
    rng = np.random.default_rng(seed)
    interval = float(rng.choice([0.5, 1, 2, 3]))
    tracks, features = random_study(rng, interval)
    settings = {
        "reach": rng.choice([50, 100, 130]),
        "short_time": interval * rng.integers(1, 4),
        "trapped_time": interval * rng.integers(2, 19),
        "window": interval * rng.choice([9, 40, 84]),
        "tolerance": interval * rng.choice([0, 0, 0.5, 1, 3]),
        "max_crossings": rng.choice([0, 2, 9]),
        "sd_multiplier": rng.choice([0.3, 1, 1.5]),
        "exclude_buffer": rng.random() < 0.3,
    }
    settings = {name: np.asarray(value).item() for name, value in settings.items()}
    ids, fewest = rng.choice(["a", "b", "c", "d"], len(features)).tolist(), rng.choice([0, 8])
    result = classify_encounters(
        tracks,
        [path for parts in features for path in parts],
        np.repeat(np.arange(len(features)), [len(parts) for parts in features]),
        ids=ids,
        rules=1,
        min_encounters=fewest,
        **settings,
    )
    expected = baba_reference.classify(tracks, features, interval=interval, **settings)
    fields = result.encounters.fields
    assert list(fields["class"]) == [event["class"] for event in expected]
    for name in ("hours", "crossings", "straight", "base_mean", "base_sd"):
        np.testing.assert_allclose(fields[name], [event[name] for event in expected], atol=1e-7)
    totals, index = baba_reference.index(expected, ids, fewest)
    assert list(result.lines.fields["encounters"]) == totals
    np.testing.assert_allclose(result.lines.fields["baba_index"], index, atol=1e-12)
    return set(fields["class"])


def test_every_setting_agrees_with_the_reference_on_untidy_tracks():
    assert len(set().union(*map(agrees_with_the_reference, range(20)))) == 7


def classes(*animals, **settings):
    result = classify_encounters(tracks_of(*animals), [FENCE], rules=1, reach=100, **settings)
    return list(result.encounters.fields["class"])


@pytest.mark.parametrize(("fixes", "trapped"), [(19, False), (20, True)])
def test_trapped_needs_more_than_the_limit(fixes, trapped):
    stay = [(50, 30 * number) for number in range(fixes)]
    assert (classes([(900, 0), *stay, (900, 0)]) == ["Trapped"]) == trapped


def test_the_published_weaknesses_are_kept():
    assert classes([(500, 0), (-500, 0), (-900, 0)]) == []
    assert classes([(500, 0), (0, 0), (500, 90)]) == ["Quick_Cross"]
    assert classes([(500, 0), (-50, 0), (500, 90)]) == ["Quick_Cross"]


def test_a_motionless_collar_does_not_stop_the_run():
    assert classes([(50, 0)] * 10) == ["unknown"]


def away(*hours):
    return [(900 + 100 * number, 0) for number in range(len(hours))], np.array(hours)


@pytest.mark.parametrize(
    ("animals", "settings", "message"),
    [
        ([away(0, 2, 4), away(0, 1, 2)], {}, "1 h for 'a1' and 2 h for 'a0'"),
        ([away(0, 2, 4), away(0, 1, 2)], {"interval": 1}, "'a0' are mostly 2 h apart"),
        ([away(0, 3, 6)], {}, "SHORT_TIME to be a whole multiple.*Try 3"),
        ([away(0, 2, 4)], {"short_time": 0}, "SHORT_TIME to be a whole multiple"),
        ([away(0, 2, 4)], {"trapped_time": 35}, "TRAPPED_TIME to be a whole multiple"),
        ([away(0, 0.25, 0.5)], {"round_fixes": True}, "rounds to 0"),
    ],
)
def test_times_that_do_not_fit_the_interval_are_refused(animals, settings, message):
    with pytest.raises(InputError, match=message):
        classes(*animals, **settings)


def test_the_interval_may_be_given_or_rounded():
    def interval(*animals, **settings):
        tracks = tracks_of(*animals)
        return classify_encounters(tracks, [FENCE], rules=1, **settings).settings.interval

    assert interval(away(0, 2, 4), away(0, 1, 2), interval=2) == 2
    assert interval(away(0, 2.1, 4.05), away(0, 1.9, 3.95), round_fixes=True) == 2


def test_an_interval_that_tenths_of_an_hour_cannot_hold_is_warned_of():
    progress, log = listening()
    classes(away(0, 0.25, 0.5), progress=progress)
    assert any("find no baseline" in text for text in log)
