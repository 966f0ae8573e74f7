"""The fields of encounters, ranked barriers and compared stretches."""

from __future__ import annotations

from .....core.messages import tr


def aliases() -> dict[str, str]:
    return {
        "stretch": tr("Stretch number"),
        "class": tr("Class"),
        "reason": tr("Reason"),
        "t_start": tr("Start (UTC)"),
        "t_end": tr("End (UTC)"),
        "hours": tr("Duration (hours)"),
        "crossings": tr("Crossings"),
        "straight": tr("Straightness"),
        "base_mean": tr("Usual straightness"),
        "base_sd": tr("Its standard deviation"),
        "leap": tr("Crossed between two fixes"),
        "rank": tr("Rank"),
        "top_rank": tr("Could be first"),
        "prevented": tr("Crossings prevented per km and animal-year"),
        "prev_lo": tr("Prevented, lower 95% limit"),
        "prev_hi": tr("Prevented, upper 95% limit"),
        "prev_sd": tr("Prevented, standard error"),
        "wait_h": tr("Typical wait to get across (hours)"),
        "wait_exp": tr("Typical wait on open ground (hours)"),
        "altered": tr("Share of encounters that are altered"),
        "alter_exp": tr("Share altered on open ground"),
        "judged": tr("Share of steps that could be judged"),
        "encounters": tr("Encounters"),
        "n_quick": "Quick_Cross",
        "n_bounce": "Bounce",
        "n_average": "Average_Movement",
        "n_back": "Back_n_forth",
        "n_trace": "Trace",
        "n_trapped": "Trapped",
        "n_unknown": tr("Unknown class"),
        "baba_index": tr("BaBA's index"),
        "reach_m": tr("Reach (m)"),
        "status": tr("Status"),
        "known": tr("Known barrier"),
        "dist_m": tr("Median distance to the other layer (m)"),
    }
