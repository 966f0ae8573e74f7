"""Takes one table through the stages: its positions, its animals and its times."""

from __future__ import annotations

import numpy as np

from ..geometry.projection import Projector
from ..messages import InputError, tr
from ..progress import Progress
from .columns.layout import Layout, recognise
from .columns.locating import NoFixes, locate
from .columns.naming import Candidate, check_zigzags, name_animals
from .columns.scan import Scan, scan_table
from .fixes import Fixes, Names
from .table import Options, Table
from .times.day_order import AmbiguousDates
from .times.reader import Times, UnreadableTimes
from .times.utc import to_utc


def read_fixes(table: Table, options: Options, projector: Projector, progress: Progress) -> Fixes:
    layout = recognise(table, options, projector, progress.part(0, 0))
    scan, fixes, times = _first_that_reads(table, layout, options, projector, progress)
    fixes.time = None if times is None else times.seconds
    candidates = [
        Candidate.of(column, rank, scan.labels[column], fixes.ledger.sound())
        for column, rank in layout.animals.items()
    ]
    used = name_animals(fixes, candidates, layout.is_animal_given, progress.part(0.97, 0.97))
    fixes.studies = {k: Names(*scan.labels[c].result()) for k, c in layout.studies.items()}
    if times is not None:
        to_utc(fixes, layout.times[0], times, options, progress.part(0.97, 1))
        used += layout.times[0].roles.values()
    check_zigzags(fixes)
    for name, column in layout.kept.items():
        is_margin = not table.header[column] and scan.attributes[column].is_empty()
        if not options.keep_all or not (column in used or is_margin):
            fixes.attributes[name] = scan.attributes[column]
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
            fixes = locate(table, layout, scan, options, projector, progress.part(0.9, 0.93))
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


def _times(fixes: Fixes, scan: Scan, options: Options, progress: Progress) -> Times | None:
    """The times as written, or None if no fix has one."""
    if scan.times is None:
        return None
    warnings: list[str] = []
    times = scan.times.result(scan.located, options.date_order, warnings, progress.part(0.3, 0.6))
    usable = fixes.ledger.usable
    if usable.any() and not (np.isfinite(times.seconds) & usable).any():
        return None
    fixes.warnings += warnings
    fixes.ledger.leave_out(np.isnan(times.seconds), tr("no readable time"))
    fixes.columns[tr("Time")], fixes.date_order = scan.times.heading + times.form, times.order
    return times
