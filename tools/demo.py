"""Simulates animals on the demo island and finds its barriers, both through qgis_process."""

from __future__ import annotations

import sys
from pathlib import Path

from benchmarks.harness import ROOT, qgis_process
from trackbarriers.desktop.demo import STUDY


def main(folder: Path) -> None:
    landscape = ROOT / "resources" / "demo"
    tracks, barriers = folder / "tracks.gpkg", folder / "barriers.gpkg"
    report = folder / "report.html"
    folder.mkdir(parents=True, exist_ok=True)

    print("Simulating animals on an island with a river, a road and a fence...", flush=True)
    island = {"DOMAIN": landscape / "domain.geojson", "BARRIERS": landscape / "barriers.geojson"}
    print(qgis_process("simulate", **island, **STUDY, OUTPUT=tracks).log)

    print("\nFinding the barriers from the tracks alone...", flush=True)
    found = qgis_process(
        "findbarriers", INPUT=tracks, LINES=barriers, POINTS=barriers, REPORT=report
    )
    print(found.log)

    print(f"\nThe tracks are in {tracks}")
    print(f"The report is in {report}")
    print(f"The barriers are in {barriers}")
    print("Drag the two GeoPackages into QGIS to see them.")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
