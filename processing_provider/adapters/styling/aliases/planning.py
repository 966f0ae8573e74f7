"""The fields of explained stretches, crossing places and work plans."""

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
