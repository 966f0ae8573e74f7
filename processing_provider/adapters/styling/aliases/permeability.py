"""The fields of measured lines and their crossings."""

from __future__ import annotations

from .....core.messages import tr


def aliases() -> dict[str, str]:
    return {
        "length_m": tr("Length (m)"),
        "n_obs": tr("Crossings seen"),
        "n_exp": tr("Crossings expected"),
        "p_value": tr("p-value"),
        "animals": tr("Animals"),
        "perm": tr("Permeability (per km)"),
        "perm_lo": tr("Lower 95% limit (per km)"),
        "perm_hi": tr("Upper 95% limit (per km)"),
        "perm_lr": tr("Left to right (per km)"),
        "perm_rl": tr("Right to left (per km)"),
        "lr_lo": tr("Left to right, lower 95% limit"),
        "lr_hi": tr("Left to right, upper 95% limit"),
        "rl_lo": tr("Right to left, lower 95% limit"),
        "rl_hi": tr("Right to left, upper 95% limit"),
        "equiv_m": tr("Equivalent open ground (m)"),
        "ratio": tr("Seen / expected"),
        "n_all": tr("All crossings"),
        "joint": tr("Evidence shared with a line alongside"),
        "effect": tr("Effect"),
        "grp": tr("Group"),
        "from_m": tr("Starts at (m along the feature)"),
        "direction": tr("Direction"),
        "counted": tr("Counted in the estimate"),
    }
