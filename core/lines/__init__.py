"""What every detector shares: joins rough ridges, fits them to the steps and judges the lines.

Reading order: `joining` makes lines of ridges. `drawing` finishes them by `corners`, `fitting`,
`gaps` and `junctions`, all built on `counts` from an `index`. `describing` fills the fields, from
the `folds` of the steps and the `witnesses` of each line. `doubts` says which lines to doubt, and
`comparison` scores lines against a map.
"""

from __future__ import annotations

from ..messages import tr

FALSE_ALARM = 0.05


def score_labels() -> dict[str, str]:
    """Each score is the field of `Comparison` that has its name."""
    return {
        "HAUSDORFF": tr("Hausdorff distance (m)"),
        "PRECISION": tr("Precision"),
        "RECALL": tr("Recall"),
        "MEDIAN_ERROR": tr("Median error (m)"),
    }
