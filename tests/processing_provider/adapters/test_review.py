"""Rows that a reviewer has rejected are no barriers."""

import geopandas
from drawn_layers import drawn
from shapely.wkt import loads

from trackbarriers.core.api.parts.inputs import read_barriers
from trackbarriers.core.progress import SILENT

ROWS = [
    (f"LINESTRING ({500_000 + 1000 * n} 6000000, {500_000 + 1000 * n} 6002000)", review, n + 1.0)
    for n, review in enumerate(["Rejected", "accepted", None, " REJECTED"])
]


def test_the_toolbox_leaves_rejected_rows_out_and_counts_them(run, tmp_path):
    layer = drawn("LineString", ROWS, "Review:string perm:double")
    log = run("resistance", BARRIERS=layer, OUTPUT=str(tmp_path / "out.tif"))["log"]
    assert "is rejected: 2 of 4" in log
    assert "Lines with a permeability: 2." in log


def test_python_leaves_them_out_unless_asked_to_keep_them():
    wkt, review, perm = zip(*ROWS)
    frame = geopandas.GeoDataFrame(
        {"review": review, "perm": perm}, geometry=[*map(loads, wkt)], crs=32633
    )
    kept = read_barriers(frame, "", SILENT)
    assert kept.column("perm") == kept.table["perm"].tolist() == [2, 3]
    assert [path[0, 0] for path in kept.paths] == [501_000, 502_000]
    assert kept.feature.tolist() == [0, 1]
    assert read_barriers(frame, "", SILENT, keep_rejected=True).count == 4
