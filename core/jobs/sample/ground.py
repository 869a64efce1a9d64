"""A simulated forest floor."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .shapes import Seed


@dataclass(frozen=True)
class Ground:
    """A slope through the origin that rises towards +y, with hummocks."""

    slope_deg: float = 0.0
    hummocks_m: float = 0.0

    def at(self, x: np.ndarray | float, y: np.ndarray | float) -> np.ndarray:
        waves = 0.7 * np.sin(0.55 * x + 0.2 * y) + 0.3 * np.sin(1.1 * y - 0.7 * x) * np.cos(0.9 * x)
        return y * np.tan(np.radians(self.slope_deg)) + self.hummocks_m * waves

    def points(self, size_m: float, spacing_m: float = 0.05, seed: Seed = 0) -> np.ndarray:
        """(n, 3) points of a square around the origin."""
        x, y = np.random.default_rng(seed).uniform(-size_m / 2, size_m / 2, (2, int((size_m / spacing_m) ** 2)))
        return np.column_stack([x, y, self.at(x, y)])

    def plant(self, shape: np.ndarray, x: float, y: float) -> np.ndarray:
        """`shape` upright with its foot at x, y, less what would lie under the ground."""
        points = shape + [x, y, self.at(x, y)]
        return points[points[:, 2] >= self.at(points[:, 0], points[:, 1])]

    def lay(self, shape: np.ndarray, x: float, y: float) -> np.ndarray:
        """`shape` at x, y, following the ground as a log does."""
        points = shape + [x, y, 0]
        points[:, 2] += self.at(points[:, 0], points[:, 1])
        return points
