"""The settings of a classification: their defaults, and the values that cannot be used.

The toolbox reads the defaults from here, so this module needs no scientific package.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, fields

from ..messages import InputError, named, tr

OURS, BABA = 0, 1
HOUR = 3600


@dataclass(frozen=True)
class Settings:
    """Each is the toolbox's parameter of that name. Lengths are metres, and times hours.

    None leaves the choice to the data. BaBA's name for a setting is in brackets.

    rules           OURS, or BABA for version 2.4 of the R package
    reach           of a barrier, to either side (d)
    short_time      the longest Quick_Cross or Bounce (b_time)
    trapped_time    the longest encounter that is not Trapped (p_time)
    window          the baseline reaches half of this to each side of an encounter (w)
    tolerance       the longest absence that does not end an encounter
    max_crossings   the most that a Trace or Back_n_forth may have (max_cross)
    sd_multiplier   half the width of the ordinary band of straightness, in standard deviations
    exclude_buffer  leave the fixes of all encounters out of the baseline
    interval        between fixes; for BaBA's rules only, as is `round_fixes`
    min_encounters  the fewest that give a barrier an index (min_total_enc)
    segment_length  rank stretches of at most this length; None for whole features
    gps_error       standard deviation along one axis, of the fixes and the map together
    """

    rules: int = OURS
    reach: float | None = None
    short_time: float = 4.0
    trapped_time: float = 36.0
    window: float = 168.0
    tolerance: float = 0.0
    max_crossings: int = 0
    sd_multiplier: float = 1.0
    exclude_buffer: bool = False
    interval: float | None = None
    round_fixes: bool = False
    min_encounters: int = 0
    segment_length: float | None = None
    gps_error: float | None = None

    def check(self) -> None:
        for name, value in self.named().items():
            if not 0 <= value < math.inf:
                raise InputError(tr("{name} must be a number, 0 or more.").format(name=named(name)))
        if self.rules not in (OURS, BABA):
            raise InputError(tr("RULES must be 0 (Track Barriers) or 1 (BaBA 2.4)."))
        if self.reach == 0:
            raise InputError(
                tr(
                    "With a REACH of zero no fix is near a barrier. Give a distance in metres, or "
                    "leave it blank to have it chosen from the data."
                )
            )
        for name in ("window", "interval"):
            if getattr(self, name) == 0:
                raise InputError(
                    tr("{name} must be more than 0 hours.").format(name=named(name.upper()))
                )
        if self.rules == OURS and self.trapped_time < self.short_time:
            raise InputError(
                tr(
                    "TRAPPED_TIME ({trapped:g} h) is less than SHORT_TIME ({short:g} h). Both are "
                    "in hours; make TRAPPED_TIME the longer."
                ).format(trapped=self.trapped_time, short=self.short_time)
            )

    def named(self) -> dict[str, float]:
        """The settings that have a value, by their names in the toolbox."""
        values = {field.name.upper(): getattr(self, field.name) for field in fields(self)}
        return {name: value for name, value in values.items() if value is not None}

    def __str__(self) -> str:
        return ", ".join(f"{name}={value:g}" for name, value in self.named().items())


def overlaps_for(rules: int | None) -> str:
    """What to do with barriers that overlap. To repeat published work they must stay as drawn."""
    return "keep" if rules == BABA else "merge"
