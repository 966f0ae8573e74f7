"""Log permeability as a linear function of covariates, in the likelihood of the approaches.

`trials` is the data, `fitting` finds the coefficients, `spread` says how much less the steps weigh
than independent ones, and `inference` gives intervals and tests.
"""

from .inference import ALPHA, Estimate, Model, Test
from .trials import Trials, herd_columns, line_columns, trials_of

__all__ = [
    "ALPHA",
    "Estimate",
    "Model",
    "Test",
    "Trials",
    "herd_columns",
    "line_columns",
    "trials_of",
]
