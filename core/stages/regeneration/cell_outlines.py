"""The cells of a mask as polygons."""

from __future__ import annotations

import struct

import numpy as np
from shapely import wkb
from shapely.geometry import MultiPolygon
from shapely.ops import polygonize

# Lines reach GEOS as one piece of WKB, as making them one by one takes longer than all the rest.
_LINE = np.dtype([("order", "u1"), ("kind", "<u4"), ("points", "<u4"), ("ends", "<f8", 4)])
_LITTLE_ENDIAN, _LINE_STRING, _MULTI_LINE_STRING = 1, 2, 5


def cell_polygons(mask: np.ndarray) -> MultiPolygon:
    """In cell units: `mask[i, j]` is the square from (i, j) to (i + 1, j + 1)."""
    i, j = (np.flatnonzero(mask.any(axis)) for axis in (1, 0))
    if not len(i):
        return MultiPolygon()
    padded = np.pad(mask[i[0] : i[-1] + 1, j[0] : j[-1] + 1], 1).astype(np.int8)
    ends = np.vstack([_walls(padded), _walls(padded.T)[:, [1, 0, 3, 2]]]) + [i[0], j[0]] * 2
    lines = np.zeros(len(ends), _LINE)
    lines["order"], lines["kind"], lines["points"], lines["ends"] = _LITTLE_ENDIAN, _LINE_STRING, 2, ends
    walls = wkb.loads(struct.pack("<BII", _LITTLE_ENDIAN, _MULTI_LINE_STRING, len(lines)) + lines.tobytes())
    return MultiPolygon(
        [face for face in polygonize([walls]) if mask[tuple(map(int, face.representative_point().coords[0]))]]
    )


def _walls(padded: np.ndarray) -> np.ndarray:
    """The straight borders along y, as x, y, x, y. One ends where the cells change sides, so that none cross."""
    sides = np.diff(padded, axis=0)
    i, j = np.nonzero(np.diff(sides, axis=1))
    starts = np.flatnonzero(sides[i, j + 1])
    return np.column_stack([i[starts], j[starts], i[starts], j[starts + 1]])
