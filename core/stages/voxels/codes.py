"""Points as single integers, whose order thins them and groups them by voxel at once.

A code holds, from its highest bits down: the point's 10 cm voxel, its grade, its thinning cell within the voxel, and
its place in that cell, scrambled. So the first code of each cell is the same one whatever the order of the points, yet
from no favoured corner of the cell.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

VOXEL_MM = 100
CELLS_MM = (10, 20, 50)  # by grade
PLACE_BITS = tuple((cell_mm**3).bit_length() for cell_mm in CELLS_MM)
GRADE_SHIFT = 20  # the cell and the place together need this many bits in every grade
VOXEL_SHIFT = GRADE_SHIFT + 2
_FIBONACCI = 0x9E3779B97F4A7C15


@dataclass(frozen=True)
class Codes:
    """For points in a box from 0 to `span_mm`."""

    span_mm: tuple[int, int, int]

    @property
    def strides(self) -> tuple[int, int, int]:
        """What a step along x, y and z adds to a voxel's number. A row of empty voxels lies between any two others."""
        _, depth, height = (size // VOXEL_MM + 2 for size in self.span_mm)
        return depth * height, height, 1

    def of(self, xyz_mm: list[np.ndarray], grade: int) -> np.ndarray:
        size, across = CELLS_MM[grade], VOXEL_MM // CELLS_MM[grade]
        cells = [axis // size for axis in xyz_mm]
        voxels = [axis // across for axis in cells]
        place = _number([axis - cell * size for axis, cell in zip(xyz_mm, cells)], size)
        within = _number([cell - voxel * across for cell, voxel in zip(cells, voxels)], across)
        codes = np.multiply(voxels[0], self.strides[0], dtype=np.int64)
        codes += voxels[1] * self.strides[1] + voxels[2]
        codes <<= VOXEL_SHIFT
        codes |= grade << GRADE_SHIFT | within << PLACE_BITS[grade] | (place ^ self._scramble(cells, grade))
        return codes

    def points(self, codes: np.ndarray) -> np.ndarray:
        """int32 (3, n) millimetres."""
        voxel, rest = codes >> VOXEL_SHIFT, (codes & (1 << VOXEL_SHIFT) - 1).astype(np.int32)
        i = voxel // self.strides[0]
        in_row = (voxel - i * self.strides[0]).astype(np.int32)
        j = in_row // self.strides[1]
        voxels = (i.astype(np.int32), j, in_row - j * self.strides[1])
        xyz = np.empty((3, len(codes)), np.int32)
        for grade, (size, bits) in enumerate(zip(CELLS_MM, PLACE_BITS)):
            own, across = np.flatnonzero(rest >> GRADE_SHIFT == grade), VOXEL_MM // size
            low = rest.take(own) & (1 << GRADE_SHIFT) - 1
            cells = [axis.take(own) * across + within for axis, within in zip(voxels, _digits(low >> bits, across))]
            places = _digits((low & (1 << bits) - 1) ^ self._scramble(cells, grade), size)
            for row, cell, place in zip(xyz, cells, places):
                row[own] = cell * size + place
        return xyz

    def _scramble(self, cells: list[np.ndarray], grade: int) -> np.ndarray:
        """Fibonacci hashing: well-mixed bits for each cell."""
        _, depth, height = (size // CELLS_MM[grade] + 1 for size in self.span_mm)
        cell = np.multiply(cells[0], depth, dtype=np.int64)
        cell += cells[1]
        cell *= height
        cell += cells[2]
        mixed = cell.view(np.uint64)
        mixed *= np.uint64(_FIBONACCI)
        mixed >>= np.uint64(64 - PLACE_BITS[grade])
        return mixed.astype(np.int32)


def _winners(codes: np.ndarray) -> np.ndarray:
    """The first of each cell among sorted codes."""
    first = np.ones(len(codes), bool)
    bits = np.array(PLACE_BITS, np.int64).take(codes[1:] >> GRADE_SHIFT & 3)
    first[1:] = (codes[1:] ^ codes[:-1]) >> bits
    return codes.take(np.flatnonzero(first))


def merged(known: np.ndarray, codes: np.ndarray) -> np.ndarray:
    """The winners among the sorted `known` and some more `codes`."""
    # Twice as fast as np.sort on numpy 1, which sorts by radix only up to 16 bits, and is quick on near order.
    lowest = codes.min()
    top = int(codes.max() - lowest).bit_length()
    for shift in (max(top - 32, 0), max(top - 16, 0)):
        codes = codes.take(np.argsort(((codes - lowest) >> shift).astype(np.uint16), kind="stable"))
    codes = np.concatenate([known, codes])
    codes.sort(kind="stable")
    return _winners(codes)


def _number(digits: list[np.ndarray], base: int) -> np.ndarray:
    return (digits[0] * base + digits[1]) * base + digits[2]


def _digits(number: np.ndarray, base: int) -> list[np.ndarray]:
    upper = number // base
    first = upper // base
    return [first, upper - first * base, number - upper * base]
