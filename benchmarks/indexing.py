"""What share of a whole import it saves to pack the spatial index, and not leave it to SQLite."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path
from unittest.mock import patch

import numpy as np

from trackbarriers.core.progress import SILENT
from trackbarriers.processing_provider.adapters.writing import spatial_index

from .harness import qgis_process, scratch, timed
from .reading import write_movebank


def seconds_to_index(path: Path, boxes: np.ndarray, is_packed: bool) -> float:
    """Of CPU, in a new file with the settings that the writer gives one."""
    path.unlink(missing_ok=True)
    forced = patch.object(spatial_index, "WORTH_PACKING", 0 if is_packed else np.inf)
    with closing(sqlite3.connect(path)) as file, forced:
        file.executescript(
            "PRAGMA page_size = 32768; PRAGMA journal_mode = OFF; "
            "CREATE VIRTUAL TABLE tree USING rtree(id, minx, maxx, miny, maxy)"
        )
        return timed(lambda: spatial_index.fill_index(file, "tree", boxes, SILENT)).cpu_seconds


def main() -> None:
    print("fixes: CPU seconds of the index by SQLite, packed, and of the rest of the run")
    for count in (10_000, 50_000, 100_000, 200_000, 500_000, 2_000_000):
        with scratch() as folder:
            table, layer = folder / "movebank.csv", folder / "tracks.gpkg"
            write_movebank(table, count)
            whole = qgis_process("importtracks", FILE=table, OUTPUT=layer).cpu_seconds
            with closing(sqlite3.connect(layer)) as file:
                rows = file.execute("SELECT * FROM rtree_tracks_geom ORDER BY id").fetchall()
            boxes = np.array(rows)[:, 1:]
            own, packed = (seconds_to_index(folder / "tree", boxes, way) for way in (False, True))
        rest = whole - (packed if len(boxes) >= spatial_index.WORTH_PACKING else own)
        saved = (own - packed) / (rest + own)
        print(f"{count:,}: {own:.2f}, {packed:.2f}, {rest:.1f}; saved: {saved:.0%}", flush=True)


if __name__ == "__main__":
    main()
