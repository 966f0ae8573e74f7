"""The settings that are left to the data: the reach, the GPS error and the fix interval."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..crossings.verdict import BARRIER, NO_EFFECT
from ..messages import InputError, named, tr
from ..movement.gps_error import guess_gps_error
from ..progress import Progress
from ..steps import Steps, travel_scale, usual_interval
from ..tracks import Tracks
from .measuring import Measured
from .settings import BABA, HOUR, Settings

# The reach in step scales: narrow enough that a passing animal seldom leaves two fixes in it.
_REACH = 1 / 3
# The least reach, in GPS errors and in metres.
_ERRORS, _METRES = 3.0, 1.0


def settle(settings: Settings, tracks: Tracks, steps: Steps, progress: Progress) -> Settings:
    """The settings with every blank filled in that these rules use."""
    error = guess_gps_error(steps) if settings.gps_error is None else settings.gps_error
    reach = settings.reach
    if reach is None:
        reach = float(f"{max(_REACH * travel_scale(steps), _ERRORS * error, _METRES):.2g}")
    interval = None
    if settings.rules == BABA:
        interval = _common_interval(tracks, settings)
        _check_multiples(settings, interval, progress)
    else:
        _warn_of_schedule(settings, usual_interval(steps) / HOUR, progress)
    return replace(settings, reach=reach, gps_error=error, interval=interval)


def reach_of_features(values: Sequence[object], usual: float, progress: Progress) -> np.ndarray:
    """Each barrier's own reach in metres, from a field. A blank gets the `usual` reach."""
    reach = np.array([_metres(value) for value in values])
    if blanks := int(np.isnan(reach).sum()):
        progress.warn(
            tr(
                "Barriers with a blank in REACH_FIELD get a reach of {reach:g} m: {count:,}."
            ).format(reach=usual, count=blanks)
        )
    return np.where(np.isnan(reach), usual, reach)


def reach_past_avoidance(usual: float, measured: Measured, progress: Progress) -> np.ndarray:
    """The reach of each line: the `usual` one, from where the animals turn back.

    They would have no encounter with a barrier that they keep further from than the usual reach.
    """

    def kept_back(fields: dict[str, np.ndarray]) -> np.ndarray:
        sure = (
            (fields["effect"] == BARRIER)
            & (fields["avoid_lo"] > 0)
            & (fields["avoid_m"] > usual / 2)
        )
        return np.where(sure, fields["avoid_m"], 0).reshape(-1, len(measured.pooled["years"]))

    own, common = kept_back(measured.lines), kept_back(measured.pooled)
    open_ground = (measured.lines["effect"] == NO_EFFECT).reshape(own.shape)
    extra = np.where((own > 0) | open_ground, own, common).max(axis=1)
    reach = np.array([float(f"{usual + metres:.2g}") for metres in extra])
    if extra.any():
        progress.info(
            tr(
                "Animals turn back short of some barriers, so their reach was widened from "
                "{usual:g} m to as much as {most:g} m (field 'reach_m'). Give REACH to use one for "
                "all."
            ).format(usual=usual, most=reach.max())
        )
    return reach


def _metres(value: object) -> float:
    try:
        metres = np.nan if value is None else float(str(value).strip() or "nan")
    except ValueError:
        metres = 0.0
    if metres <= 0 or metres == np.inf:
        raise InputError(
            tr(
                "REACH_FIELD holds '{value}'. Each barrier's reach must be a number of metres "
                "above zero, or blank."
            ).format(value=value)
        )
    return metres


def _common_interval(tracks: Tracks, settings: Settings) -> float:
    """BaBA's interval, in hours: the commonest time between fixes, alike for all animals."""
    unit = HOUR if settings.round_fixes else 1
    commonest = {}
    starts = np.flatnonzero(np.diff(tracks.animal)) + 1
    for animal, time in zip(tracks.animal[np.r_[0, starts]], np.split(tracks.time, starts)):
        if len(time) > 1:
            pauses, counts = np.unique(np.rint(np.diff(time) / unit), return_counts=True)
            commonest[tracks.names[animal]] = float(pauses[counts.argmax()] * unit / HOUR)
    fast, slow = (pick(commonest, key=commonest.__getitem__) for pick in (min, max))
    values = {"fast": fast, "slow": slow, "least": commonest[fast], "most": commonest[slow]}
    if settings.interval is not None:
        if commonest[slow] <= settings.interval + 0.5 / HOUR:
            return settings.interval
        problem = tr(
            "INTERVAL is {given:g} h, but the fixes of '{slow}' are mostly {most:g} h apart. "
            "BaBA's rules need an INTERVAL at least that long. RULES=0 takes any schedule."
        )
    elif commonest[fast] != commonest[slow]:
        problem = tr(
            "BaBA's rules need one fix interval, but it is {least:g} h for '{fast}' and {most:g} h "
            "for '{slow}'. Set INTERVAL or ROUND_FIXES, or use RULES=0, which takes any schedule."
        )
    elif not commonest[slow]:
        problem = tr("The fix interval rounds to 0 hours. Turn ROUND_FIXES off, or set INTERVAL.")
    else:
        return commonest[slow]
    raise InputError(problem.format(given=settings.interval, **values))


def _check_multiples(settings: Settings, interval: float, progress: Progress) -> None:
    for name, fewest in (("SHORT_TIME", 1), ("TRAPPED_TIME", 0)):
        hours = settings.named()[name]
        multiple = round(hours / interval)
        if multiple < fewest or abs(hours / interval - multiple) > 1e-4 * max(multiple, 1):
            raise InputError(
                tr(
                    "BaBA's rules need {name} to be a whole multiple of the fix interval, "
                    "{interval:g} h, and {hours:g} h is not. Try {nearest:g}. If the collars' "
                    "clocks are uneven, set INTERVAL, or use RULES=0, which takes any schedule."
                ).format(
                    name=named(name),
                    interval=interval,
                    hours=hours,
                    nearest=max(multiple, 1) * interval,
                )
            )
    if abs(interval - round(interval, 1)) > 1e-9:
        progress.warn(
            tr(
                "BaBA's rules round times to 0.1 h, so with fixes every {interval:g} h they find "
                "no baseline, and longer encounters are unknown. RULES=0 takes any schedule."
            ).format(interval=interval)
        )


def _warn_of_schedule(settings: Settings, interval: float, progress: Progress) -> None:
    if settings.short_time < 0.9 * interval:
        progress.warn(
            tr(
                "SHORT_TIME ({short:g} h) is less than the usual fix interval ({interval:.3g} h). "
                "An encounter that lasts one interval still counts as short."
            ).format(short=settings.short_time, interval=interval)
        )
    if settings.interval is not None or settings.round_fixes:
        progress.warn(tr("INTERVAL and ROUND_FIXES are used only with BaBA's rules (RULES=1)."))
