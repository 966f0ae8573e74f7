"""Where the files shipped with the plugin are."""

from __future__ import annotations

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RESOURCES = ROOT / "resources"
ICON = str(RESOURCES / "icon.svg")
