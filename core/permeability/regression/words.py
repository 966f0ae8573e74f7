"""Estimates and p-values as a reader would write them."""

from __future__ import annotations

import math

from ...messages import tr
from .inference import Estimate


def factor_text(estimate: Estimate) -> str:
    """With its interval, and with digits enough to show how a factor near 1 differs from 1.

    >>> factor_text(Estimate(1.00123, 1.00051, 1.0019))
    '1.0012 (1.0005 to 1.0019)'
    """
    width = estimate.high / estimate.low - 1 if estimate.low > 0 else math.inf
    digits = min(2 - math.floor(math.log10(width)), 9) if 0 < width < 1 else 2
    value, low, high = (f"{float(f'{number:.{digits}g}'):.10g}" for number in estimate)
    if math.isnan(estimate.value):
        return tr("at least {low}").format(low=low) if estimate.low > 0 else tr("unknown")
    if math.isnan(estimate.high):
        if not estimate.low > 0:
            return tr("unknown")
        return tr("{value} (at least {low})").format(value=value, low=low)
    return tr("{value} ({low} to {high})").format(value=value, low=low, high=high)


def p_text(p_value: float) -> str:
    if math.isnan(p_value):
        return "–"
    return "p < 0.001" if p_value < 0.001 else f"p = {p_value:.2g}"
