"""One table to its usable fixes: reads the likeliest columns, and counts what is left out."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, replace

import numpy as np

from ..geometry.projection import Projector, crs_label
from ..messages import InputError, tr
from ..progress import Progress
from .cleaning.plausibility import check_not_degrees
from .columns.animals import Candidate, animal_codes, choose_animals
from .attributes import Attribute
from .columns.coordinates import declared_crs
from .columns.layout import Layout, recognise
from .columns.mixed_animals import separating_column
from .columns.placing import at_origin, from_utm_zones, out_of_range, source_crs
from .scan import Scan, scan_table
from .table import NotTracks, Options, Table
from .times.day_order import AmbiguousDates
from .times.reader import Times, UnreadableTimes
from .times.zones import find_zone, labelled_offset, local_to_utc


class NoFixes(NotTracks):
    """No row has a usable position."""


@dataclass
class Fixes:
    """The rows of one table, in its own order and CRS. Only those marked `usable` are fixes.

    `animal` is None when no column names it, and `time` is None when the table has none.
    """

    table: Table
    xy: np.ndarray
    usable: np.ndarray
    left_out: Counter[str]
    skipped: int
    crs: str = ""
    assumed_degrees: bool = False
    time: np.ndarray | None = None
    date_order: str = ""
    animal: np.ndarray | None = None
    names: list[str] = field(default_factory=list)
    attributes: dict[str, Attribute] = field(default_factory=dict)
    columns: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    def leave_out(self, rows: np.ndarray, reason: str) -> int:
        count = int((rows & self.usable).sum())
        self.left_out[reason] += count
        self.usable &= ~rows
        return count


def read_fixes(table: Table, options: Options, projector: Projector, progress: Progress) -> Fixes:
    layout = recognise(table, options, projector, progress.part(0, 0))
    scan, fixes, times = _first_that_reads(table, layout, options, projector, progress)
    used = _name_animals(fixes, layout, scan, options, times)
    if times is not None and not options.id_field:
        in_degrees = projector.unit(fixes.crs) == "degree"
        better = separating_column(
            table, fixes.xy, in_degrees, times.seconds, fixes.animal, fixes.usable, progress.still()
        )
        if better is not None:
            del scan, fixes, times
            return _read_with_animals(table.header[better], table, options, projector, progress)
    if times is not None:
        _to_utc(fixes, layout, times, options, progress.part(0.97, 1))
        used += layout.times[0].roles.values()
    for column, attribute in scan.attributes.items():
        is_margin = not table.header[column] and attribute.is_empty()
        if not options.keep_all or not (column in used or is_margin):
            name = options.keep or table.header[column] or f"column_{column + 1}"
            fixes.attributes[name + f"_{column + 1}" * (name in fixes.attributes)] = attribute
    return fixes


def _read_with_animals(
    heading: str, table: Table, options: Options, projector: Projector, progress: Progress
) -> Fixes:
    fixes = read_fixes(table, replace(options, id_field=heading), projector, progress)
    fixes.warnings.append(
        tr(
            "Column '{column}' was taken to name the animals, since without it one animal would "
            "be in several places at once. If another column names them, set ID_FIELD."
        ).format(column=heading)
    )
    return fixes


def _first_that_reads(
    table: Table, layout: Layout, options: Options, projector: Projector, progress: Progress
) -> tuple[Scan, Fixes, Times | None]:
    """Read the likeliest columns. Those that prove empty or ruined are taken out of `layout`."""
    no_fixes: NoFixes | None = None
    unreadable: InputError | None = None
    while True:
        scan = scan_table(table, layout, progress.part(0, 0.9))
        try:
            fixes = _place(table, layout, scan, options, projector, progress.part(0.9, 0.93))
            if no_fixes and fixes.assumed_degrees:
                raise no_fixes  # Beside empty longitudes, a small X and Y are motion sensors.
            times = _times(fixes, scan, options, progress.part(0.93, 0.97))
        except NoFixes as error:
            no_fixes, layout.positions = no_fixes or error, layout.positions[1:]
            if not layout.positions:
                raise no_fixes from None
            continue
        except (UnreadableTimes, AmbiguousDates) as error:
            unreadable, (failed, *others) = unreadable or error, layout.times
            layout.times = [way for way in others if way.can_replace(failed)]
            if not layout.times:
                raise unreadable from None
            continue
        if times is not None or len(layout.times) < 2:
            break
        layout.times = layout.times[1:]
    if unreadable and times is None:
        raise unreadable
    if unreadable:
        fixes.warnings.append(
            tr("Another time column was used, because: {reason}").format(reason=unreadable)
        )
    return scan, fixes, times


def _place(
    table: Table,
    layout: Layout,
    scan: Scan,
    options: Options,
    projector: Projector,
    progress: Progress,
) -> Fixes:
    """Settle the CRS, and leave out the rows that have no usable position."""
    xy, own_crs, named_degrees, found_in = scan.xy, table.crs or "", False, tr("the geometry")
    if layout.positions:
        position = layout.positions[0]
        found_in = ", ".join(table.header[column] for column in position.columns())
        named_degrees, own_crs = position.in_degrees, declared_crs(layout.sample[position.x])
        if position.zone is not None:
            zones = scan.labels[position.zone].result()
            xy, own_crs = from_utm_zones(xy, *zones, options.track_crs, projector, progress)
    fixes = Fixes(
        table, xy, np.ones(len(xy), bool), Counter(scan.skipped), sum(scan.skipped.values())
    )
    failed = tr("failed fixes")
    fixes.leave_out(scan.garbled, tr("unreadable coordinates"))
    fixes.leave_out(scan.failed | ~np.isfinite(xy[:, 0] + xy[:, 1]), failed)
    located = np.flatnonzero(fixes.usable & ((xy[:, 0] != 0) | (xy[:, 1] != 0)))
    progress(0.1)
    if scan.garbled.any():
        value, line = scan.garbled_example
        message = tr(
            "The coordinates in {columns} cannot be read in {count:,} rows, such as '{value}' on "
            "line {line}. They should be numbers, like 61.2345."
        ).format(columns=found_in, count=int(scan.garbled.sum()), value=value, line=line)
        if not len(located):
            raise NoFixes(message)
        fixes.warnings.append(message)
    if not len(located):
        raise NoFixes(
            tr("There are no fixes: no row has coordinates in {columns}.").format(columns=found_in)
        )
    sample = xy[located[:: len(located) // 10_000 + 1]]
    fixes.crs, fixes.assumed_degrees = source_crs(
        sample, own_crs, options.track_crs, named_degrees, projector
    )
    in_degrees = projector.unit(fixes.crs) == "degree"
    if not in_degrees:
        check_not_degrees(sample, fixes.crs, fixes.warnings)
    fixes.leave_out(at_origin(xy, in_degrees), failed)
    progress(0.2)
    fixes.leave_out(out_of_range(xy, in_degrees), tr("coordinates out of range"))
    fixes.leave_out(scan.outliers, tr("marked as outliers"))
    fixes.columns[tr("Position")] = f"{found_in} ({crs_label(fixes.crs)})"
    return fixes


def _times(fixes: Fixes, scan: Scan, options: Options, progress: Progress) -> Times | None:
    """The times as written, or None if no fix has one."""
    if scan.times is None:
        return None
    warnings: list[str] = []
    times = scan.times.result(scan.located, options.date_order, warnings, progress.part(0.3, 0.6))
    if fixes.usable.any() and not np.isfinite(times.seconds[fixes.usable]).any():
        return None
    fixes.warnings += warnings
    fixes.leave_out(np.isnan(times.seconds), tr("no readable time"))
    fixes.columns[tr("Time")], fixes.date_order = scan.times.heading, times.order
    return times


def _name_animals(
    fixes: Fixes, layout: Layout, scan: Scan, options: Options, times: Times | None
) -> list[int]:
    """Give each row its animal, and return the column that named it."""
    chosen = [Candidate(c, rank, *scan.labels[c].result()) for c, rank in layout.animals.items()]
    if not options.id_field or not chosen[0].names:
        chosen = choose_animals(chosen, fixes.usable, times.seconds if times else None)
    if not chosen:
        fixes.columns[tr("Animal")] = tr("no column, so all fixes are of one animal")
        return []
    fixes.animal, fixes.names = animal_codes(chosen)
    heading = ", ".join(fixes.table.header[candidate.column] for candidate in chosen)
    fixes.columns[tr("Animal")] = heading
    unnamed = fixes.leave_out(fixes.animal < 0, tr("no animal named"))
    if unnamed:
        fixes.warnings.append(
            tr(
                "Fixes left out because '{column}' is empty or NA: {count:,}. To use them, fill "
                "it in or name another column in ID_FIELD."
            ).format(column=heading, count=unnamed)
        )
    garbled = next((name for name in fixes.names if "\ufffd" in name), None)
    if garbled:
        fixes.warnings.append(
            tr(
                "Letters are lost in names such as '{name}', so two animals may have been taken "
                "for one. Open the file as a layer, and set its encoding under Properties > Source."
            ).format(name=garbled)
        )
    accented = next((name for name in fixes.names if not name.isascii()), None)
    if accented and fixes.table.code_page:
        fixes.warnings.append(
            tr(
                "The text is not Unicode and was read as {encoding}. If a name such as '{name}' "
                "looks wrong, set ENCODING."
            ).format(encoding=fixes.table.code_page, name=accented)
        )
    return [chosen[0].column]


def _to_utc(
    fixes: Fixes, layout: Layout, times: Times, options: Options, progress: Progress
) -> None:
    way, table, heading = layout.times[0], fixes.table, fixes.columns[tr("Time")]
    fixes.time = times.seconds
    if way.is_upload and not options.time_field:
        fixes.warnings.append(
            tr(
                "The only time found, '{column}', seems to be when each fix was sent and not when "
                "it was taken. If another column has that, name it in TIME_FIELD."
            ).format(column=heading)
        )
    local = fixes.usable & ~times.is_utc
    units = " ".join(table.units.get(column, "") for column in way.roles.values())
    zone: str | float | None = labelled_offset(f"{heading} {units}")
    if zone is None and way.is_utc:
        zone = 0.0
    if zone is not None or not local.any():
        if options.time_zone and find_zone(options.time_zone):
            fixes.warnings.append(
                tr("TIME_ZONE was not used, since '{column}' gives its own.").format(column=heading)
            )
    elif options.time_zone:
        zone = find_zone(options.time_zone)
        fixes.columns[tr("Time zone")] = options.time_zone
    elif way.is_local or times.unknown_zone:
        fixes.warnings.append(
            tr(
                "'{column}' is a local time, but was taken as UTC. Set TIME_ZONE to get the right "
                "times, and the right intervals across daylight saving."
            ).format(column=heading)
        )
    elif way.zone_heading:
        fixes.warnings.append(
            tr(
                "'{column}' was taken as UTC, though '{zone}' gives a time zone. If the times are "
                "on that clock, set TIME_ZONE."
            ).format(column=heading, zone=way.zone_heading)
        )
    else:
        fixes.columns[tr("Time zone")] = tr("not given, so taken as UTC")
    if zone:
        animal = np.zeros(int(local.sum()), int) if fixes.animal is None else fixes.animal[local]
        fixes.time[local] = local_to_utc(fixes.time[local], animal, zone, progress.part(0.7, 1))
        if fixes.leave_out(
            np.isnan(fixes.time), tr("in an hour that the clock skipped or repeated")
        ):
            fixes.warnings.append(
                tr(
                    "Some times fall where the clocks change in {zone}, and cannot be placed. If "
                    "the collar kept one time all year, give TIME_ZONE as an offset, like UTC+1."
                ).format(zone=zone)
            )
