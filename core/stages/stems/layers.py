"""The understory as a stack of images, 10 cm of height each."""

from __future__ import annotations

import numpy as np

from ...model.sketch import SKETCH_M, Sketch
from ...model.voxel_grid import members

LAYER_M = 0.1
PIXEL_M = SKETCH_M
BORDER = 12  # empty pixels all round, for filters and leaning lines


class Layers:
    """Images of how full the understory is, from 0 to about 1. They follow the ground, and are made on demand."""

    def __init__(self, sketch: Sketch, top_m: float) -> None:
        self.marks = np.flatnonzero(sketch.height < top_m)
        pixels = np.floor((sketch.xyz[self.marks, :2] + np.float32(0.0005)) / PIXEL_M).astype(np.int64)
        self._first = (pixels.min(0) if len(pixels) else np.zeros(2, int)) - BORDER
        pixels -= self._first
        self.shape = tuple(pixels.max(0, initial=BORDER) + BORDER + 1)
        self._pixel = pixels[:, 0] * self.shape[1] + pixels[:, 1]
        self._fill = sketch.fill[self.marks] * (SKETCH_M / LAYER_M)
        self._in_layer = members((sketch.height[self.marks] / LAYER_M).astype(np.int16), round(top_m / LAYER_M) + 1)

    def image(self, band: range, without: np.ndarray | None = None) -> np.ndarray:
        """[x, y]: the mean of a `band` of layers. `without` flags the marks of the sketch to leave out."""
        own = np.concatenate(self._in_layer[band.start : band.stop])
        if without is not None:
            own = own[~without[self.marks[own]]]
        sums = np.bincount(self._pixel[own], self._fill[own], self.shape[0] * self.shape[1])
        return sums.reshape(self.shape).astype(np.float32) / len(band)

    def to_metres(self, pixels: np.ndarray) -> np.ndarray:
        return (pixels + self._first + 0.5) * PIXEL_M

    def to_pixels(self, xy: np.ndarray) -> np.ndarray:
        return np.clip(np.floor(xy / PIXEL_M).astype(int) - self._first, 0, np.array(self.shape) - 1)
