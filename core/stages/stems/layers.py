"""The understory as a stack of images, 10 cm of height each."""

from __future__ import annotations

import numpy as np

from ...model.sketch import SKETCH_M, Sketch

LAYER_M = 0.1
PIXEL_M = SKETCH_M
BORDER = 12  # empty pixels all round, for filters and leaning lines


class Layers:
    """Images of how full the understory is, from 0 to about 1. They follow the ground, and are made on demand."""

    def __init__(self, sketch: Sketch, top_m: float) -> None:
        marks = np.flatnonzero(sketch.height < top_m)
        layer = (sketch.height[marks] / LAYER_M).astype(np.int16)
        x, y = (np.floor((sketch.xyz[:, k][marks] + np.float32(0.0005)) / PIXEL_M).astype(np.int32) for k in (0, 1))
        ends = np.array([(axis.min(), axis.max()) if len(axis) else (0, 0) for axis in (x, y)], int)
        # Even numbers, so that four pixels make one of twice the size
        self._first = (ends[:, 0] - BORDER) // 2 * 2
        self.shape = tuple(((ends[:, 1] + BORDER - self._first) // 2 * 2 + 2).tolist())
        order = np.argsort(layer, kind="stable")
        self._marks = marks[order].astype(np.int32)
        self._pixel = ((x - int(self._first[0])).astype(np.intp) * self.shape[1] + (y - int(self._first[1])))[order]
        self._points = np.rint(sketch.fill[marks] / sketch.least_fill).astype(np.int8)[order]
        self._starts = np.append(0, np.cumsum(np.bincount(layer, minlength=round(top_m / LAYER_M) + 1)))
        self.per_point = sketch.least_fill * SKETCH_M / LAYER_M  # what one point adds to its pixel

    def points(self, band: range, without: np.ndarray | None = None) -> np.ndarray:
        """[x, y]: the points that count in a `band` of layers. `without` flags the marks of the sketch to leave out."""
        own = slice(*self._starts[np.minimum([band.start, band.stop], len(self._starts) - 1)])
        points = self._points[own] if without is None else self._points[own] * ~without[self._marks[own]]
        return np.bincount(self._pixel[own], points, self.shape[0] * self.shape[1]).astype(np.int16).reshape(self.shape)

    def image(self, band: range, without: np.ndarray | None = None) -> np.ndarray:
        """The same as the mean fullness of the band."""
        return self.points(band, without) * np.float32(self.per_point / len(band))

    def to_metres(self, pixels: np.ndarray) -> np.ndarray:
        return (pixels + self._first + 0.5) * PIXEL_M

    def to_pixels(self, xy: np.ndarray) -> np.ndarray:
        return np.clip(np.floor(xy / PIXEL_M).astype(int) - self._first, 0, np.array(self.shape) - 1)
