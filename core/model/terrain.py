"""The ground as a raster of elevations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage


@dataclass(frozen=True, eq=False)
class Terrain:
    """Elevations at the nodes of a square grid, in the local frame."""

    z: np.ndarray  # float32 [x, y]; finite everywhere
    first_node: tuple[float, float]  # where z[0, 0] lies: the south-west node
    cell_m: float
    measured: bool = True  # False if the scan came with heights for z, and this is merely the plane z = 0

    def at(self, xy: np.ndarray) -> np.ndarray:
        """Ground elevation under (n, 2+) points: bilinear, and level beyond the grid's edge."""
        nodes = (np.asarray(xy)[:, :2].T - np.array(self.first_node)[:, None]) / self.cell_m
        return ndimage.map_coordinates(self.z, nodes, order=1, mode="nearest")
