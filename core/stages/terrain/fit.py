"""One attempt at the ground: the lowest points above some floor, and the smooth surface under them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...model.progress import Progress
from ...model.terrain import Terrain
from .surface import fit_surface

NEAR_M = 1.0  # higher points are in crowns, over ground that was not seen
SHARP_M, SHARP_SHARE = 0.075, 0.6


@dataclass(frozen=True, eq=False)
class Fit:
    base_mm: int  # from which the z of the points and of the surface is counted
    points: np.ndarray  # (n, 3), m
    surface: Terrain

    @classmethod
    def of(cls, lowest_mm: np.ndarray, trusted: bool, progress: Progress) -> Fit:
        # Counting from one of the scan's own points makes the arithmetic the same at any elevation.
        base_mm = int(np.sort(lowest_mm[:, 2])[len(lowest_mm) // 10])
        points = (lowest_mm - [0, 0, base_mm]) / 1000
        return cls(base_mm, points, fit_surface(points, trusted, progress))

    @cached_property
    def heights(self) -> np.ndarray:
        return self.points[:, 2] - self.surface.at(self.points)

    def is_sharp(self) -> bool:
        """Most of the points near the surface lie right on it."""
        return np.count_nonzero(np.abs(self.heights) < SHARP_M) >= SHARP_SHARE * np.count_nonzero(self.heights < NEAR_M)

    def rise_m(self, other: Fit) -> float:
        """How far this surface usually lies above the other."""
        some = self.points[:: len(self.points) // 1000 + 1]
        return float(np.median(self.surface.at(some) - other.surface.at(some))) + (self.base_mm - other.base_mm) / 1000
