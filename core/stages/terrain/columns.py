"""The 10 cm columns of a scan, through which each of its points finds its ground with one look-up."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.scan import Scan
from ...model.terrain import Terrain

COLUMN_MM = 100


@dataclass(frozen=True)
class Columns:
    first: tuple[int, int]  # the south-west column, counted from the local origin
    shape: tuple[int, int]

    @classmethod
    def of(cls, scan: Scan) -> Columns:
        (west, south, _), (east, north, _) = (
            [int(mm) // COLUMN_MM for mm in end] for end in (scan.low_mm, scan.high_mm)
        )
        return cls((west, south), (east - west + 1, north - south + 1))

    def __len__(self) -> int:
        return self.shape[0] * self.shape[1]

    def under(self, x_mm: np.ndarray, y_mm: np.ndarray) -> np.ndarray:
        """The column of each point, as an index into a flat [x, y] raster."""
        column = x_mm // COLUMN_MM
        column -= self.first[0]
        column *= self.shape[1]
        column += y_mm // COLUMN_MM
        column -= self.first[1]
        return column.astype(np.intp)

    def ground_mm(self, terrain: Terrain) -> np.ndarray:
        """int32: the terrain's elevation in the middle of each column."""
        middles = (np.indices(self.shape, np.float32).reshape(2, -1).T + self.first + 0.5) * (COLUMN_MM / 1000)
        return np.rint(terrain.at(middles) * 1000).astype(np.int32)

    def cells(self, width: int) -> np.ndarray:
        """[x, y]: the number of the square cell, `width` columns wide, that each column lies in."""
        i, j = (np.arange(size) // width for size in self.shape)
        return i[:, None] * (j[-1] + 1) + j
