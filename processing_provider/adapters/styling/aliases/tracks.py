"""The fields of fixes."""

from __future__ import annotations

from .....core.messages import tr


def aliases() -> dict[str, str]:
    return {
        "animal": tr("Animal"),
        "time": tr("Time (UTC)"),
    }
