"""The order in which fixes are sorted, judged and put on a map in metres."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geometry.projection import Ground, Projector, reproject, working_crs
from ...messages import tr
from ...progress import Progress
from ...tracks import Tracks
from ..fixes import Ledger, Names
from ..summary import moment_text
from .namesakes import join_spellings, part_namesakes
from .ordering import find_duplicates, sort_order
from .plausibility import check_duplicates
from .stray_times import find_stray_times, rollover_shifts
from .unreachable import JUMP, SPIKE, find_unreachable

_ARRAYS = ("xy", "time", "animal", "row")


class Cleaner:
    """Holds the only copy of `tracks`, so that each stage can let go of the arrays before it.

    They come in any order and CRS. `ledger`, like all that is given by row, covers the source rows.
    """

    def __init__(self, tracks: Tracks, ledger: Ledger, ground: Ground) -> None:
        self.tracks, self._ledger, self._ground = tracks, ledger, ground

    def sort(self, progress: Progress) -> None:
        order = sort_order(self.tracks.animal, self.tracks.time, progress)
        if order is not None:
            self._take(order, progress.part(1, 1))

    def join_spellings(self, progress: Progress) -> None:
        self.tracks = join_spellings(self.tracks, self._ground, progress)

    def part_namesakes(self, origin: Names, is_study: bool, progress: Progress) -> None:
        self.tracks = part_namesakes(self.tracks, origin, is_study, self._ground, progress)
        self.sort(progress)

    def mend_dates(self, progress: Progress) -> None:
        shifts = list(rollover_shifts(self.tracks.time, self.tracks.animal))
        for fixes, shift in shifts:
            self.tracks.time[fixes] += shift
        if shifts:
            self.tracks.audit.warnings.append(
                tr(
                    "Dates that were 1024 weeks off, because the GPS week number rolled over, "
                    "were put right: {count:,}, such as {example}."
                ).format(
                    count=sum(fixes.stop - fixes.start for fixes, _ in shifts),
                    example=self._example(shifts[0][0].start),
                )
            )
            self.sort(progress.still())
        stray = find_stray_times(self.tracks.time, self.tracks.animal, self.tracks.row, progress)
        message = tr(
            "Fixes dated far from the rest of their track, as when a collar's clock is wrong: "
            "{count:,}, such as {example}."
        )
        self._doubt({tr("stray dates"): stray}, message, progress.part(1, 1))

    def drop_duplicates(self, attributes: Sequence[np.ndarray], progress: Progress) -> None:
        duplicate, distances = find_duplicates(self.tracks, self._ground, attributes, progress)
        check_duplicates(distances, len(self.tracks), self.tracks.audit.warnings)
        self._ledger.leave_out(self.tracks.row[duplicate], tr("duplicates"))
        self._drop(progress.part(1, 1))

    def drop_unreachable(self, progress: Progress) -> None:
        verdict = self._unreachable(progress)
        message = tr(
            "Fixes too far from their track for the animal to have been there, such as failed "
            "fixes or tests before deployment: {count:,}. The first is {example}."
        )
        found = {tr("impossible spikes"): verdict == SPIKE, tr("impossible jumps"): verdict == JUMP}
        self._doubt(found, message, progress.part(1, 1))

    def project(self, projector: Projector, progress: Progress) -> None:
        """Into the working CRS, in whose choice the doubtful fixes have no say."""
        xy, source, audit = self.tracks.xy, self.tracks.crs, self.tracks.audit
        notes = Progress(log=lambda text, _: audit.warnings.append(text))
        crs = working_crs(xy[self._sound()], source, projector, notes)
        xy = reproject(xy, source, crs, projector, progress)
        self.tracks = replace(self.tracks, xy=xy, crs=crs)
        is_lost = ~np.isfinite(xy[:, 0] + xy[:, 1])
        self._ledger.leave_out(self.tracks.row[is_lost], tr("too far away to be mapped"))
        self._drop(progress.part(1, 1))

    def finished(self) -> Tracks:
        """The tracks, without the animals that have no fix left."""
        tracks = self.tracks
        if not tracks.timed:
            tracks = replace(tracks, time=np.arange(len(tracks), dtype=float))
        present = np.bincount(tracks.animal, minlength=len(tracks.names)) > 0
        names = tuple(name for name, has_fixes in zip(tracks.names, present) if has_fixes)
        animal = (np.cumsum(present, dtype=np.int32) - 1)[tracks.animal]
        return replace(tracks, names=names, animal=animal)

    def _unreachable(self, progress: Progress) -> np.ndarray:
        tracks, sound = self.tracks, self._sound()
        time = tracks.time[sound] if tracks.timed else None
        verdict = np.zeros(len(tracks), np.uint8)
        verdict[sound] = find_unreachable(
            tracks.xy[sound], time, tracks.animal[sound], self._ground, progress
        )
        return verdict

    def _sound(self) -> np.ndarray | slice:
        """The fixes that are not in doubt, or all if there are none."""
        if not self._ledger.keep_doubtful:
            return slice(None)
        sound = self._ledger.sound()[self.tracks.row]
        return sound if sound.any() else slice(None)

    def _doubt(self, found: dict[str, np.ndarray], message: str, progress: Progress) -> None:
        for reason, fixes in found.items():
            self._ledger.leave_out(self.tracks.row[fixes], reason, doubtful=True)
        fixes = np.flatnonzero(np.logical_or.reduce(list(found.values())))
        if len(fixes):
            example = self._example(int(fixes[0]))
            self.tracks.audit.warnings.append(message.format(count=len(fixes), example=example))
            self._drop(progress)

    def _example(self, fix: int) -> str:
        name = self.tracks.names[self.tracks.animal[fix]]
        return f"{name}, {moment_text(self.tracks.time[fix])}" if self.tracks.timed else name

    def _drop(self, progress: Progress) -> None:
        usable = self._ledger.usable[self.tracks.row]
        if not usable.all():
            self._take(np.flatnonzero(usable), progress)

    def _take(self, index: np.ndarray, progress: Progress) -> None:
        for name in _ARRAYS:
            progress(0)
            taken = {name: getattr(self.tracks, name).take(index, axis=0)}
            self.tracks = replace(self.tracks, **taken)
