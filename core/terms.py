"""A plain sentence for each term of art, to stand before its first use in a report or a dialog."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from .messages import tr


def _sentences() -> dict[str, str]:
    return {
        tr("permeability"): tr(
            "Permeability is how easily a line is crossed, per km: higher is easier, and 0 is a "
            "wall."
        ),
        tr("step scale"): tr(
            "The step scale is how far an animal typically moves east or north between two fixes."
        ),
        tr("quasi-AIC"): tr(
            "Quasi-AIC scores how well a model fits for its number of terms: lower is better."
        ),
        "λ": tr("λ (lambda) is the paper's symbol for permeability."),
    }


def first_uses(blocks: Iterable[str]) -> Iterator[str]:
    """For each block of text in turn, the sentences for the terms that it is the first to use.

    >>> [bool(text) for text in first_uses(["A wall.", "Its permeability.", "Permeability again."])]
    [False, True, False]
    """
    waiting = _sentences()
    for block in blocks:
        used = [term for term in waiting if term.lower() in block.lower()]
        yield " ".join(waiting.pop(term) for term in used)
