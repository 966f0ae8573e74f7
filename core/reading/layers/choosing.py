"""Which layer is meant by the path of a file that holds several."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from pathlib import Path

from ...messages import InputError, tr
from ...progress import Progress
from ..headings import listed

# The kinds of geometry in a layer are judged on this many of its features.
SAMPLE = 1000


def choose_layer(
    name: str,
    path: Path,
    layers: Mapping[str, Collection[str]],
    kinds: Collection[str],
    progress: Progress,
) -> str:
    """The only one of the `layers` that holds the wanted `kinds` of geometry, or else any.

    `layers` gives the kinds in each, by its name. Where there is a choice, the user must make it.
    """
    drawn = [layer for layer, own in layers.items() if own]
    fitting = [layer for layer in drawn if set(layers[layer]) & set(kinds)] or drawn
    if len(fitting) > 1:
        raise InputError(
            tr(
                "{file} holds several layers that could be {name}: {layers}. Choose one, as in "
                "{file}|layername={first}, or merge them into one layer."
            ).format(file=path.name, name=name, layers=listed(fitting), first=fitting[0])
        )
    chosen = (fitting or list(layers))[0]
    if len(drawn) > 1:
        progress.info(
            tr("{file} holds several layers. '{layer}' was read as {name}.").format(
                file=path.name, layer=chosen, name=name
            )
        )
    return chosen


def cannot_open(name: str) -> InputError:
    return InputError(
        tr("The layer given as {name} could not be opened. Check that it exists.").format(name=name)
    )
