"""Columns in which the owner or the collar has marked a fix as bad."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..cells import FALSE_WORDS, TRUE_WORDS, matches, number
from ..headings import terms, words
from ..table import Chunk

OUTLIER = terms("outlier outliers")
VISIBLE = terms("visible")
MARKED_VALID = terms("manually marked valid")
OUTLIER_DETAIL = terms("is flag flagged marked manual manually algorithm import speed gps")
STATUS = terms("status type attempt navigation nav valid mode")
OF_THE_FIX = terms("fix gps")
SENSOR = terms("sensor")
_OF_A_SENSOR = terms("type id name location loc position")
# Movebank's interface gives a sensor by its number. These are the ones that give a position.
_MOVEBANK: dict[float, str] = {
    397: "bird ring",
    653: "GPS",
    673: "radio transmitter",
    82798: "Argos Doppler shift",
    2365682: "natural mark",
    3886361: "solar geolocator",
    1239574236: "acoustic telemetry",
    2299894820: "Sigfox geolocation",
    3090218812: "geolocation API",
    3090218818: "GNSS",
    4342918458: "ATLAS geolocation",
}
_GPS = re.compile(r"gps|gnss|fastloc")
_COARSE = re.compile(r"argos|doppler|vhf|radio|geolocat|sigfox|acoustic|bird.ring|natural.mark")
_FAILED = re.compile(r"\b(no[ _-]?(fix|sats?|gps)\b|fail|invalid|time[d ]*out|not valid)")


class Flags:
    """Where Movebank's `visible` is present it already sums up Movebank's other marks.

    `sensors` are the columns that may say how a position was found, and whether they surely do.
    """

    def __init__(self, header: Sequence[str]) -> None:
        headings = list(enumerate(map(words, header)))
        self._visible = [i for i, found in headings if found == VISIBLE]
        self._valid = [i for i, found in headings if found == MARKED_VALID]
        self._outlier = {
            i: "marked" in found
            for i, found in headings
            if found & OUTLIER and found <= OUTLIER | OUTLIER_DETAIL
        }
        self._status = [
            i
            for i, found in headings
            if found and found <= STATUS | OF_THE_FIX and found != {"gps"}
        ]
        self.sensors = {
            i: bool(found & SENSOR)
            for i, found in headings
            if found & {"sensor", "type"} and found <= SENSOR | _OF_A_SENSOR | {"fix"}
        }

    def columns(self) -> list[int]:
        return [*self._visible, *self._valid, *self._outlier, *self._status]

    def outliers(self, chunk: Chunk) -> np.ndarray:
        marked, visible = np.zeros((2, len(chunk.lines)), bool)
        for column in self._visible:
            visible = matches(chunk.cells[column], TRUE_WORDS.__contains__)
        for column, is_movebanks in self._outlier.items():
            marks = matches(chunk.cells[column], TRUE_WORDS.__contains__)
            marked |= marks & ~visible if is_movebanks else marks
        for column in self._valid:
            marked &= ~matches(chunk.cells[column], TRUE_WORDS.__contains__)
        for column in self._visible:
            marked |= matches(chunk.cells[column], FALSE_WORDS.__contains__)
        return marked

    def failures(self, chunk: Chunk) -> np.ndarray:
        """Failed fixes, in which some collars repeat their last position."""
        failed = np.zeros(len(chunk.lines), bool)
        for column in self._status:
            failed |= matches(chunk.cells[column], _FAILED.search)
        return failed


def sensor_name(cell: str) -> str:
    """The cell, with the name after it if it is one of Movebank's numbers."""
    name = _MOVEBANK.get(number(cell))
    return f"{cell} ({name})" if name else cell


def other_sensors(names: Sequence[str], is_sensor_column: bool) -> tuple[np.ndarray, np.ndarray]:
    """Which names in one of `Flags.sensors` mean GPS, and which another means of locating.

    Both end with a False for blank cells.
    """
    is_gps, is_coarse = (
        np.array([bool(pattern.search(sensor_name(name).lower())) for name in names] + [False])
        for pattern in (_GPS, _COARSE)
    )
    if is_sensor_column and is_gps.any():
        is_coarse[:-1] = True
    return is_gps, is_coarse & ~is_gps
