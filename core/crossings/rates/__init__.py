"""From approaches to a rate for each row: `evidence` sums them, `fields` solves for the rate."""

from .fields import BARRIER, NO_EFFECT, UNKNOWN

__all__ = ["BARRIER", "NO_EFFECT", "UNKNOWN"]
