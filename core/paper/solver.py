"""Exact optimal transport: by POT where it is installed, else by scipy's shortest paths."""

from __future__ import annotations

from types import ModuleType
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..progress import SILENT, Progress

_POT_OPTIMAL = 1
_POT_ITERATIONS = 2**31 - 1


class Transport(NamedTuple):
    cost: float  # of the cheapest plan, for one unit of mass
    prices: np.ndarray  # the dual potential of each column


def _load_pot() -> ModuleType | None:
    """POT, or None. One built for another numpy counts as absent."""
    try:
        import ot
    except (ImportError, ValueError, OSError):
        return None
    return ot


# Loaded with this module, which QGIS imports on its main thread just before the first run.
POT = _load_pot()


def solver_name() -> str:
    return "scipy" if POT is None else "POT"


def solve(
    cost: np.ndarray, rows: np.ndarray, columns: np.ndarray, progress: Progress = SILENT
) -> Transport:
    """Move mass between two samples whose points count `rows` and `columns` (integers) times."""
    scale = float(cost.max()) or 1.0
    cost = cost / scale
    if POT is not None:
        shares = rows / rows.sum(), columns / columns.sum()
        log = POT.emd(*shares, cost, numItermax=_POT_ITERATIONS, log=True, center_dual=False)[1]
        if log["result_code"] == _POT_OPTIMAL:
            return Transport(float(log["cost"]) * scale, log["v"] * scale)
    total, prices = _shortest_paths(cost, rows * columns.sum(), columns * rows.sum(), progress)
    return Transport(total * scale, prices * scale)


def _first_prices(
    cost: np.ndarray, supply: np.ndarray, demand: np.ndarray, progress: Progress
) -> np.ndarray:
    """Sinkhorn's approximate prices. Any prices lead to the exact answer; these do so sooner."""
    prices = cost.min(axis=0)
    for blur in (float(cost.std()) or 1.0) * np.array([0.1, 0.025, 0.006]):
        reduced = cost - prices
        reduced -= reduced.min(axis=1)[:, None]
        kernel = np.exp(np.maximum(reduced / -blur, -60))
        factor = np.ones(len(demand))
        for _ in range(30 + min(cost.shape) // 4):
            progress(0)
            factor = np.clip(demand / ((supply / (kernel @ factor)) @ kernel), 1e-40, 1e40)
        prices += blur * np.log(factor)
    return prices


def _shortest_paths(
    cost: np.ndarray, supply: np.ndarray, demand: np.ndarray, progress: Progress
) -> Transport:
    """The primal-dual method: raise prices until the cheapest routes are free, then use them.

    Mass only ever travels on arcs whose reduced cost is zero, so the plan is optimal once all of it
    has arrived. Masses are whole numbers, so that moment is known exactly.
    """
    n, m = cost.shape
    prices = _first_prices(cost, supply, demand, progress)
    reduced = cost - prices
    reduced -= reduced.min(axis=1)[:, None]
    # Nodes are the rows, then the columns. Each `flow[column, row]` is also an arc that leads back.
    surplus = supply.tolist() + (-demand).tolist()
    flow: dict[tuple[int, int], int] = {}
    forward = np.tile(np.arange(n, n + m, dtype=np.int32), n)
    while any(surplus):
        progress(0)
        back = np.array(sorted(flow), np.int32).reshape(-1, 2)
        arcs = np.concatenate([[0], np.full(n, m), np.bincount(back[:, 0] - n, minlength=m)])
        weights = np.concatenate([reduced.ravel(), np.zeros(len(back))])
        heads = np.concatenate([forward, back[:, 1]])
        graph = csr_matrix((weights, heads, np.cumsum(arcs, dtype=np.int32)), (n + m, n + m))
        balance = np.array(surplus)
        distance, parent, _ = dijkstra(
            graph, indices=np.flatnonzero(balance > 0), return_predecessors=True, min_only=True
        )
        prices += distance[n:]
        reduced += distance[:n, None]
        reduced -= distance[n:]
        np.maximum(reduced, 0, out=reduced)
        short, parents = np.flatnonzero(balance < 0), parent.tolist()
        for node in short[np.argsort(-distance[short])].tolist():
            _pull(node, n, parents, surplus, flow)
    total = sum(cost[row, column - n] * mass for (column, row), mass in flow.items())
    return Transport(float(total / supply.sum()), prices)


def _pull(
    node: int, rows: int, parents: list[int], surplus: list[int], flow: dict[tuple[int, int], int]
) -> None:
    """Pass a node's shortage up the tree of shortest paths, as far as the arcs allow."""
    while surplus[node] < 0 and parents[node] >= 0:
        parent, mass = parents[node], -surplus[node]
        if node >= rows:
            flow[node, parent] = flow.get((node, parent), 0) + mass
        else:
            sent = flow.pop((parent, node), 0)
            mass = min(mass, sent)
            if sent > mass:
                flow[parent, node] = sent - mass
        if not mass:
            return
        surplus[node] += mass
        surplus[parent] -= mass
        node = parent
