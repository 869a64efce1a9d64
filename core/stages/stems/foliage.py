"""Maps of how dense the low vegetation is, and their peaks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from .layers import LAYER_M, PIXEL_M, Layers

BEARINGS = np.array([(np.cos(turn), np.sin(turn)) for turn in np.arange(16) * np.pi / 8])
_RADII_M = np.array([0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 1.0, 1.3, 1.6])


@dataclass(frozen=True, eq=False)
class Density:
    """How full a band of heights is, seen from above: 1 if every voxel holds a surface."""

    image: np.ndarray
    layers: Layers
    per_mark: float  # what one full mark adds at its own place

    @classmethod
    def of(cls, layers: Layers, without: np.ndarray, bottom_m: float, top_m: float, blur_m: float) -> Density:
        band = range(max(round(bottom_m / LAYER_M), 2), max(round(top_m / LAYER_M), 3))
        image, sigma = layers.image(band, without), blur_m / PIXEL_M
        if sigma < 3:
            image = ndimage.gaussian_filter(image, sigma, truncate=3)
        else:  # three box filters are as good as a Gaussian, at a cost that does not grow with its width
            for _ in range(3):
                image = ndimage.uniform_filter(image, round(2 * sigma) | 1)
        return cls(image, layers, PIXEL_M / (len(band) * LAYER_M) / (2 * np.pi * sigma**2))

    def at(self, xy: np.ndarray) -> np.ndarray:
        return self.image[tuple(np.moveaxis(self.layers.to_pixels(xy), -1, 0))]

    def peaks(self, least_marks: float) -> np.ndarray:
        """(n, 2) places of the local maxima, highest first."""
        high = self.image > least_marks * self.per_mark
        pixels = np.argwhere(high & (self.image == ndimage.maximum_filter(self.image, 5)))
        return self.layers.to_metres(pixels[np.argsort(-self.image[tuple(pixels.T)], kind="stable")])

    def radius(self, peaks: np.ndarray, share: float) -> np.ndarray:
        """How far from each peak the density has fallen to `share` of it on most sides; NaN if it never does."""
        around = np.sort(self.at(peaks[:, None, None] + _RADII_M[:, None, None] * BEARINGS), axis=2)
        fallen = around[:, :, len(BEARINGS) // 2] < share * self.at(peaks)[:, None]
        return np.where(fallen.any(1), _RADII_M[fallen.argmax(1)], np.nan)
