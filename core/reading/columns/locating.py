"""Gives a table's rows their positions and CRS, and leaves out those that have no GPS fix."""

from __future__ import annotations

import numpy as np

from ...geometry.projection import Ground, Projector, crs_label
from ...messages import tr
from ...progress import Progress
from ..cells import Labels
from ..fixes import Fixes, Ledger
from ..table import NotTracks, Options, Table
from .coordinates import declared_crs
from .flags import other_sensors, sensor_name
from .layout import Layout
from .placing import at_origin, check_not_degrees, from_utm_zones, out_of_range, source_crs
from .scan import Scan


class NoFixes(NotTracks):
    """No row has a usable position."""


def locate(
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
    ledger = Ledger(len(xy), options.keep_doubtful)
    fixes = Fixes(table, xy, ledger, scan.skipped)
    failed = tr("failed fixes")
    ledger.leave_out(scan.garbled, tr("unreadable coordinates"))
    ledger.leave_out(scan.failed | ~np.isfinite(xy[:, 0] + xy[:, 1]), failed)
    located = np.flatnonzero(ledger.usable & ((xy[:, 0] != 0) | (xy[:, 1] != 0)))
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
    fixes.ground = Ground.of(sample, fixes.crs, projector)
    in_degrees = fixes.ground.in_degrees
    if not in_degrees:
        check_not_degrees(sample, fixes.crs, fixes.warnings)
    ledger.leave_out(at_origin(xy, in_degrees), failed)
    progress(0.2)
    _leave_out_nowhere(fixes)
    ledger.leave_out(scan.outliers, tr("marked as outliers"))
    for column, is_sure in layout.flags.sensors.items():
        _leave_out_other_sensors(fixes, column, scan.labels[column], is_sure)
    fixes.columns[tr("Position")] = f"{found_in} ({crs_label(fixes.crs)})"
    return fixes


def _leave_out_nowhere(fixes: Fixes) -> None:
    nowhere = out_of_range(fixes.xy, fixes.ground.in_degrees) & fixes.ledger.usable
    count = fixes.ledger.leave_out(nowhere, tr("coordinates out of range"))
    if count:
        x, y = fixes.xy[nowhere.argmax()]
        fixes.warnings.append(
            tr(
                "Rows left out because their coordinates are out of range, or a placeholder for "
                "a failed fix: {count:,}, such as {x:.10g}, {y:.10g}."
            ).format(count=count, x=x, y=y)
        )
    if fixes.ground.in_degrees:
        fixes.xy[fixes.xy[:, 0] > 180, 0] -= 360


def _leave_out_other_sensors(fixes: Fixes, column: int, labels: Labels, is_sure: bool) -> None:
    """Positions from Argos and the like are kilometres off, so they serve only if no GPS does."""
    codes, names = labels.result()
    is_gps, is_other = other_sensors(names, is_sure)
    others = is_other[codes] & fixes.ledger.usable
    if not others.any():
        return
    if (is_gps[codes] & fixes.ledger.usable).any():
        fixes.ledger.leave_out(others, tr("other sensors than GPS"), doubtful=True)
        message = tr(
            "Positions among the GPS fixes that come from another, coarser sensor: {count:,}, "
            "such as '{sensor}' in '{column}'."
        )
    else:
        message = tr(
            "Positions that are not from GPS but '{sensor}', by '{column}': {count:,}. They were "
            "kept, but may be too coarse to show a barrier."
        )
    sensor, heading = sensor_name(names[codes[others.argmax()]]), fixes.table.header[column]
    fixes.warnings.append(message.format(count=int(others.sum()), sensor=sensor, column=heading))
