"""Approaches summed by row, and how much less they weigh than independent ones would."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.special import stdtrit

from ...geometry.cells import cell_keys, key_cells
from ...progress import Progress
from ..survey.approaches import Approaches
from ..survey.company import Company

# With two or three animals, their spread alone would leave every interval without a limit.
_FEWEST_FREEDOMS = 3
# With fewer animals or herds than this, the test of an effect speaks only for those tracked.
_POPULATION = 4


class Evidence(NamedTuple):
    """Sums for each row. The tables are (rows, resistances), with open ground first.

    seen, avoided   approaches that crossed, and that did not
    leak            crossings that a wall would show, from its ends and from bad fixes
    thinning        the fall in the log density of fixes over one step towards the line, or 0
    even            the odds of crossing on open ground: 1, unless a wide barrier was cut out
    expected        crossings expected at each resistance
    direct, square  the variance of `seen - w * expected` is `w * direct - w**2 * square`
    inflation       what that variance is multiplied by, for herds, spells and unlike animals
    repetition      the same for the test, which leaves out how animals differ if they are few
    freedom         the degrees of freedom of the inflation
    """

    seen: np.ndarray
    avoided: np.ndarray
    leak: np.ndarray
    thinning: np.ndarray
    even: np.ndarray
    expected: np.ndarray
    direct: np.ndarray
    square: np.ndarray
    inflation: np.ndarray
    repetition: np.ndarray
    freedom: np.ndarray

    def critical(self) -> np.ndarray:
        """How many plain standard errors make half a 95% interval."""
        return stdtrit(self.freedom, 0.975) * np.sqrt(self.inflation)


def weigh(
    approaches: Approaches, company: Company, row: np.ndarray, rows: int, progress: Progress
) -> Evidence:
    """Sum the approaches, each into its `row`."""

    def total(values: np.ndarray) -> np.ndarray:
        progress(0)
        return np.bincount(row, values, rows).astype(float)

    crossed = approaches.crossed
    columns = list(zip(approaches.direct.T, approaches.bounced.T))
    seen, avoided = total(crossed), total(~crossed)
    expected = np.column_stack([total(np.where(crossed, b, d)) for d, b in columns])
    direct = np.column_stack([total(d) for d, _ in columns])
    square = np.column_stack([total(d * b) for d, b in columns])

    # Residuals about the row's own rate, from the tabulated resistance closest to it.
    mismatch = np.abs(np.log((expected + 1e-30) / np.maximum(seen, 0.5)[:, None]))
    closest = (np.arange(rows), mismatch.argmin(axis=1))
    factor = (seen / np.maximum(expected[closest], 0.5))[row]
    entry = (np.arange(len(row)), closest[1][row])
    loss, gain = factor * approaches.direct[entry], 1 - factor * approaches.bounced[entry]
    residual, variance = np.where(crossed, gain, -loss), loss * np.maximum(gain, 0.25)

    together = np.maximum(total(company.size) / np.maximum(seen + avoided, 1), 1)
    by_spell, _ = _spread(row, rows, company.spell, residual, variance)
    progress(0.5)
    by_herd, herds = _spread(row, rows, company.herd, residual, variance)
    within = np.maximum(together, by_spell)
    inflation = np.maximum(within, by_herd)
    # Satterthwaite's rule: only the part that is put down to unlike herds is uncertain.
    freedom = (herds - 1) / np.maximum(1 - within / inflation, 1e-3) ** 2
    freedom = np.where(by_herd > within, np.maximum(freedom, _FEWEST_FREEDOMS), 1e6)
    thinning = _thinning(total(2 * approaches.reach - 1), seen + avoided)
    repetition = np.where(herds < _POPULATION, within, inflation)
    leak = total(approaches.leak)
    even = (direct[:, 0] + 1e-9) / (total(1 - approaches.bounced[:, 0]) + 1e-9)
    return Evidence(
        seen,
        avoided,
        leak,
        thinning,
        even,
        expected,
        direct,
        square,
        inflation,
        repetition,
        freedom,
    )


def _thinning(total: np.ndarray, count: np.ndarray) -> np.ndarray:
    """The `t` of a density `exp(t u)` on 0 to 1, from the sum of `2 u - 1`, less a standard error.

    The last line is Cohen's approximation to the inverse Langevin function.
    """
    lean = np.maximum(total - np.sqrt(count / 3), 0) / (count + 1)
    return 2 * lean * (3 - lean**2) / (1 - lean**2)


def _spread(
    row: np.ndarray, rows: int, cluster: np.ndarray, residual: np.ndarray, variance: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The variance between clusters over that of independent steps, and their effective number."""
    keys, member = np.unique(cell_keys(np.column_stack([row, cluster])), return_inverse=True)
    owner = key_cells(keys)[:, 0]
    plain = np.maximum(np.bincount(row, variance, rows), 1e-30)
    share = np.bincount(member, variance) / plain[owner]
    # Fitting the rate shrinks the residual of a cluster by its share of the evidence.
    squares = np.bincount(member, residual) ** 2 / np.maximum(1 - share, 0.05)
    concentration = np.bincount(owner, share**2, rows)
    return np.bincount(owner, squares, rows) / plain, 1 / np.maximum(concentration, 1e-6)
