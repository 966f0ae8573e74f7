"""The lines as closely spaced sites, and a map of the nearest site around each patch of ground.

Hundreds of moved copies of a study are too many for exact geometry. A look-up in a raster, and the
distance from the tangent there, are exact beside a straight line, and treat all copies alike.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np
from scipy.ndimage import distance_transform_edt
from scipy.sparse import csr_matrix

from ...geometry.cells import cell_keys, expand, key_cells
from ...geometry.paths import as_complex, dot
from ...movement.moving import Moves
from ...progress import Progress
from ..network import PARALLEL, TOGETHER, Network
from ..tables import Table

# Gives the piece of line, such as a stretch, from (path, distance along the path).
PieceAt = Callable[[np.ndarray, np.ndarray], np.ndarray]

# In step scales: the finest pixel of a map. Sites lie half of this apart.
_PIXEL = 0.25
_MOST_PIXELS, _MOST_SITES = 400, 1_000_000
# Moved places are looked up this many at a time, which fits the processor's cache.
_BATCH = 100_000


class Sites:
    """Places and normals are complex numbers. Normals point to one side all along a chain.

    Lines that lie together cannot be told apart, so what happens at a site counts for them all.

    section  for each site: those of one section lie on one chain, and count for the same pieces
    credit   (section, piece) pairs: the stretches that each section counts for
    """

    def __init__(self, network: Network, piece_at: PieceAt, progress: Progress) -> None:
        self.scale = scale = network.scale
        spacing = max(_PIXEL * scale / 2, network.lengths.sum() / _MOST_SITES)
        counts = np.ceil(network.lengths / spacing).astype(int)
        path, rank = expand(counts)
        self.length = network.lengths[path] / counts[path]
        along = (rank + 0.5) * self.length
        segment, on_segment = network.locate(path, along)
        xy = network.places(segment, on_segment)
        normal = network.normals_at(segment, on_segment) * network.sense[path][:, None]
        self.place, self.normal, self.chain = (
            as_complex(xy),
            as_complex(normal),
            network.chain[path],
        )

        site, piece = [np.arange(len(path))], [piece_at(path, along)]
        several = len(np.unique(self.chain)) > 1
        for some in progress.batches(len(path) if several else 0, 50_000):
            reach = normal[some] * TOGETHER * scale
            met = network.segments.crossings(xy[some] - reach, xy[some] + reach)
            own, other = met.step + some.start, network.segments.path[met.segment]
            beside = network.chain[other] != self.chain[own]
            beside &= np.abs(dot(network.normals(met), normal[own])) >= PARALLEL
            site.append(own[beside])
            where = network.segments.along(met.segment, met.on_segment)
            piece.append(piece_at(other[beside], where[beside]))
        self._number_sections(np.concatenate(site), np.concatenate(piece))
        self._by_x = np.argsort(self.place.real)
        self._x = self.place.real[self._by_x]

    def _number_sections(self, site: np.ndarray, piece: np.ndarray) -> None:
        # Sums of square roots of unlike numbers tell the sets of pieces apart.
        mark = np.bincount(site, np.sqrt(piece + np.pi), len(self.place)).round(9)
        _, first, self.section = np.unique(
            mark + 1j * self.chain, return_index=True, return_inverse=True
        )
        self.section_chain = self.chain[first]
        typical = np.isin(site, first)
        self.credit = np.column_stack([self.section[site[typical]], piece[typical]])

    def around(self, centre: complex, radius: float) -> np.ndarray:
        """The sites within a square."""
        span = np.searchsorted(self._x, [centre.real - radius, centre.real + radius])
        inside = self._by_x[slice(*span)]
        return inside[np.abs(self.place.imag[inside] - centre.imag) < radius]

    def summing(self, table: Table) -> Summing:
        """How counts by section and group add up into the rows of a table."""
        groups, chains = table.groups, self.section_chain
        pairs = np.column_stack([self.credit[:, 0], table.part[self.credit[:, 1]]])
        section, part = key_cells(np.unique(cell_keys(pairs))).repeat(groups, axis=0).T
        group = np.arange(len(section)) % groups
        row = part * table.each + group * table.by_group
        shares, share = np.unique(
            cell_keys(np.column_stack([row, chains[section]])), return_inverse=True
        )
        return Summing(
            _ones(section * groups + group, share, (len(chains) * groups, len(shares))),
            _ones(np.arange(len(shares)), key_cells(shares)[:, 0], (len(shares), table.rows)),
            table.by_group,
        )


class Summing(NamedTuple):
    """Matrices that add columns up in two stages: by row and chain, and then by row."""

    into_chains: csr_matrix
    into_rows: csr_matrix
    by_group: bool


class Beside(NamedTuple):
    """For some places: the nearest site, the distance in metres, and the side of its chain.

    A place is `alongside` unless it lies off an end or a corner.
    """

    site: np.ndarray
    distance: np.ndarray
    side: np.ndarray
    alongside: np.ndarray


class PatchMap:
    """The nearest site for each pixel of a square. Places are metres from its centre."""

    def __init__(
        self, sites: Sites, inside: np.ndarray, centre: complex, radius: float, pixel: float
    ) -> None:
        self.pixel = pixel = max(pixel, 2 * radius / _MOST_PIXELS)
        self._size = size = 2 * int(radius / pixel) + 3
        place = (sites.place[inside] - centre).astype(np.complex64)
        at = self._index(place)
        middle = (at // size + 1j * (at % size) + (0.5 - size / 2) * (1 + 1j)) * pixel
        # Of the sites in one pixel, the most central is written last.
        order = np.argsort(-np.abs(place - middle), kind="stable")
        own = np.full(size * size, -1, np.int32)
        own[at[order]] = order
        empty = (own < 0).reshape(size, size)
        column, row = distance_transform_edt(empty, return_distances=False, return_indices=True)
        self._nearest = own[column.ravel() * size + row.ravel()]
        self._inside, self._place = inside, place
        self._unturn = sites.normal[inside].conj().astype(np.complex64)
        self._slack = np.float32(1.5 * max(pixel, sites.length[inside].max()))

    def within(self, places: np.ndarray, reach: np.ndarray | float) -> np.ndarray:
        """Whether each place may be within `reach` of a line."""
        away = places - self._place.take(self._nearest.take(self._index(places)))
        return away.real**2 + away.imag**2 < (reach + self._slack) ** 2

    def beside(self, places: np.ndarray) -> Beside:
        nearest = self._nearest.take(self._index(places))
        away = (places - self._place.take(nearest)) * self._unturn.take(nearest)
        past_an_end = np.maximum(np.abs(away.imag) - self._slack, 0)
        distance = np.sqrt(away.real**2 + past_an_end**2)
        return Beside(
            self._inside.take(nearest), distance, away.real > 0, 2 * past_an_end < distance
        )

    def _index(self, places: np.ndarray) -> np.ndarray:
        column, row = (
            (axis * np.float32(1 / self.pixel) + np.float32(self._size / 2)).astype(np.int32)
            for axis in (places.real, places.imag)
        )
        return column * self._size + row


class Batch(NamedTuple):
    """Some `steps` of one patch under some `moves`, and the `map` of the lines around them."""

    map: PatchMap
    steps: np.ndarray
    moves: np.ndarray
    centre: complex
    turn: np.ndarray
    shift: np.ndarray

    def moved(self, places: np.ndarray) -> np.ndarray:
        """(moves, steps): where a place of each of the study's steps goes, on the map."""
        offset = (places[self.steps] - self.centre).astype(np.complex64)
        return self.turn[:, None] * offset + self.shift[:, None]


def moved_batches(
    sites: Sites,
    moves: Moves,
    places: np.ndarray,
    reach: np.ndarray,
    progress: Progress,
    coarseness: float = 1.0,
) -> Iterator[Batch]:
    """Every step under every move, but for patches that never come within `reach` of a line.

    `places` and `reach` have a value for each step. Pixels are `coarseness` times the finest.
    """
    order = np.argsort(moves.patch, kind="stable")
    patches, first = np.unique(moves.patch[order], return_index=True)
    for patch, done, own in zip(patches, first, np.split(order, first[1:])):
        progress(done / len(order))
        centre, shift = complex(moves.centre[patch]), moves.shift[:, patch]
        radius = np.max(np.abs(places[own] - centre) + reach[own]) + np.abs(shift).max()
        inside = sites.around(centre, radius)
        if not len(inside):
            continue
        chart = PatchMap(sites, inside, centre, radius, coarseness * _PIXEL * sites.scale)
        turn, shift = moves.turn[:, patch].astype(np.complex64), shift.astype(np.complex64)
        for start in range(0, len(own), _BATCH):
            steps = own[start : start + _BATCH]
            count = min(-(-moves.draws * len(steps) // _BATCH), moves.draws)
            for some in np.array_split(np.arange(moves.draws), count):
                progress((done + start) / len(order))
                yield Batch(chart, steps, some, centre, turn[some], shift[some])


class Tally:
    """A sparse table that counts (row, column) pairs as they come."""

    def __init__(self, rows: int, columns: int) -> None:
        self._total = csr_matrix((rows, columns), dtype=np.float32)
        self._waiting: list[tuple[np.ndarray, np.ndarray]] = []
        self._count = 0

    def add(self, row: np.ndarray, column: np.ndarray) -> None:
        self._waiting.append((row, column))
        self._count += len(row)
        if self._count > max(10 * _BATCH, self._total.nnz):
            self.total()

    def total(self) -> csr_matrix:
        if self._waiting:
            row, column = map(np.concatenate, zip(*self._waiting))
            self._total += _ones(row, column, self._total.shape)
            self._waiting, self._count = [], 0
        return self._total


def _ones(row: np.ndarray, column: np.ndarray, shape: tuple[int, int]) -> csr_matrix:
    if 0 < shape[0] * shape[1] <= len(row):
        counts = np.bincount(row * shape[1] + column, minlength=shape[0] * shape[1])
        return csr_matrix(counts.reshape(shape).astype(np.float32))
    return csr_matrix((np.ones(len(row), np.float32), (row, column)), shape)
