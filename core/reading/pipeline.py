"""Tables to clean tracks: the one path that files, layers and data frames all take."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..geometry.projection import WGS84, Ground, Projector, reproject
from ..messages import InputError, tr
from ..movement.keeping import kept_to
from ..movement.periods import Period, read_period
from ..progress import Progress
from ..results import Points
from ..tracks import Audit, Tracks
from .cleaning.clean import Cleaner
from .cleaning.plausibility import check_assumed_degrees
from .fixes import Fixes, Ledger
from .formats.files import Files, LayerOpener
from .gathering import joined, joined_animals, joined_attributes, origins, read_tables
from .left_out import left_out_rows
from .summary import log_tracks
from .table import NotTracks, Options, Table, free_name
from .times.day_order import ORDERS
from .times.zones import find_zone
from .values.spellings import one_spelling


@dataclass(frozen=True)
class Imported:
    """Tracks, and what else `Options` asked for.

    columns   the kept columns, with one value for each fix
    header    the headings of the tables that were read
    doubt     for each fix, why it would have been left out, or None
    left_out  the fields of the rows that were left out
    """

    tracks: Tracks
    columns: dict[str, np.ndarray]
    header: tuple[str, ...] = ()
    doubt: np.ndarray | None = None
    left_out: dict[str, np.ndarray] | None = None

    def points(self) -> Points:
        """The fixes with `animal`, `time` and the kept columns, renamed if their name is taken."""
        tracks = self.tracks
        time = np.round(tracks.time * 1000).astype(np.int64).astype("datetime64[ms]")
        fields = {
            "animal": np.array(tracks.names, object)[tracks.animal],
            "time": time if tracks.timed else np.full_like(time, np.datetime64("NaT")),
        }
        if self.doubt is not None:
            fields["doubt"] = self.doubt
        for name, values in self.columns.items():
            fields[free_name(name, fields)] = values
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
    period, passed_over = read_period(options.period), list(passed_over)
    found = read_tables(tables, passed_over, options, projector, progress.part(0, 0.65))
    columns = joined_attributes(found, not options.keep_all, progress.part(0.65, 0.7))
    tables, ledger = [fixes.table for fixes in found], Ledger.joined([f.ledger for f in found])
    audit = _audit(found, passed_over)
    tracks = _clean(found, ledger, audit, columns, projector, progress.part(0.7, 0.93))
    tracks = replace(tracks, zone=find_zone(options.time_zone or "UTC"), projector=projector)
    audit.scope.update(options.scope)
    if period:
        tracks = _in_period(tracks, period, ledger, progress.part(0.93, 0.95))
    _count(ledger, audit)
    log_tracks(tracks, progress.part(0.95, 0.95), in_full=options.keep_all)
    for name in columns:
        progress(0.95)
        columns[name] = columns[name].take(tracks.row)
        if not options.keep_all:
            columns[name] = one_spelling(name, columns[name], progress)
    return Imported(
        tracks,
        columns,
        tuple(dict.fromkeys(heading for table in tables for heading in table.header)),
        ledger.texts(tracks.row) if options.keep_doubtful and options.keep_all else None,
        left_out_rows(tables, ledger, progress.part(0.95, 1)) if options.list_left_out else None,
    )


def _check(options: Options) -> None:
    if options.time_zone:
        find_zone(options.time_zone)
    if bool(options.x_field) != bool(options.y_field):
        raise InputError(tr("Name both X_FIELD and Y_FIELD, or neither."))
    if options.date_order not in ("", *ORDERS):
        raise InputError(tr("DATE_ORDER must be 'day', 'month' or 'year', for what comes first."))


def _in_period(tracks: Tracks, period: Period, ledger: Ledger, progress: Progress) -> Tracks:
    kept = kept_to(tracks, period, progress)
    outside = np.zeros(len(ledger.usable), bool)
    outside[tracks.row], outside[kept.row] = True, False
    ledger.leave_out(outside, tr("outside the period"))
    text = tr("Only fixes taken {period} were used ({value}), and no step spans the time left out.")
    kept.audit.scope[str(period)] = text.format(period=period.words(), value=period)
    return kept


def _audit(found: Sequence[Fixes], passed_over: Sequence[NotTracks]) -> Audit:
    skipped: Counter[str] = sum((fixes.skipped for fixes in found), Counter())
    audit = Audit(sum(len(fixes.xy) for fixes in found) + sum(skipped.values()))
    audit.left_out = dict(skipped)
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


def _count(ledger: Ledger, audit: Audit) -> None:
    audit.left_out.update(ledger.counts(usable=False))
    kept = ledger.counts(usable=True)
    if kept:
        audit.warnings.append(
            tr(
                "Doubtful fixes were kept, as KEEP_DOUBTFUL asks: {reasons}. Wrong ones can give "
                "false barriers and crossings."
            ).format(reasons=_listed(kept))
        )
    elif ledger.doubted:
        audit.warnings.append(
            tr(
                "Doubtful fixes left out: {count:,}. Import tracks lists them in LEFT_OUT, and "
                "KEEP_DOUBTFUL keeps them."
            ).format(count=ledger.doubted)
        )


def _listed(counts: Counter[str]) -> str:
    return ", ".join(f"{reason} ({count:,})" for reason, count in counts.items())


def _clean(
    found: list[Fixes],
    ledger: Ledger,
    audit: Audit,
    columns: dict[str, np.ndarray],
    projector: Projector,
    progress: Progress,
) -> Tracks:
    """Clean tracks from the usable rows. `found` is emptied, to free its memory."""
    is_one_crs = len({fixes.crs for fixes in found}) == 1
    crs, ground = (found[0].crs, found[0].ground) if is_one_crs else (WGS84, Ground(True))
    cleaner = Cleaner(_join(found, ledger, audit, crs, projector, progress.still()), ledger, ground)
    assumed_degrees, ways = any(fixes.assumed_degrees for fixes in found), origins(found)
    found.clear()
    cleaner.join_spellings(progress.part(0.1, 0.1))
    cleaner.sort(progress.part(0.1, 0.3))
    if cleaner.tracks.timed:
        for origin, is_study in ways:
            cleaner.part_namesakes(origin, is_study, progress.part(0.3, 0.3))
        cleaner.mend_dates(progress.part(0.3, 0.35))
    cleaner.drop_duplicates(list(columns.values()), progress.part(0.35, 0.45))
    if assumed_degrees:
        check_assumed_degrees(cleaner.tracks, ground)
    cleaner.drop_unreachable(progress.part(0.45, 0.7))
    cleaner.project(projector, progress.part(0.7, 1))
    return cleaner.finished()


def _join(
    found: Sequence[Fixes],
    ledger: Ledger,
    audit: Audit,
    crs: str,
    projector: Projector,
    progress: Progress,
) -> Tracks:
    """The usable fixes of all tables in `crs`, still unsorted."""
    for fixes in found:
        if fixes.crs != crs:
            rows = fixes.ledger.usable
            fixes.xy[rows] = reproject(fixes.xy[rows], fixes.crs, crs, projector, progress)
    xy = joined([fixes.xy for fixes in found])
    ledger.leave_out(~np.isfinite(xy[:, 0] + xy[:, 1]), tr("too far away to be mapped"))
    row = np.flatnonzero(ledger.usable)
    if not len(row):
        raise InputError(
            tr("There are no fixes: every row was left out: {reasons}.").format(
                reasons=_listed(ledger.counts(usable=False))
            )
        )
    progress(0)
    times = [fixes.time for fixes in found if fixes.time is not None]
    time, animal = (
        joined(times) if times else np.arange(len(xy), dtype=float),
        joined_animals(found),
    )
    some = slice(None) if len(row) == len(xy) else row
    names = tuple(animal.names)
    return Tracks(xy[some], time[some], animal.codes[some], names, row, crs, bool(times), audit)
