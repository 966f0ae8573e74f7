"""Plan a study, through the toolbox."""

import pandas
import pytest
from paddock import write_paddock
from qgis.core import QgsProcessingException, QgsProcessingFeedback

import trackbarriers as tb

NO_PILOT = {"DAILY_DISTANCE": 5000, "RANGE_SIZE": 10}
SMALL = {"COLLARS": "2;6", "MONTHS": "0.25", "HOURS": "2", "REPLICATES": 2}


def test_the_table_is_that_of_python_and_the_report_is_written(run, tmp_path):
    fixes, _, fence = write_paddock(tmp_path)
    outputs = {"OUTPUT": str(tmp_path / "designs.csv"), "REPORT": str(tmp_path / "plan.html")}
    settings = {**SMALL, "BLOCKED": 0, "TRACK_CRS": "EPSG:32633"}
    result = run("planstudy", INPUT=fixes, BARRIERS=fence, **settings, **outputs)
    plan = tb.plan_study(fixes, fence, **{name.lower(): own for name, own in settings.items()})
    saved = pandas.read_csv(result["OUTPUT"])
    assert list(saved) == list(plan.table)
    numbers = plan.table.drop(columns="beyond")
    assert saved[list(numbers)].to_numpy() == pytest.approx(numbers.to_numpy(), abs=1e-3)
    assert "false alarm" in result["log"]
    assert "grant proposal" not in (tmp_path / "plan.html").read_text("utf-8")


def test_no_pilot_is_needed(run):
    result = run("planstudy", **NO_PILOT, **SMALL, OUTPUT="TEMPORARY_OUTPUT")
    assert [row["collars"] for row in result["OUTPUT"].getFeatures()] == [2, 6]
    assert "With no pilot" in result["log"]
    with pytest.raises(QgsProcessingException, match="Give a pilot"):
        run("planstudy", OUTPUT="TEMPORARY_OUTPUT")


def test_a_cancelled_run_writes_nothing(run, tmp_path):
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 5 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("planstudy", **NO_PILOT, OUTPUT=str(tmp_path / "plan.gpkg"), feedback=feedback)
    assert not list(tmp_path.iterdir())
