"""What would settle a line with too little evidence."""

import numpy as np
import pytest

from trackbarriers.core.crossings import measure_permeability, summary
from trackbarriers.core.crossings.enough import more_months
from trackbarriers.core.crossings.verdict import BARRIER, UNKNOWN
from trackbarriers.core.encounters.classify import classify_encounters
from trackbarriers.core.movement.planting import planted
from trackbarriers.core.planning.design.stand_in import stand_in
from trackbarriers.core.report.encounters import encounters_html
from trackbarriers.core.steps import make_steps

LINE = np.array([[0.0, -9000], [0, 9000]])


def rows(seen, expected, count=1):
    values = {"n_obs": seen, "n_exp": expected, "p_adjusted": 0.5, "effect": UNKNOWN}
    values["ratio"] = seen / expected if expected >= 1 else np.nan
    return {name: np.full(count, value) for name, value in values.items()}


@pytest.mark.parametrize(("seen", "sign", "null"), [(2, -1, 1.0), (5, 1, 0.5)])
def test_that_much_tracking_gives_poisson_counts_an_80_percent_chance(seen, sign, null):
    multiple = 1 + more_months(rows(seen, 5), np.ones(1), 1000.0)[0] / 1000
    made, offered = np.random.default_rng(0).poisson(multiple * np.array([seen, 5]), (20_000, 2)).T
    share, tries = null / (1 + null), made + offered
    score = sign * (made - share * tries) / np.sqrt(tries * share * (1 - share))
    assert 0.8 <= np.mean(score > 1.96) < 0.9


def test_herds_and_many_rows_take_more():
    alone = more_months(rows(2, 5), np.ones(1), 100.0)[0]
    assert more_months(rows(2, 5), np.full(1, 3), 100.0)[0] + 100 == pytest.approx(
        3 * (alone + 100), rel=0.1
    )
    assert more_months(rows(2, 5, 50), np.ones(50), 100.0)[0] > 2 * alone


def test_no_number_is_given_without_a_ratio():
    fields = rows(0, 0.3)
    fields["more_mo"] = more_months(fields, np.ones(1), 100.0)
    assert np.isnan(fields["more_mo"][0])
    assert "live beside them" in summary.enough_text(fields, 0)


def test_both_tools_say_it_until_there_is_a_verdict():
    study = planted(stand_in(5000, 20), LINE, 0.5, np.random.default_rng(0))
    few = study.take((study.animal < 2) & (study.time < 150 * 3600))
    pooled = measure_permeability(make_steps(few), [LINE]).pooled
    assert pooled["effect"][0] == UNKNOWN
    text = summary.enough_text(pooled, 0)
    assert f"about {pooled['more_mo'][0]:.0f} more animal-months" in text
    assert text in summary.verdict(pooled, 0)
    assert text in encounters_html(classify_encounters(few, [LINE]))

    pooled = measure_permeability(make_steps(study.take(study.animal < 3)), [LINE]).pooled
    assert pooled["effect"][0] == BARRIER
    assert "animal-months" not in summary.verdict(pooled, 0)
