"""Draws the README's picture: the barriers that default settings find for the Kruger buffalo."""

from __future__ import annotations

from .harness import ROOT, SHARED, qgis_process, scratch

PICTURE = ROOT / "docs" / "images" / "kruger.png"
CREDIT = (
    "Tracks: Cross et al. (2016), Movebank Data Repository, doi:10.5441/001/1.j900f88t. "
    "Rivers: © OpenStreetMap contributors (ODbL)."
)
# The range of the southern herd, in degrees.
EXTENT = "31.70,31.995,-25.17,-24.94 [EPSG:4326]"


def main() -> None:
    tracks = SHARED / "real" / "kruger_buffalo.csv"
    if not tracks.is_file():
        print("Skipped: the test data in ../shared is absent.")
        return
    with scratch() as folder:
        found = qgis_process("findbarriers", INPUT=tracks, LINES=folder / "lines.gpkg")
        print(found.log)
        qgis_process(
            "barriermap",
            INPUT=tracks,
            LINES=found.results["LINES"],
            REFERENCE=SHARED / "real" / "kruger_rivers.gpkg",
            REFERENCE_NAME="Mapped rivers",
            TITLE="Barriers to African buffalo in Kruger National Park, from their tracks alone",
            CREDIT=CREDIT,
            EXTENT=EXTENT,
            BASEMAP=0,
            DPI=170,
            OUTPUT=PICTURE,
        )
    print(f"The picture is in {PICTURE}")


if __name__ == "__main__":
    main()
