"""Finding the points in a box, or in many leaning boxes at once."""

from __future__ import annotations

import math

import numpy as np

from .groups import Groups

# Cells are those of the sketch, whose marks then need sorting by slab alone.
_SLAB_M, _CELL_M = 0.2, 0.05
_NUDGE_M = 0.0005  # keeps whole millimetres clear of the cell edges
_SLACK_M = 0.0002  # more than float32 can be out by
_SPAN = 2**20
_BLOCK = 2**16  # so many points' intermediate arrays stay in the processor's cache


class BoxIndex:
    """Points sorted into slabs (z), strips (x) and steps (y), so that a box is a few slices.

    A k-d tree takes longer to build than all queries together, and returns Python lists.
    """

    def __init__(self, xyz: np.ndarray) -> None:
        self._xyz = np.ascontiguousarray(xyz)
        keys, slabs = np.empty(len(xyz), np.int64), np.empty(len(xyz), np.int16)
        for start in range(0, len(xyz), _BLOCK):
            x, y, z = xyz[start : start + _BLOCK].T
            keys[start : start + _BLOCK] = _cell(x, _CELL_M) * _SPAN + _cell(y, _CELL_M)
            slabs[start : start + _BLOCK] = _cell(z, _SLAB_M)
        if (keys[1:] >= keys[:-1]).all():
            order = np.argsort(slabs, kind="stable")
        else:
            order = np.argsort(keys, kind="stable")
            order = order[np.argsort(slabs[order], kind="stable")]
        self._order = order.astype(np.int32)
        for start in range(0, len(xyz), _BLOCK):
            own = order[start : start + _BLOCK]
            own[:] = keys[own] + slabs[own].astype(np.int64) * _SPAN**2
        self._keys = order

    def box(self, xy: np.ndarray, reach: float, bottom: float, top: float) -> tuple[np.ndarray, np.ndarray]:
        """Indices and (n, 3) coordinates of the points within `reach` of x and of y, from `bottom` to `top`."""
        # numpy 1 and 2 compare float32 with a numpy scalar differently, but with a plain float alike.
        x, y, reach, bottom, top = map(float, (*xy, reach, bottom, top))
        slabs, strips, steps = (
            (math.floor((low + _NUDGE_M - _SLACK_M) / size), math.floor((high + _NUDGE_M + _SLACK_M) / size) + 1)
            for low, high, size in (
                (bottom, top, _SLAB_M),
                (x - reach, x + reach, _CELL_M),
                (y - reach, y + reach, _CELL_M),
            )
        )
        rows = (np.arange(*slabs, dtype=np.int64)[:, None] * _SPAN + np.arange(*strips)).reshape(-1, 1) * _SPAN
        found = self._order[self._slices(rows + steps)[1]]
        xs, ys, zs = self._xyz.take(found, axis=0).T
        inside = np.flatnonzero((np.abs(xs - x) <= reach) & (np.abs(ys - y) <= reach) & (zs >= bottom) & (zs < top))
        return found[inside], np.array([xs[inside], ys[inside], zs[inside]], float).T

    def around(
        self, centres: np.ndarray, leans: np.ndarray, reach: np.ndarray, half_height: np.ndarray
    ) -> tuple[Groups, np.ndarray, np.ndarray]:
        """For k leaning axes, the points within `reach` of each and `half_height` of its centre, and some beyond.

        Returns them grouped by axis: their indices, and their (3, n) offsets from the centre.
        """
        lowest, highest = (_cell(centres[:, 2] + side * (half_height + _SLACK_M), _SLAB_M) for side in (-1, 1))
        slabs = Groups(highest - lowest + 1)
        slab, axis = slabs.counted_from(lowest), slabs.owners()
        middles = centres[axis, :2] + leans[axis] * ((slab + 0.5) * _SLAB_M - centres[axis, 2])[:, None]
        wide = (reach[:, None] * np.sqrt(1 + leans**2) + np.abs(leans) * _SLAB_M / 2 + _SLACK_M)[axis]
        first, last = _cell(middles - wide, _CELL_M), _cell(middles + wide, _CELL_M) + 1
        strips = Groups(last[:, 0] - first[:, 0])
        rows = strips.counted_from(slab * _SPAN + first[:, 0]) * _SPAN
        slices, places = self._slices(np.column_stack([rows + strips.each(end[:, 1]) for end in (first, last)]))
        groups, found = Groups(slabs.sum(strips.sum(slices.counts))), self._order.take(places).astype(np.intp)
        offsets = groups.each(centres.T)
        return groups, found, np.subtract(self._xyz.take(found, axis=0).T, offsets, out=offsets, casting="same_kind")

    def _slices(self, ends: np.ndarray) -> tuple[Groups, np.ndarray]:
        """The places in the sorted order that lie between (n, 2) pairs of keys."""
        starts, stops = self._keys.searchsorted(ends).T
        slices = Groups(stops - starts)
        return slices, slices.counted_from(starts)


def _cell(values: np.ndarray, size_m: float) -> np.ndarray:
    return np.floor((values + _NUDGE_M) / size_m).astype(np.int64)
