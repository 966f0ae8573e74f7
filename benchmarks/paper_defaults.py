"""The paper's three algorithms on default settings: whole qgis_process runs on 1,000,000 fixes."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .harness import qgis_process, scratch
from .paper_studies import CRS, read_found, ring_tracks, score, write_csv

FIXES = 1_000_000


def report(algorithm: str, table: Path, tolerance: float, **settings: Any) -> tuple[Path, float]:
    """Run and score an algorithm. Returns its file of points and their median error."""
    outputs = {name: table.with_name(f"{algorithm}-{name}.gpkg") for name in ("POINTS", "LINES")}
    run = qgis_process(algorithm, INPUT=table, TRACK_CRS=CRS, **outputs, **settings)
    print(f"{algorithm}: {run}")
    print(*(f"  {line}" for line in run.log.splitlines() if "CELL_SIZE=" in line))
    scores = {name: score(read_found(path), tolerance) for name, path in outputs.items()}
    for name, result in scores.items():
        recall = ", ".join(f"{part} {share:.3f}" for part, share in result.recall_of.items())
        print(
            f"  {name} at {tolerance:g} m: precision {result.precision:.3f}, recall {recall}, "
            f"median error {result.median_error:.1f} m"
        )
    return outputs["POINTS"], scores["POINTS"].median_error or 0.0


def main() -> None:
    with scratch() as folder:
        table = folder / "rings.csv"
        write_csv(table, ring_tracks(FIXES))
        rough, before = report("kerneldiscontinuity", table, 200)
        after = report("refinebarriers", table, 200, BARRIERS=rough)[1]
        print(f"  cuts the median error of the points by {1 - after / before:.0%}")
        report("highfrequency", table, 400)
        outputs = {"POINTS": rough, "FIELD": folder / "field.tif"}
        run = qgis_process("kerneldiscontinuity", INPUT=table, TRACK_CRS=CRS, **outputs)
        print(f"kerneldiscontinuity, with FIELD and no lines: {run}")


if __name__ == "__main__":
    main()
