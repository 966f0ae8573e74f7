"""The tool Compare with known barriers: from two layers to scores, in the log too."""

from __future__ import annotations

from ..geometry.shapes import Shapes
from ..messages import named, tr
from ..progress import Progress
from . import score_labels
from .comparison import Comparison, compare

_MOST_NAMES_LOGGED = 50


def score_layers(
    found: Shapes, reference: Shapes, tolerance: float, name_field: str, progress: Progress
) -> tuple[Comparison, list[str]]:
    """The scores, and a name for each path of the reference if it has names."""
    progress.info(tr("Tolerance: {tolerance:g} m.").format(tolerance=tolerance))
    for name, shapes in (("FOUND", found), ("REFERENCE", reference)):
        if not shapes.paths:
            progress.warn(
                tr("{name} is empty, so some results have no value.").format(name=named(name))
            )
    names = _names(reference, name_field)
    result = compare(found.paths, reference.paths, tolerance, names, progress)
    for name, label in score_labels().items():
        value = getattr(result, name.lower())
        decimals = 3 if name in ("PRECISION", "RECALL") else 1
        shown = tr("no value") if value is None else f"{value:.{decimals}f}"
        progress.info(f"{label}: {shown}")
    for name, recall in list(result.recall_of.items())[:_MOST_NAMES_LOGGED]:
        progress.info(tr("Recall of {name}: {recall:.3f}").format(name=name, recall=recall))
    if (more := len(result.recall_of) - _MOST_NAMES_LOGGED) > 0:
        progress.info(tr("Names not listed: {count:,}.").format(count=more))
    return result, names


def _names(reference: Shapes, field: str) -> list[str]:
    if not reference.paths or not (field or reference.has("name")):
        return []
    values = reference.column(field or "name")
    names = [tr("(no name)") if value is None else str(value) for value in values]
    return [names[feature] for feature in reference.feature]
