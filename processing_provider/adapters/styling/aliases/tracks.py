"""The fields of fixes."""

from __future__ import annotations

from .....core.messages import tr


def aliases() -> dict[str, str]:
    return {
        "fixes_used": tr("Only these fixes were used"),
        "animal": tr("Animal"),
        "time": tr("Time (UTC)"),
        "doubt": tr("Why it is doubtful"),
    }


def overrides() -> dict[str, dict[str, str]]:
    left_out = {"reason": tr("Why it was left out"), "file": tr("File"), "line": tr("Line")}
    return {"importtracks/LEFT_OUT": left_out}
