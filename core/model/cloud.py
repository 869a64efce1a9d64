"""The thinned cloud that every later stage works on."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .frame import Frame
from .sketch import Sketch
from .terrain import Terrain


@dataclass(frozen=True, eq=False)
class Cloud:
    """Points in the local frame, in an order that does not depend on the scan's. Ground points are included.

    The stages give equal results for equal clouds, so a stage file must restore every field exactly.
    """

    xyz: np.ndarray  # float32 (n, 3), made by `to_metres` from whole millimetres
    height: np.ndarray  # float32 (n,), above the ground, m
    terrain: Terrain
    frame: Frame
    spacing_m: float  # usual distance between neighbouring points in the understory, at least the thinning cell

    @cached_property
    def sketch(self) -> Sketch:
        return Sketch.of(self.xyz, self.height)

    def sketched(self) -> Cloud:
        """With its sketch made now, as two threads that both asked for it first would each make their own."""
        _ = self.sketch
        return self


def to_metres(xyz_mm: np.ndarray) -> np.ndarray:
    return xyz_mm.astype(np.float32) / np.float32(1000)
