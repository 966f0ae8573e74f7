"""Where each algorithm stands in the toolbox and the menu: in a user's order of work."""

from __future__ import annotations

from typing import NamedTuple

from ..core.messages import tr


class Group(NamedTuple):
    id: str
    name: str
    algorithms: tuple[str, ...]
    in_menu: bool = True


def groups() -> list[Group]:
    """The names are numbered, since the toolbox sorts its groups by name."""
    paper = ("kerneldiscontinuity", "refinebarriers", "highfrequency")
    in_order = [
        Group("import", tr("Import"), ("importtracks",)),
        Group("find", tr("Find"), ("findbarriers", "explain", "compare")),
        Group("measure", tr("Measure"), ("permeability", "crossingplaces", "barrierchange")),
        Group("decide", tr("Decide"), ("encounters", "workplan", "resistance")),
        Group("map", tr("Map"), ("barriermap",)),
        Group("paper", tr("The paper's algorithms"), paper, in_menu=False),
        Group("design", tr("Study design"), ("planstudy", "simulate")),
    ]
    return [group._replace(name=f"{n}. {group.name}") for n, group in enumerate(in_order, 1)]


def group_of(algorithm: str) -> Group:
    """An algorithm that is not listed stands outside the groups."""
    return next((one for one in groups() if algorithm in one.algorithms), Group("", "", ()))
