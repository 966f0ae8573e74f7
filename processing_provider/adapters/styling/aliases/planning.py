"""The fields of explained stretches, crossing places, work plans and study designs."""

from __future__ import annotations

from .....core.messages import tr


def aliases() -> dict[str, str]:
    return {
        "review": tr("Review"),
        "cause_p": tr("p-value of the cause"),
        "error_m": tr("Found to within (m)"),
        "months": tr("Encounters by month"),
        "gain_lo": tr("Gain, rough lower limit"),
        "gain_hi": tr("Gain, rough upper limit"),
    }


def overrides() -> dict[str, dict[str, str]]:
    """These names are common in people's own layers, whose fields the other tools copy."""
    return {
        "explain": {"cause": tr("Cause"), "detail": tr("Detail"), "note": tr("Note")},
        "crossingplaces": {
            "structure": tr("Structure"),
            "width_m": tr("Width (m)"),
            "n_exp": tr("Crossings by chance"),
        },
        "planstudy": {
            "collars": tr("Collars"),
            "months": tr("Months"),
            "hours": tr("Hours between fixes"),
            "p_confirm": tr("Chance to confirm"),
            "confirm_se": tr("To confirm, standard error"),
            "p_find": tr("Chance to find"),
            "find_se": tr("To find, standard error"),
            "ci_width": tr("Width of the interval"),
            "width_se": tr("Width, standard error"),
            "settled": tr("Stretches with a verdict"),
            "settled_se": tr("Stretches, standard error"),
            "fixes": tr("Fixes"),
            "runs": tr("Full runs"),
            "beyond": tr("Beyond the pilot"),
        },
        "workplan": {
            "order": tr("Order"),
            "tier": tr("Tier"),
            "cost": tr("Cost"),
            "gain": tr("Crossings gained per animal and year"),
            "together": tr("Open with stretch"),
            "lon": tr("Longitude"),
            "lat": tr("Latitude"),
        },
    }
