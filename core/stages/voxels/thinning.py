"""Thinning a scan of any size, chunk by chunk, to the detail that each height needs."""

from __future__ import annotations

import numpy as np

from ...model.errors import InputError
from ...model.progress import Progress
from ...model.scan import Chunk, Scan
from ...model.settings import Settings
from ...model.threads import in_threads
from ...model.translation import tr
from ..terrain import Ground
from ..terrain.columns import COLUMN_MM, Columns

CELLS_MM = (10, 20, 50)
UNDERSTORY_TOP_M = 4.0
# Deeper points are reflections, and higher ones birds or mist: no tree reaches 120 m.
DEEPEST_M, HIGHEST_M = -0.3, 120.0
# Past this the later stages need more than about 20 GB. A hectare of dense forest has 25 million.
MAX_THINNED_POINTS = 120_000_000


def thin(scan: Scan, ground: Ground, settings: Settings, progress: Progress) -> np.ndarray:
    """One of the scan's points per cell, as int32 (n, 3) millimetres with z from the ground's datum."""
    columns = Columns.of(scan)
    first, shape = np.array(columns.first), np.array(columns.shape)
    ground_mm = columns.ground_mm(ground.terrain)
    grade_of_cm = _grades(settings)
    deepest_mm = round(DEEPEST_M * 1000) - 10
    low = np.append(first, (int(ground_mm.min()) + deepest_mm) // COLUMN_MM) * COLUMN_MM
    span = np.append(shape * COLUMN_MM, int(ground_mm.max()) + round(HIGHEST_M * 1000) + COLUMN_MM - low[2])
    sieves = [_Sieve(cell_mm, span) for cell_mm in CELLS_MM]

    def sifted(chunk: Chunk) -> tuple[int, list[np.ndarray]]:
        x, y, z = (chunk.xyz_mm[:, k] - np.int32(start) for k, start in enumerate(low + [0, 0, ground.datum_mm]))
        height_mm = z - ground_mm[x // COLUMN_MM * np.int32(shape[1]) + y // COLUMN_MM]
        grade = grade_of_cm.take((height_mm + np.int32(low[2] - deepest_mm)) // 10, mode="clip")
        chosen = [np.flatnonzero(grade == k) for k in range(len(sieves))]
        return len(x), [sieve.coded(x[own], y[own], z[own]) for sieve, own in zip(sieves, chosen)]

    done = 0
    for count, codes in in_threads(sifted, scan.chunks):
        for sieve, own in zip(sieves, codes):
            sieve.add(own)
        if sum(sieve.count() for sieve in sieves) > MAX_THINNED_POINTS:
            message = tr(
                "{scan} fills more than {limit} million cells after thinning, too many for one run. "
                "Use smaller plots, or map them one by one with “Map an inventory”."
            )
            raise InputError(message.format(scan=scan.name, limit=MAX_THINNED_POINTS // 10**6))
        done += count
        progress(done / scan.point_count)
    return np.concatenate(list(in_threads(_Sieve.points, sieves))) + low.astype(np.int32)


def _grades(settings: Settings) -> np.ndarray:
    """The index into CELLS_MM for each centimetre of height from just below DEEPEST_M; -1 drops the point."""
    height = DEEPEST_M + np.arange(-0.5, (HIGHEST_M - DEEPEST_M) * 100 + 1) / 100
    grade = np.full(len(height), 2, np.int8)
    if settings.thinning == "uniform":
        grade[height > settings.floor_m - 0.1] = 0
    else:
        grade[(height > min(0.2, settings.floor_m)) & (height < UNDERSTORY_TOP_M)] = 1
        grade[np.abs(height - settings.breast_height_m) < 0.3] = 0
    grade[[0, -1]] = -1
    return grade


class _Sieve:
    """Keeps one point per cell: the same one whatever their order, yet from no favoured corner of the cell.

    A point is one integer: its cell, then its place in the cell, scrambled. Sorting brings the winner to the front.
    """

    def __init__(self, cell_mm: int, span_mm: np.ndarray) -> None:
        self.cell_mm = cell_mm
        self.shape = [int(size) // cell_mm + 1 for size in span_mm]
        self.bits = (cell_mm**3).bit_length()
        self.kept = np.zeros(0, np.int64)
        self.waiting: list[np.ndarray] = []

    def coded(self, x: np.ndarray, y: np.ndarray, z: np.ndarray) -> np.ndarray:
        size = self.cell_mm
        i, j, k = x // size, y // size, z // size
        cell = (i.astype(np.int64) * self.shape[1] + j) * self.shape[2] + k
        place = ((x - i * size) * size + (y - j * size)) * size + (z - k * size)
        return self._winners(np.sort(cell << self.bits | (place ^ self._scramble(cell))))

    def add(self, codes: np.ndarray) -> None:
        self.waiting.append(codes)
        if sum(map(len, self.waiting)) > max(len(self.kept), 2_000_000):
            self._merge()

    def count(self) -> int:
        """The points held now; a few of them may still share a cell."""
        return len(self.kept) + max(map(len, self.waiting), default=0)

    def points(self) -> np.ndarray:
        self._merge()
        cell = self.kept >> self.bits
        place = (self.kept & (1 << self.bits) - 1) ^ self._scramble(cell)
        xyz = np.empty((len(cell), 3), np.int32)
        for axis in (2, 1, 0):
            outer_cell, outer_place = cell // self.shape[axis], place // self.cell_mm
            xyz[:, axis] = (cell - outer_cell * self.shape[axis] - outer_place) * self.cell_mm + place
            cell, place = outer_cell, outer_place
        return xyz

    def _merge(self) -> None:
        self.kept = self._winners(np.sort(np.concatenate([self.kept, *self.waiting]), kind="stable"))
        self.waiting = []

    def _winners(self, codes: np.ndarray) -> np.ndarray:
        first = np.ones(len(codes), bool)
        first[1:] = (codes[1:] ^ codes[:-1]) >> self.bits != 0
        return codes[first]

    def _scramble(self, cell: np.ndarray) -> np.ndarray:
        """Fibonacci hashing: `bits` well-mixed bits for each cell."""
        return (cell.view(np.uint64) * np.uint64(0x9E3779B97F4A7C15) >> np.uint64(64 - self.bits)).view(np.int64)
