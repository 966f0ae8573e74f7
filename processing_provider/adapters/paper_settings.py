"""The settings that the paper's Algorithms 1 and 2 share."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterNumber

from ...core.messages import tr
from .parameters import length, number


def threshold() -> QgsProcessingParameterNumber:
    return length(
        "THRESHOLD",
        tr("Threshold (blank: from the data)"),
        help=tr(
            "The paper's s: how far apart the ends of the steps from two neighbouring places must "
            "lie, on average, to mark a barrier. Left blank, it is set just above what open "
            "ground gives by chance."
        ),
    )


def expert_settings() -> list[QgsProcessingParameterNumber]:
    """TRUNCATION and MIN_STEPS."""
    return [
        length(
            "TRUNCATION",
            tr("Truncation"),
            help=tr(
                "The paper's u: no single step counts for more than this, and it is the distance "
                "between a visited place and an empty one. Left blank it is infinite, unless the "
                "threshold is blank too and some steps are very long."
            ),
        ),
        number(
            "MIN_STEPS",
            tr("Fewest steps to compare"),
            minimum=1,
            integer=True,
            help=tr(
                "Places with fewer steps are passed over. Left blank it is 1, as in the paper, "
                "unless the threshold is blank too and the range has a thin fringe."
            ),
        ),
    ]
