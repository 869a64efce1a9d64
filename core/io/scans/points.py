"""A file's coordinates as whole millimetres, the same from every format."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .source import GROUND_CLASS, NOISE_CLASSES, Block

# Halves round up. The excess is far above the error of float64 at a million kilometres' worth of millimetres and
# below any file's resolution, so a half rounds the same way wherever on Earth the scan lies.
_HALF = 0.5 + 5e-5
_FARTHEST_MM = 10**12  # beyond any map: such values stand for "no data"
# By the axis that points up: which of the file's axes become x, y and z, and their signs. Each is a quarter or half
# turn, so that the map is not mirrored.
_TURNS = {
    "z": ((0, 1), (1, 1), (2, 1)),
    "y": ((0, 1), (2, -1), (1, 1)),
    "x": ((2, -1), (1, 1), (0, 1)),
    "-z": ((0, 1), (1, -1), (2, -1)),
    "-y": ((0, 1), (2, 1), (1, -1)),
    "-x": ((2, 1), (1, 1), (0, -1)),
}


@dataclass(frozen=True, eq=False)
class Points:
    mm: np.ndarray  # integers (3, n): a row for each axis
    is_ground: np.ndarray | None = None
    height_m: np.ndarray | None = None

    def __len__(self) -> int:
        return self.mm.shape[1]

    def where(self, keep: np.ndarray) -> Points:
        return self if keep.all() else self.at(np.flatnonzero(keep))

    def at(self, chosen: np.ndarray | slice) -> Points:
        is_ground, height_m = (None if each is None else each[chosen] for each in (self.is_ground, self.height_m))
        mm = self.mm[:, chosen] if isinstance(chosen, slice) else self.mm.take(chosen, axis=1)
        return Points(mm, is_ground, height_m)

    @classmethod
    def joined(cls, parts: Sequence[Points]) -> Points:
        fields = zip(*((part.is_ground, part.height_m) for part in parts))
        others = (None if each[0] is None else np.concatenate(each) for each in fields)
        return cls(np.concatenate([part.mm for part in parts], axis=1), *others)


@dataclass(frozen=True)
class Conversion:
    """From one file's coordinates to millimetres in the coordinates of the results."""

    xy_unit_m: float
    z_unit_m: float
    height_unit_m: float = 1.0
    with_ground: bool = False
    bearing_deg: float | None = None  # of the file's y axis, if its origin is to be put at `centre_mm`
    centre_mm: tuple[int, int] = (0, 0)
    up_axis: str = "z"

    @property
    def keeps_axes(self) -> bool:
        return self.bearing_deg is None and self.up_axis == "z"

    def points(self, block: Block) -> Points:
        """The block's usable points, as int64."""
        count = len(block.axes[0])
        keep = np.ones(count, bool) if block.invalid is None else ~block.invalid
        if block.classes is not None:
            for noise in NOISE_CLASSES:
                keep &= block.classes != noise
        mm = np.empty((3, count), np.int64)
        units_mm = (1000 * self.xy_unit_m, 1000 * self.xy_unit_m, 1000 * self.z_unit_m)
        with np.errstate(all="ignore"):
            for row, (k, sign), unit in zip(mm, _TURNS[self.up_axis], units_mm):
                _round(block.axes[k], sign * block.scales[k] * unit, sign * block.offsets[k] * unit, row, keep)
            heights = None if block.heights is None else (block.heights * self.height_unit_m).astype(np.float32)
        if self.bearing_deg is not None:
            cos, sin = math.cos(math.radians(self.bearing_deg)), math.sin(math.radians(self.bearing_deg))
            for row, turned, centre in zip(mm, (cos * mm[0] + sin * mm[1], cos * mm[1] - sin * mm[0]), self.centre_mm):
                _round(turned, 1.0, centre, row, keep)
        is_ground = block.classes == GROUND_CLASS if self.with_ground and block.classes is not None else None
        return Points(mm, is_ground, heights).where(keep)


def _round(values: np.ndarray, factor: float, shift: float, out: np.ndarray, keep: np.ndarray) -> None:
    """Write `values * factor + shift` to `out`, and strike from `keep` what is not a coordinate."""
    if values.dtype == np.int32 and factor in (1, 10) and abs(shift) < _FARTHEST_MM:
        out[:] = values
        if factor != 1:
            out *= int(factor)
        out += math.floor(shift + _HALF)
        return
    exact = np.multiply(values, factor, dtype=np.float64)
    exact += shift + _HALF
    if len(exact) and not -_FARTHEST_MM < exact.min() <= exact.max() < _FARTHEST_MM:
        usable = np.abs(exact) < _FARTHEST_MM
        keep &= usable
        exact[~usable] = 0
    out[:] = np.floor(exact, out=exact)
