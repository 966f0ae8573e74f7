"""How long outputs take to write and to pan over, and the longest wait for a cancel meanwhile."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsRectangle,
    QgsVectorLayer,
)

from trackbarriers.core.results import Points, Raster
from trackbarriers.processing_provider.adapters.job import Job
from trackbarriers.processing_provider.adapters.parameters import POINT, layer_output, raster_output
from trackbarriers.processing_provider.base import Algorithm

from .harness import CancelWatch, scratch, timed

FIXES = 2_000_000


class Outlets(Algorithm):
    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        self.add(layer_output("fixes", "", POINT, optional=True))
        self.add(raster_output("field", ""))


class Stopwatch(QgsProcessingFeedback):
    """Notes each moment at which a cancel would have been seen."""

    def __init__(self) -> None:
        super().__init__()
        self.watch = CancelWatch()

    def isCanceled(self) -> bool:
        return self.watch.asked()


def write(label: str, result: Points | Raster, target: Path | str) -> None:
    name = "fixes" if isinstance(result, Points) else "field"
    algorithm, stopwatch = Outlets(), Stopwatch()
    algorithm.initAlgorithm()
    job = Job(algorithm, {name: str(target)}, QgsProcessingContext(), stopwatch)
    job.write(name, result, "EPSG:32633", name)
    run = timed(job.commit)
    wait = stopwatch.watch.longest_wait()
    size = f", {target.stat().st_size / 1e6:.1f} MB" if isinstance(target, Path) else ""
    print(f"{label}: {run}{size}, longest wait {wait:.1f} s", flush=True)


def pan(path: Path, written: Points) -> None:
    """Fetch what a view of 2 km holds, at twenty places."""
    layer = QgsVectorLayer(str(path))
    views = [QgsRectangle(*(xy - 1000), *(xy + 1000)) for xy in written.xy[:: len(written) // 20]]
    run = timed(lambda: sum(len(list(layer.getFeatures(view))) for view in views))
    print(
        f"A view of 2 km, with {run.results / len(views):,.0f} fixes: "
        f"{1000 * run.cpu_seconds / len(views):.0f} ms of CPU"
    )


def fixes(count: int) -> Points:
    index = np.arange(count)
    fields = {
        "animal": np.array([f"a{n}" for n in range(100)], object)[index * 100 // count],
        "time": np.datetime64("2020-01-01", "ms") + index * 3_600_000,
    }
    steps = np.random.default_rng(1).normal(0, 100, (count, 2))
    return Points(5e5 + np.cumsum(steps, axis=0), fields)


def two_herds(apart_m: float) -> Raster:
    herd = np.indices((700, 700)).reshape(2, -1).T
    cells = np.vstack([herd, herd + int(apart_m / 50 / np.sqrt(2))])
    return Raster(50.0, cells, np.random.default_rng(1).random(len(cells)))


def main() -> None:
    application = QgsApplication([], False)
    application.initQgis()
    many = fixes(FIXES)
    with scratch() as folder:
        write(f"{FIXES:,} fixes to a temporary layer", many, "TEMPORARY_OUTPUT")
        for suffix in ("gpkg", "csv", "shp"):
            write(f"{FIXES:,} fixes to .{suffix}", many, folder / f"fixes.{suffix}")
        pan(folder / "fixes.gpkg", many)
        write(f"{FIXES:,} fixes over those in the .gpkg", many, folder / "fixes.gpkg")
        for km in (50, 2000, 10_000):
            raster = two_herds(km * 1000)
            label = f"{len(raster.values):,} cells of 50 m, in two herds {km:,} km apart"
            write(label, raster, folder / "field.tif")
    application.exitQgis()


if __name__ == "__main__":
    main()
