"""Import tracks: a collar export, or a folder of them, to a clean point layer."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterFile, QgsProcessingParameterString

from ..core.messages import InputError, tr
from .adapters.job import Job
from .adapters.parameters import POINT, layer_output
from .adapters.reading.track_input import TRACK_MODULES, add_reading_parameters, column_settings
from .base import Algorithm


class ImportTracks(Algorithm):
    ID = "importtracks"
    MODULES = TRACK_MODULES

    def displayName(self) -> str:
        return tr("Import tracks")

    def shortHelpString(self) -> str:
        return tr(
            "Turns a collar or logger export into a clean point layer, with the fields 'animal' "
            "and 'time' (UTC) and all your other columns, so that you can filter by season or "
            "sex.\n\n"
            "Choose the file as you got it: CSV, TSV, Excel, GPX, KML, GeoPackage, shapefile, zip "
            "or gz, from Movebank, a collar maker or your own spreadsheet. Or choose a folder with "
            "one file for each collar; a file with no animal column gives its name to the "
            "animal.\n\n"
            "Failed fixes, marked outliers, duplicates and fixes that the track cannot have "
            "reached are left out. The log says which columns were used, how many rows were left "
            "out and why, and for each animal the dates and the usual interval between fixes. "
            "Ask for the table of rows left out to see each one with its 'reason'. If true fixes "
            "are among them, keep the doubtful fixes: the field 'doubt' then marks them.\n\n"
            "Leave the other settings as they are unless a message asks for one. The other "
            "tools read tables in the same way, so you can also give them your file directly."
        )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        # QGIS's usual filter, *.*, would refuse a folder given as FILE in a script.
        files = tr("All files") + " (*)"
        label = tr("File of GPS fixes")
        self.add(QgsProcessingParameterFile("FILE", label, optional=True, fileFilter=files))
        folder = QgsProcessingParameterFile.Behavior.Folder
        label = tr("Or a folder of such files")
        self.add(QgsProcessingParameterFile("FOLDER", label, folder, optional=True))
        add_reading_parameters(self, advanced=False)
        for name, (label, text) in {**column_settings(), **_coordinate_settings()}.items():
            column = QgsProcessingParameterString(name, label, optional=True)
            column.setHelp(text)
            self.add(column, advanced=True)
        self.add(layer_output("OUTPUT", tr("Tracks"), POINT))
        table = QgsProcessing.SourceType.TypeVector
        label = tr("Rows left out")
        self.add(layer_output("LEFT_OUT", label, table, optional=True, by_default=False))

    def compute(self, job: Job) -> None:
        from .adapters.reading.track_source import import_file, reading_options

        paths = [job.text(name) for name in ("FILE", "FOLDER") if job.text(name)]
        if len(paths) != 1:
            raise InputError(tr("Choose either a file (FILE) or a folder (FOLDER) of GPS fixes."))
        options = replace(
            reading_options(job),
            x_field=job.text("X_FIELD"),
            y_field=job.text("Y_FIELD"),
            keep_all=True,
            list_left_out=job.given("LEFT_OUT"),
        )
        imported = import_file(job, Path(paths[0]), options, job.progress)
        job.write("OUTPUT", imported.points(), imported.tracks.crs, "fixes")
        if imported.left_out is not None:
            job.write_table("LEFT_OUT", imported.left_out)


def _coordinate_settings() -> dict[str, tuple[str, str]]:
    text = tr("Needed only if a table's coordinates have unusual headings, or come in two sets.")
    return {
        "X_FIELD": (tr("Longitude or x (blank: recognise it)"), text),
        "Y_FIELD": (tr("Latitude or y (blank: recognise it)"), text),
    }
