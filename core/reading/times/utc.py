"""From the times as they were written to UTC."""

from __future__ import annotations

import numpy as np

from ...messages import tr
from ...progress import Progress
from ..fixes import Fixes
from ..table import Options
from .reader import Times
from .repairs import Readings
from .time_columns import TimeColumns
from .zones import find_zone, labelled_offset, local_to_utc


def to_utc(
    fixes: Fixes, way: TimeColumns, times: Times, options: Options, progress: Progress
) -> None:
    """Set `fixes.time` from the `times` that were read from the columns `way`."""
    table, heading = fixes.table, fixes.columns[tr("Time")]
    fixes.time = times.seconds
    readings = Readings(fixes, fixes.time, heading)
    if not times.is_count:
        for repair in (readings.mend_swapped_dates, readings.mend_half_days):
            progress(0)
            repair()
    if way.is_upload and not options.time_field:
        fixes.warnings.append(
            tr(
                "The only time found, '{column}', seems to be when each fix was sent and not when "
                "it was taken. If another column has that, name it in TIME_FIELD."
            ).format(column=heading)
        )
    local = fixes.ledger.usable & ~times.is_utc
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
        progress(0.5)
        readings.check_clock_change()
    if zone:
        animal = (
            np.zeros(int(local.sum()), int) if fixes.animal is None else fixes.animal.codes[local]
        )
        fixes.time[local] = local_to_utc(fixes.time[local], animal, zone, progress.part(0.7, 1))
        if fixes.ledger.leave_out(
            np.isnan(fixes.time), tr("in an hour that the clock skipped or repeated")
        ):
            fixes.warnings.append(
                tr(
                    "Some times fall where the clocks change in {zone}, and cannot be placed. If "
                    "the collar kept one time all year, give TIME_ZONE as an offset, like UTC+1."
                ).format(zone=zone)
            )
