"""The ground as a raster of elevations."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

_BLOCK = 2**16  # points whose working arrays stay in the processor's cache


class Places(NamedTuple):
    node: np.ndarray  # the node to the south-west of each point, as a flat index
    east: np.ndarray  # the way to the next node, from 0 to 1
    north: np.ndarray


@dataclass(frozen=True, eq=False)
class Terrain:
    """Elevations at the nodes of a square grid, in the local frame."""

    z: np.ndarray  # float32 [x, y], at least 2 × 2; finite everywhere
    first_node: tuple[float, float]  # where z[0, 0] lies: the south-west node
    cell_m: float
    measured: bool = True  # False if the scan came with heights for z, and this is merely the plane z = 0

    def at(self, xy: np.ndarray) -> np.ndarray:
        """Ground elevation under (n, 2+) points: bilinear, and level beyond the grid's edge."""
        xy = np.asarray(xy)
        z = np.empty(len(xy), self.z.dtype)
        for start in range(0, len(xy), _BLOCK):
            z[start : start + _BLOCK] = self.between(self.places(xy[start : start + _BLOCK]))
        return z

    def places(self, xy: np.ndarray) -> Places:
        """Where (n, 2+) points lie in the grid, for looking up many surfaces under the same points."""
        nodes, shares = [], []
        for axis, size in enumerate(self.z.shape):
            share = np.subtract(xy[:, axis], self.first_node[axis], dtype=np.float64)
            share /= self.cell_m
            np.fmin(np.fmax(share, 0, out=share), size - 1, out=share)
            node = np.minimum(share.astype(np.intp), size - 2)
            share -= node
            nodes.append(node)
            shares.append(share)
        return Places(nodes[0] * self.z.shape[1] + nodes[1], *shares)

    def between(self, places: Places) -> np.ndarray:
        """`at`, for points whose places are known."""
        z, row = self.z.ravel(), self.z.shape[1]

        def along_y(start: int) -> np.ndarray:
            south = z[start:].take(places.node).astype(np.float64, copy=False)
            return south + (z[start + 1 :].take(places.node) - south) * places.north

        west = along_y(0)
        return west + (along_y(row) - west) * places.east
