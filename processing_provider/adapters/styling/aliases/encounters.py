"""The fields of encounters and ranked barriers."""

from __future__ import annotations


def aliases() -> dict[str, str]:
    return {}
