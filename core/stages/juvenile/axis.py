"""A traced stem."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

# The voxels through which a line is fitted to carry an axis past its end
LINE_VOXELS = 12


@dataclass(frozen=True, eq=False)
class Axis:
    """One voxel a level, from the bottom up, with gaps where the stem was hidden."""

    voxels: np.ndarray  # indices into the band of its tile
    points: np.ndarray  # (k, 3), local
    height: np.ndarray  # (k,), above the ground, m
    fragments: int

    def at(self, height_m: float) -> np.ndarray:
        """x and y at a height above the ground, on the line through the nearest voxels."""
        near = np.argsort(np.abs(self.height - height_m), kind="stable")[:LINE_VOXELS]
        rise = self.height[near] - self.height[near].mean()
        lean = rise @ self.points[near, :2] / max(rise @ rise, 1e-6)
        return self.points[near, :2].mean(axis=0) + lean * (height_m - self.height[near].mean())

    @property
    def lean_deg(self) -> float:
        x, y, z = self.points[-1] - self.points[0]
        return float(np.degrees(np.arctan2(np.hypot(x, y), z)))


def places(axes: list[Axis], height_m: float) -> np.ndarray:
    """(n, 2): where the axes pass a height above the ground, to the millimetre."""
    return np.array([axis.at(height_m) for axis in axes]).reshape(-1, 2).round(3)
