"""What all results of the Python functions can do: print themselves, plot and write a report."""

from __future__ import annotations

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, fields
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

import pandas as pd

from ...messages import InputError, tr
from ...runtime.packages import require
from ...tracks import Tracks

if TYPE_CHECKING:
    from geopandas import GeoDataFrame
    from matplotlib.axes import Axes

_ROWS_SHOWN, _MOST_FIXES = 10, 200_000


@dataclass(frozen=True, repr=False, eq=False)
class Result:
    """`log` is all that the toolbox would print, as pairs of a text and whether it is a warning."""

    summary: str
    log: list[tuple[str, bool]]

    def __repr__(self) -> str:
        parts = [self.summary, *(text for text, is_warning in self.log if is_warning)]
        table = self._overview()
        if len(table):
            parts.append(table.to_string(max_rows=_ROWS_SHOWN, float_format="{:.4g}".format))
        names = [each.name for each in fields(self) if each.repr and each.name != "summary"]
        return "\n".join([*parts, tr("Attributes: {names}").format(names=", ".join(names))])

    def plot(self, ax: Axes | None = None) -> Axes:
        """Draw it as a map on some matplotlib axes, or on new ones, and return them."""
        require("matplotlib")
        from matplotlib import pyplot

        ax = ax or pyplot.subplots(figsize=(8, 8), constrained_layout=True)[1]
        self._draw(ax)
        ax.set_aspect("equal")
        if ax.get_legend_handles_labels()[0]:
            ax.legend(fontsize="small")
        return ax

    def _overview(self) -> pd.DataFrame:
        return pd.DataFrame()

    def _draw(self, ax: Axes) -> None:
        raise NotImplementedError


@dataclass(frozen=True, repr=False, eq=False)
class Study(Result):
    """A result from tracks. `lines` is a GeoDataFrame in their working CRS."""

    lines: GeoDataFrame
    tracks: Tracks

    def _draw(self, ax: Axes) -> None:
        fixes = self.tracks.xy[:: len(self.tracks) // _MOST_FIXES + 1]
        ax.plot(*fixes.T, ".", color="#17487d", markersize=1, alpha=0.2, zorder=1, rasterized=True)
        # A map of barriers may reach far beyond the tracks.
        ax.axis(ax.axis())


@dataclass(frozen=True, repr=False, eq=False)
class Reported(Study):
    """A result with a report, which `html()` makes only when it is asked for."""

    html: Callable[[], str] = field(repr=False)

    def __getstate__(self) -> dict[str, Any]:
        """A pickle holds the finished report, and not all that it is made from."""
        return {**vars(self), "html": partial(str, self.html())}

    def report(self, path: str | os.PathLike[str]) -> Path:
        """Write the toolbox's report as one HTML page."""
        with replacing(Path(path)) as passing:
            passing.write_text(self.html(), encoding="utf-8")
        return Path(path)


def draw_classes(ax: Axes, layer: Any, classes: dict[str, tuple[Any, str, float]]) -> None:
    """`classes` gives, for each label, the rows that it covers, their colour and their width."""
    for label, (rows, colour, width) in classes.items():
        chosen = layer[rows & ~layer.is_empty]
        if len(chosen):
            size = "markersize" if chosen.geom_type.iloc[0] == "Point" else "linewidth"
            chosen.plot(ax=ax, color=colour, label=label, zorder=2 + width, **{size: width})


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A passing name to write to. The file, and any beside it, take their place only when whole."""
    # On Windows, a file from one of tempfile's folders could be opened by its owner alone.
    folder = path.parent / f".trackbarriers-{secrets.token_hex(4)}"
    try:
        folder.mkdir()
        try:
            yield folder / path.name
            for written in folder.iterdir():
                written.replace(path.with_name(written.name))
        finally:
            shutil.rmtree(folder, ignore_errors=True)
    except OSError as error:
        raise InputError(
            tr("{path} could not be written ({reason}). Choose another place.").format(
                path=path, reason=error.strerror or error
            )
        ) from None
