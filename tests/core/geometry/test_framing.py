import numpy as np
import pytest

from trackbarriers.core.geometry.framing import inside, map_frames, shaped

NO_FIXES = np.empty((0, 2))


def herd(x, y=0, side=10_000, fixes=3000):
    return np.random.default_rng(0).uniform(0, side, (fixes, 2)) + np.array([x, y])


def widths(frames):
    return [np.ptp(frame[:, 0]) for frame in frames]


def test_herds_far_apart_are_framed_as_if_each_were_alone():
    herds = [herd(0), herd(90_000, side=1000), herd(2_000_000, 500_000)]
    frames = map_frames([], np.vstack(herds[::-1]))
    assert np.allclose(frames, [map_frames([], alone)[0] for alone in herds])


def test_neighbouring_herds_share_a_map():
    assert len(map_frames([], np.vstack([herd(0), herd(25_000)]))) == 1


@pytest.mark.parametrize(
    "others", [[(9e6, -5e6)], np.linspace((10_000, 0), (900_000, 0), 100)], ids=["stray", "lorry"]
)
def test_a_stray_fix_or_a_journey_does_not_shrink_the_map(others):
    [frame] = map_frames([], np.vstack([herd(0), others]))
    assert inside(herd(0), frame).all()
    assert np.ptp(frame, axis=0).max() < 15_000


def test_a_migration_is_shown_whole():
    route = np.linspace((0, 0), (1_000_000, 0), 3000)
    [frame] = map_frames([], np.vstack([herd(0), route, herd(1_000_000)]))
    assert inside(route, frame).all()


def test_a_straight_line_is_not_cut_in_two():
    fence = np.array([[0.0, 0.0], [500_000.0, 0.0]])
    [frame] = map_frames([fence], NO_FIXES)
    assert inside(fence, frame).all()


def test_a_close_frame_keeps_to_the_surroundings_of_the_barriers():
    fixes = np.vstack([herd(0, side=40_000, fixes=30_000), herd(2_000_000)])
    wall = np.array([[20_000.0, 20_000.0], [22_000.0, 20_000.0]])
    assert len(map_frames([wall], fixes)) == 2
    assert widths(map_frames([wall], fixes, close=True)) == [pytest.approx(6700, rel=0.03)]


def test_a_close_frame_leaves_out_roads_far_beyond_the_fixes():
    road = np.array([[5000.0, -100_000.0], [5000.0, 100_000.0]])
    [frame] = map_frames([road, road + 300_000], herd(0), close=True)
    assert inside(herd(0), frame).all()
    assert np.ptp(frame, axis=0).max() < 13_000


def test_one_point_gets_a_frame_with_an_area():
    assert widths(map_frames([np.zeros((1, 2))], NO_FIXES)) == [100]


def test_shaping_only_adds_ground():
    frame = np.array([[0.0, 0.0], [10.0, 40.0]])
    assert shaped(frame, 0.5, 2).tolist() == [[-5, 0], [15, 40]]
    assert shaped(frame, 5, 6).tolist() == [[0, -5], [10, 45]]
