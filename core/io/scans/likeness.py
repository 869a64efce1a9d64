"""Whether scans show the same forest, where their coordinates cannot tell."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...model.progress import Progress
from ...model.settings import ScanSettings
from .decoding import decoded
from .formats import open_source
from .points import Conversion
from .reference import agree

_CELL_MM = 100
_BITS = 20  # of a cell's number for each axis: 52 km to either side
_PER_METRE = 10
_ABOVE_GROUND = 10  # cells; any two scans from a tripod have their ground in the same place
_SHIFTS = ((7, 0), (-7, 0), (0, 7), (0, -7), (5, 5), (-5, -5))  # cells, by which only chance is left
_FEWEST_CELLS = 1000  # of each scan, above the area that both cover: a few trees
_LEAST_OVERLAP = 0.1  # of the smaller scan; fringes are too thin to judge by
_ABOVE_CHANCE = 2  # times as many cells in common as by chance. Different forests reach 1.4, and two views of one 4
_LEAST_IN_COMMON = 0.005


@dataclass(frozen=True, eq=False)
class Stand:
    """The 10 cm cells in which something stands."""

    cells: np.ndarray  # int64, in order
    squares: np.ndarray  # the square metres that were scanned, bare ground included

    @classmethod
    def of(cls, path: Path, settings: ScanSettings, progress: Progress) -> Stand:
        source = open_source(path)
        agreement = agree({path: source.reference}, (), settings)
        conversion = Conversion(agreement.xy_unit_m, agreement.z_units_m[0], up_axis=settings.up_axis)
        parts = [np.zeros(0, np.int64)]
        for batch in decoded(source, conversion, None):
            xyz = batch.points.mm // _CELL_MM + 2 ** (_BITS - 1)
            x, y, z = xyz[:, ((xyz >= 0) & (xyz < 2**_BITS)).all(axis=0)]
            parts.append(_distinct(_code(x, y, z)))
            if sum(map(len, parts[1:])) > len(parts[0]):
                parts = [_distinct(np.concatenate(parts))]
            progress(batch.share)
        cells = _distinct(np.concatenate(parts))
        squares, square_of = np.unique(_squares(cells), return_inverse=True)
        level, ground = cells % 2**_BITS, np.full(len(squares), 2**_BITS, np.int64)
        np.minimum.at(ground, square_of, level)
        return cls(cells[level >= ground[square_of] + _ABOVE_GROUND], squares)

    def joined(self, other: Stand) -> Stand:
        return Stand(_distinct(np.append(self.cells, other.cells)), _distinct(np.append(self.squares, other.squares)))

    def contradicts(self, other: Stand) -> bool:
        """Whether the two cover the same area, and have no more in common there than chance gives."""
        pairs = ((self, other), (other, self))
        few, many = sorted((one.cells[np.isin(_squares(one.cells), two.squares)] for one, two in pairs), key=len)
        if len(few) < max(_FEWEST_CELLS, _LEAST_OVERLAP * min(len(self.cells), len(other.cells))):
            return False

        def in_common(east: int, north: int) -> float:
            moved = few + _code(east, north, 0)
            return float(np.mean(many.take(np.searchsorted(many, moved), mode="clip") == moved))

        by_chance = np.mean([in_common(*shift) for shift in _SHIFTS])
        return bool(in_common(0, 0) < _ABOVE_CHANCE * by_chance + _LEAST_IN_COMMON)


def _code(x: np.ndarray | int, y: np.ndarray | int, z: np.ndarray | int) -> np.ndarray:
    return (np.asarray(x, np.int64) << 2 * _BITS) + (np.asarray(y, np.int64) << _BITS) + z


def _squares(cells: np.ndarray) -> np.ndarray:
    """The square metre of each cell."""
    return _code((cells >> 2 * _BITS) // _PER_METRE, (cells >> _BITS) % 2**_BITS // _PER_METRE, 0)


def _distinct(codes: np.ndarray) -> np.ndarray:
    """As `np.unique`, which is several times slower from numpy 2.3 on."""
    codes = np.sort(codes)
    return codes[np.append(True, codes[1:] != codes[:-1])[: len(codes)]]
