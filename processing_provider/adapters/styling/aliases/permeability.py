"""The fields of measured lines, their crossings, effects and changes."""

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
        "traffic": tr("Crossings per km and animal-year"),
        "exp_from": tr("Expected crossings come from"),
        "stride_h": tr("Rate is for steps of (hours)"),
        "avoid_m": tr("Ground given up on each side (m)"),
        "avoid_lo": tr("Given up, lower 95% limit (m)"),
        "avoid_hi": tr("Given up, upper 95% limit (m)"),
        "lost_ha": tr("Ground given up (ha)"),
        "near_m": tr("From (m)"),
        "far_m": tr("To (m)"),
        "n_fixes": tr("Fixes seen"),
        "fixes_exp": tr("Fixes expected"),
        "use": tr("Use, seen / expected"),
        "open_lo": tr("Use on open ground, lower 95% limit"),
        "open_hi": tr("Use on open ground, upper 95% limit"),
        "joint": tr("Evidence shared with a line alongside"),
        "effect": tr("Effect"),
        "grp": tr("Group"),
        "from_m": tr("Starts at (m along the feature)"),
        "direction": tr("Direction"),
        "counted": tr("Counted in the estimate"),
        "ratio_lo": tr("Ratio, lower 95% limit"),
        "ratio_hi": tr("Ratio, upper 95% limit"),
        "term": tr("Term"),
        "versus": tr("Comparison"),
        "covariate": tr("Covariate"),
        "p_model": tr("p-value of the whole covariate"),
        "aic_gain": tr("Rise in quasi-AIC without it"),
        "change": tr("Change"),
        "date": tr("Date"),
        "date_lo": tr("Earliest date (95%)"),
        "date_hi": tr("Latest date (95%)"),
        "perm_pre": tr("Before (per km)"),
        "pre_lo": tr("Before, lower 95% limit"),
        "pre_hi": tr("Before, upper 95% limit"),
        "perm_post": tr("After (per km)"),
        "post_lo": tr("After, lower 95% limit"),
        "post_hi": tr("After, upper 95% limit"),
        "p_adjusted": tr("p-value among all rows"),
        "rel_ratio": tr("Relative to unchanged lines"),
        "rel_lo": tr("Relative, lower 95% limit"),
        "rel_hi": tr("Relative, upper 95% limit"),
        "rel_p": tr("Relative, p-value"),
        "seasons": tr("Seasons allowed for"),
    }


def overrides() -> dict[str, dict[str, str]]:
    return {
        "permeability/EFFECTS": {"ratio": tr("Factor on permeability")},
        "barrierchange": {"ratio": tr("After / before"), "control": tr("Unchanged control")},
    }
