"""Tracks among known barriers: Definition 1 of Van Werde and Sanders (2024)."""

from .landscape import Barrier
from .study import fix_points, simulate

__all__ = ["Barrier", "fix_points", "simulate"]
