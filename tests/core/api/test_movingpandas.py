"""MovingPandas as input: the package where it is installed, and a stand-in everywhere."""

from types import SimpleNamespace

import geopandas
import numpy as np
import pandas
import pytest

import trackbarriers as tb
from trackbarriers.core.progress import Progress

pytestmark = pytest.mark.filterwarnings("ignore:Time zone information dropped")


class Trajectory:
    """As MovingPandas 0.23 keeps one: in local time, with the zone apart."""

    def __init__(self, fixes, name, obj_id=None):
        self.id, self.obj_id, self.df_orig_tz = name, obj_id, fixes.index.tz
        self._fixes = fixes.tz_localize(None).assign(traj_id=name)

    def get_traj_id_col(self):
        return "traj_id"

    def to_point_gdf(self):
        return self._fixes


@pytest.fixture(params=["stand-in", "real"])
def mpd(request):
    if request.param == "real":
        return pytest.importorskip("movingpandas")
    return SimpleNamespace(
        Trajectory=Trajectory,
        TrajectoryCollection=lambda own: SimpleNamespace(trajectories=own, to_point_gdf=None),
    )


def walk(start, zone="UTC"):
    times = pandas.date_range(start, periods=12, freq="120min", tz="UTC").tz_convert(zone)
    east = 5e5 + 100 * np.arange(12)
    points = geopandas.points_from_xy(east, 0 * east + 66e5)
    return geopandas.GeoDataFrame({"who": "doe"}, times, geometry=points, crs="EPSG:32633")


def imported(source, **settings):
    warnings = []
    progress = Progress(log=lambda text, is_warning: is_warning and warnings.append(text))
    return tb.import_tracks(source, progress=progress, **settings), " ".join(warnings)


def test_local_times_keep_their_zone(mpd):
    fixes = walk("2021-07-01", "America/Denver")
    read = imported(mpd.Trajectory(fixes, "a"))[0]
    assert read["time"].tolist() == fixes.index.tolist()


def test_the_hour_that_came_twice_is_left_out_and_not_guessed(mpd):
    fixes = walk("2021-10-30 12:30", "Europe/Oslo")
    read = imported(mpd.Trajectory(fixes, "a"))[0]
    assert read["time"].tolist() == fixes.index.delete(6).tolist()


def test_an_animal_is_the_moving_object_or_else_the_trajectory(mpd):
    days = [walk("2021-07-01"), walk("2021-07-02")]
    trips = [mpd.Trajectory(fixes, f"trip_{n}", obj_id="elk") for n, fixes in enumerate(days)]
    read, warnings = imported(mpd.TrajectoryCollection(trips))
    assert read["animal"].tolist() == ["elk"] * 24 and "pieces" not in warnings
    together = [mpd.Trajectory(days[0], name) for name in ("cow_1", "cow_2")]
    read, warnings = imported(mpd.TrajectoryCollection(together))
    assert set(read["animal"]) == {"cow_1", "cow_2"} and "pieces" not in warnings


def test_split_trajectories_are_warned_of_unless_a_column_names_the_animal(mpd):
    pieces = [mpd.Trajectory(walk(f"2021-07-0{n}"), f"a_{n}") for n in (1, 2)]
    assert "pieces" in imported(mpd.TrajectoryCollection(pieces))[1]
    read, warnings = imported(mpd.TrajectoryCollection(pieces), id_field="who")
    assert set(read["animal"]) == {"doe"} and "pieces" not in warnings


def test_an_empty_collection_is_refused(mpd):
    with pytest.raises(tb.InputError, match="holds no trajectories"):
        tb.import_tracks(mpd.TrajectoryCollection([]))
