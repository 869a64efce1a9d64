"""Finding the points in a box."""

from __future__ import annotations

import math

import numpy as np

_SLAB_M, _STRIP_M, _STEP_M = 0.5, 0.25, 0.1


class BoxIndex:
    """Points sorted into slabs (z), strips (x) and steps (y), so that a box is a few slices.

    A k-d tree takes longer to build than all queries together, and returns Python lists.
    """

    def __init__(self, xyz: np.ndarray) -> None:
        cells = [np.floor(xyz[:, k] / size).astype(np.int64) for k, size in enumerate((_STRIP_M, _STEP_M, _SLAB_M))]
        keys = (cells[2] * 2**20 + cells[0]) * 2**20 + cells[1]
        self._order = np.argsort(keys, kind="stable").astype(np.int32)
        self._keys = keys[self._order]
        self._axes = [xyz[:, k][self._order] for k in range(3)]

    def box(self, xy: np.ndarray, reach: float, bottom: float, top: float) -> tuple[np.ndarray, np.ndarray]:
        """Indices and (n, 3) coordinates of the points within `reach` of x and of y, from `bottom` to `top`."""
        # numpy 1 and 2 compare float32 with a numpy scalar differently, but with a plain float alike.
        x, y, reach, bottom, top = map(float, (*xy, reach, bottom, top))
        rows = [
            (slab * 2**20 + strip) * 2**20
            for slab in range(math.floor(bottom / _SLAB_M), math.floor(top / _SLAB_M) + 1)
            for strip in range(math.floor((x - reach) / _STRIP_M), math.floor((x + reach) / _STRIP_M) + 1)
        ]
        first, last = math.floor((y - reach) / _STEP_M), math.floor((y + reach) / _STEP_M) + 1
        edges = self._keys.searchsorted([row + step for row in rows for step in (first, last)]).tolist()
        found = np.concatenate([np.arange(0), *map(np.arange, edges[::2], edges[1::2])])
        xs, ys, zs = (axis[found] for axis in self._axes)
        inside = np.flatnonzero((np.abs(xs - x) <= reach) & (np.abs(ys - y) <= reach) & (zs >= bottom) & (zs < top))
        return self._order[found[inside]], np.array([xs[inside], ys[inside], zs[inside]], float).T
