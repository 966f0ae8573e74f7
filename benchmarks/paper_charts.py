"""Small charts for docs/paper-algorithms.md."""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator
from PIL import Image

from .harness import ROOT

# The colours of Okabe and Ito, which colour-blind readers can tell apart.
STYLES = {
    "Find barriers": {"color": "#000000", "marker": "D"},
    "Algorithm 1": {"color": "#0072B2", "marker": "s"},
    "Algorithm 2": {"color": "#D55E00", "marker": "o"},
    "Algorithm 3": {"color": "#009E73", "marker": "^"},
}


@contextmanager
def chart(name: str, panels: int) -> Iterator[Sequence[Axes]]:
    """A row of panels, saved as docs/images/`name`.png once they are drawn."""
    figure = Figure(figsize=(3.9 * panels, 3.9), dpi=100, constrained_layout=True)
    axes = figure.subplots(1, panels)
    yield axes
    for panel in axes:
        panel.grid(color="0.9")
        panel.spines[["top", "right"]].set_visible(False)
    drawn = io.BytesIO()
    figure.savefig(drawn, format="png")
    path = ROOT / "docs" / "images" / f"{name}.png"
    Image.open(drawn).convert("RGB").quantize(128, Image.FASTOCTREE).save(path, optimize=True)
    print(f"Drew {path.relative_to(ROOT)}")


def plain_ticks(panel: Axes, x: Sequence[float] = (), y: Sequence[float] = ()) -> None:
    """Ordinary numbers on logarithmic axes."""
    for axis, ticks in ((panel.xaxis, x), (panel.yaxis, y)):
        if len(ticks):
            axis.set_ticks(ticks, [f"{tick:,g}" for tick in ticks])
            axis.set_minor_locator(NullLocator())
