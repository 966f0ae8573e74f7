"""Tables to clean tracks: the one path that files, layers and data frames all take."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..geometry.projection import WGS84, Projector, reproject, working_crs
from ..messages import InputError, tr
from ..progress import Progress
from ..results import Points
from ..tracks import Audit, Tracks
from .cleaning.ordering import find_duplicates, sort_order
from .cleaning.plausibility import check_assumed_degrees, check_duplicates, check_one_animal
from .cleaning.spikes import find_spikes
from .fixes import Fixes
from .formats.files import Files, LayerOpener
from .gathering import animal_names, joined, joined_attributes, read_tables
from .summary import log_tracks
from .table import NotTracks, Options, Table
from .times.day_order import ORDERS
from .times.zones import find_zone


@dataclass(frozen=True)
class Imported:
    """Tracks, and the columns that `Options` asked to keep, with one value for each fix."""

    tracks: Tracks
    columns: dict[str, np.ndarray]

    def points(self) -> Points:
        """The fixes with `animal`, `time` and the kept columns, renamed if their name is taken."""
        tracks = self.tracks
        time = np.round(tracks.time * 1000).astype(np.int64).astype("datetime64[ms]")
        fields = {
            "animal": np.array(tracks.names, object)[tracks.animal],
            "time": time if tracks.timed else np.full_like(time, np.datetime64("NaT")),
        }
        for name, values in self.columns.items():
            # A GeoPackage would take a column named fid for the order and identity of its rows.
            while name in fields or name.lower() in ("animal", "time", "fid", "geom"):
                name += "_in"
            fields[name] = values
        return Points(tracks.xy, fields)


def import_path(
    path: Path, options: Options, projector: Projector, open_layers: LayerOpener, progress: Progress
) -> Imported:
    with Files(options, open_layers, progress.part(0, 0)) as files:
        return import_tables(files.tables(path), options, projector, progress, files.passed_over)


def import_tables(
    tables: Sequence[Table],
    options: Options,
    projector: Projector,
    progress: Progress,
    passed_over: Sequence[NotTracks] = (),
) -> Imported:
    _check(options)
    passed_over = list(passed_over)
    found = read_tables(tables, passed_over, options, projector, progress.part(0, 0.7))
    audit = _audit(found, passed_over)
    columns = joined_attributes(found, not options.keep_all, progress.part(0.7, 0.75))
    assumed_degrees = any(fixes.assumed_degrees for fixes in found)
    unnamed = any(fixes.animal is None for fixes in found)
    tracks = _join(found, audit, projector, progress.part(0.75, 0.78))
    found.clear()
    tracks = _clean(tracks, list(columns.values()), projector, progress.part(0.78, 0.99))
    if assumed_degrees:
        check_assumed_degrees(tracks)
    if unnamed:
        check_one_animal(tracks)
    log_tracks(tracks, progress.part(1, 1), in_full=options.keep_all)
    for name in columns:
        progress(1)
        columns[name] = columns[name][tracks.row]
    return Imported(tracks, columns)


def _check(options: Options) -> None:
    if options.time_zone:
        find_zone(options.time_zone)
    if bool(options.x_field) != bool(options.y_field):
        raise InputError(tr("Name both X_FIELD and Y_FIELD, or neither."))
    if options.date_order not in ("", *ORDERS):
        raise InputError(tr("DATE_ORDER must be 'day', 'month' or 'year', for what comes first."))


def _audit(found: Sequence[Fixes], passed_over: Sequence[NotTracks]) -> Audit:
    audit = Audit(sum(len(fixes.xy) + fixes.skipped for fixes in found))
    audit.left_out = dict(sum((fixes.left_out for fixes in found), Counter()))
    if len(found) > 1:
        audit.columns[tr("Tables read")] = str(len(found))
    for role in dict.fromkeys(role for fixes in found for role in fixes.columns):
        used = dict.fromkeys(fixes.columns[role] for fixes in found if role in fixes.columns)
        audit.columns[role] = "; ".join(used)
    if found[0].time is None:
        audit.warnings.append(
            tr(
                "No time was found, so the fixes were taken in row order, at even intervals. If "
                "the rows are in another order, the results will be wrong: name the time column "
                "in TIME_FIELD."
            )
        )
    for fixes in found:
        prefix = f"{fixes.table.title()}: " if len(found) > 1 else ""
        audit.warnings += [prefix + warning for warning in fixes.warnings]
    audit.warnings += [tr("Not read: {reason}").format(reason=error) for error in passed_over]
    return audit


def _join(found: Sequence[Fixes], audit: Audit, projector: Projector, progress: Progress) -> Tracks:
    """The usable fixes of all tables, still unsorted and in the CRS they came in."""
    crs = found[0].crs if len({fixes.crs for fixes in found}) == 1 else WGS84
    own_names = animal_names(found)
    names = sorted({name for own in own_names for name in own})
    code = {name: index for index, name in enumerate(names)}
    parts, first_row = [], 0
    for fixes, own in zip(found, own_names):
        progress(0)
        rows = np.flatnonzero(fixes.usable)
        xy = reproject(fixes.xy.take(rows, axis=0), fixes.crs, crs, projector, progress)
        progress(1)
        time = (rows + first_row).astype(float) if fixes.time is None else fixes.time[rows]
        animal = np.zeros(len(rows), int) if fixes.animal is None else fixes.animal[rows]
        animal = np.array([code[name] for name in own], np.int32)[animal]
        parts.append((xy, time, animal, rows + first_row))
        first_row += len(fixes.xy)
    xy, time, animal, row = map(joined, zip(*parts))
    if not len(row):
        reasons = ", ".join(f"{reason} ({count:,})" for reason, count in audit.left_out.items())
        raise InputError(
            tr("There are no fixes: every row was left out: {reasons}.").format(reasons=reasons)
        )
    return Tracks(xy, time, animal, tuple(names), row, crs, found[0].time is not None, audit)


def _clean(
    tracks: Tracks, attributes: Sequence[np.ndarray], projector: Projector, progress: Progress
) -> Tracks:
    order = sort_order(tracks.animal, tracks.time, progress.part(0, 0.3))
    tracks = _take(tracks, order, progress.part(0.3, 0.3))
    notes = Progress(log=lambda text, _: tracks.audit.warnings.append(text))
    crs = working_crs(tracks.xy, tracks.crs, projector, notes)
    xy = reproject(tracks.xy, tracks.crs, crs, projector, progress.part(0.3, 0.6))
    tracks = replace(tracks, xy=xy, crs=crs)
    part = progress.part(0.6, 0.7)
    tracks = _drop(tracks, ~np.isfinite(xy).all(axis=1), tr("too far away to be mapped"), part)

    duplicate, distances = find_duplicates(
        tracks.xy, tracks.time, tracks.animal, tracks.row, attributes, part
    )
    check_duplicates(distances, len(tracks), tracks.audit.warnings)
    tracks = _drop(tracks, duplicate, tr("duplicates"), progress.part(0.7, 0.7))
    part = progress.part(0.7, 1)
    spike = find_spikes(tracks.xy, tracks.time, tracks.animal, tracks.timed, part)
    tracks = _drop(tracks, spike, tr("impossible spikes"), progress.part(1, 1))

    if not tracks.timed:
        tracks = replace(tracks, time=np.arange(len(tracks), dtype=float))
    present = np.bincount(tracks.animal, minlength=len(tracks.names)) > 0
    names = tuple(name for name, has_fixes in zip(tracks.names, present) if has_fixes)
    animal = (np.cumsum(present, dtype=np.int32) - 1)[tracks.animal]
    return replace(tracks, names=names, animal=animal)


def _take(tracks: Tracks, index: np.ndarray, progress: Progress) -> Tracks:
    arrays = {}
    for name in ("xy", "time", "animal", "row"):
        progress(0)
        arrays[name] = getattr(tracks, name).take(index, axis=0)
    return replace(tracks, **arrays)


def _drop(tracks: Tracks, unwanted: np.ndarray, reason: str, progress: Progress) -> Tracks:
    if not unwanted.any():
        return tracks
    tracks.audit.left_out[reason] = int(unwanted.sum())
    return _take(tracks, np.flatnonzero(~unwanted), progress)
