"""Make a resistance raster: how much a line resists in a circuit, and on a least-cost path."""

from __future__ import annotations

import numpy as np
from scipy.sparse import coo_matrix, csr_matrix
from scipy.sparse.csgraph import dijkstra, laplacian
from scipy.sparse.linalg import spsolve

from trackbarriers.core.geometry.shapes import line_shapes
from trackbarriers.core.permeability import resistance_raster
from trackbarriers.core.permeability.resistance import CIRCUIT, LEAST_COST

CELL, SIDE = 50.0, 100
EXTENT = np.array([-0.5, -0.5, 0.5, 0.5]) * CELL * SIDE
ANGLES = (0, 3, 10, 18.43, 22.5, 26.57, 33, 40, 45, 63, 90, 135)


def links(values: np.ndarray, method: int = CIRCUIT) -> csr_matrix:
    """Between eight neighbours: conductances as Circuitscape's default has them, or costs."""
    index = np.arange(values.size).reshape(values.shape)
    parts = []
    for one, other, length in (
        (index[:, :-1], index[:, 1:], 1),
        (index[:-1], index[1:], 1),
        (index[:-1, :-1], index[1:, 1:], 2**0.5),
        (index[:-1, 1:], index[1:, :-1], 2**0.5),
    ):
        a, b = values.ravel()[[one.ravel(), other.ravel()]].astype(float)
        weight = (1 / a + 1 / b) / 2 / length if method == CIRCUIT else (a + b) / 2 * length
        parts.append(np.array([weight, one.ravel(), other.ravel()])[:, np.isfinite(weight)])
    weight, first, second = np.hstack(parts)
    half = coo_matrix((weight, (first.astype(int), second.astype(int))), (values.size,) * 2)
    return (half + half.T).tocsr()


def crossed_by_a_line(
    angle: float, equiv_m: float, method: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """A raster with one straight line, and each cell's metres along it and across it."""
    along = np.exp(1j * np.radians(angle))
    ends = (np.array([-1, 1]) * SIDE * CELL + 7j) * along
    line = line_shapes([np.column_stack([ends.real, ends.imag])], perm=[1000 / equiv_m])
    raster = resistance_raster(line, "", method=method, cell_size=CELL, extent=EXTENT.tolist())
    middles = EXTENT[0] + CELL * (np.arange(SIDE) + 0.5)
    place = (middles[None] - 1j * middles[:, None]).ravel() / along
    return raster.values, place.real, place.imag


def circuit_metres(angle: float, equiv_m: float) -> float:
    """The open ground that the line adds to a strip across it, between two electrodes."""
    values, along, across = crossed_by_a_line(angle, equiv_m, CIRCUIT)
    strip = np.flatnonzero((np.abs(along) < 35 * CELL) & (np.abs(across) < 12 * CELL))
    free, volts = np.abs(across[strip]) < 9 * CELL, (across[strip] > 0).astype(float)

    def ohms(cells: np.ndarray) -> float:
        matrix = laplacian(links(cells)[strip][:, strip]).tocsr()
        volts[free] = spsolve(matrix[free][:, free], -matrix[free][:, ~free] @ volts[~free])
        return float(1 / (volts @ matrix @ volts))

    # Open ground conducts 1 + sqrt(2) per square, in any direction.
    return (ohms(values) - ohms(np.ones_like(values))) * (1 + 2**0.5) * 70 * CELL


def path_metres(angle: float, equiv_m: float) -> float:
    """What the line adds to the cheapest way between two places on either side of it."""
    values, along, across = crossed_by_a_line(angle, equiv_m, LEAST_COST)
    start, end = (np.hypot(along, across - side * 20 * CELL).argmin() for side in (-1, 1))
    barred, free = (
        dijkstra(links(cells, LEAST_COST), indices=start)[end]
        for cells in (values, np.ones_like(values))
    )
    return float(barred - free) * CELL


def main() -> None:
    print(f"cells of {CELL:g} m; the least and the most error over {len(ANGLES)} angles")
    print("equiv_m | in a circuit | on a least-cost path")
    for equiv_m in (25, 100, 250, 1000, 10_000, 100_000):
        errors = [
            [metres(angle, equiv_m) / equiv_m - 1 for angle in ANGLES]
            for metres in (circuit_metres, path_metres)
        ]
        print(equiv_m, *(f"{min(e):+.1%} to {max(e):+.1%}" for e in errors), sep=" | ", flush=True)


if __name__ == "__main__":
    main()
