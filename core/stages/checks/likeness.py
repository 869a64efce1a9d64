"""How alike two sets of level slices through the understory are, for every shift between them at once."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import fft, ndimage

from ...model.blocks import blocks

LOWEST_M, HIGHEST_M = 0.7, 3.7
SLICE_M = 0.3
PIXEL_M = 0.04
WIDEST_M = 25.6
# Bark and twigs are this fine, in pixels. Broader shapes, such as crowns, look alike at any shift nearby.
FINE, BROAD = 0.6, 2.0
RING = 3  # pixels: a true match has faded at this distance, whereas two arcs that touch slide along each other


@dataclass(frozen=True)
class Window:
    """The square in which slices are drawn."""

    middle: tuple[float, float]
    pixels: int
    pixel_m: float = PIXEL_M

    @classmethod
    def around(cls, xy: np.ndarray, pixel_m: float = PIXEL_M) -> Window:
        low, middle, high = np.percentile(xy[:: len(xy) // 10_000 + 1], [0.5, 50, 99.5], axis=0)
        width_m = min(float((high - low).max()) + 4, WIDEST_M)
        x, y = np.clip(middle, high - width_m / 2, low + width_m / 2) if width_m < WIDEST_M else middle
        return cls((float(x), float(y)), fft.next_fast_len(round(width_m / pixel_m), True), pixel_m)

    def slices(
        self,
        xy: np.ndarray,
        height: np.ndarray,
        thickness_m: float = SLICE_M,
        band_m: tuple[float, float] = (LOWEST_M, HIGHEST_M),
    ) -> np.ndarray:
        """bool [slice, x, y]: the pixels that hold a point."""
        side, count = self.pixels, round((band_m[1] - band_m[0]) / thickness_m)
        corner = [middle - side // 2 * self.pixel_m for middle in self.middle]
        slices = np.zeros((count + 1, side + 2, side + 2), bool)  # with a rim for all that lies outside
        for places, heights in zip(blocks(xy), blocks(height)):
            own = np.flatnonzero((heights > band_m[0]) & (heights < band_m[1]))
            i, j = (
                np.clip((places[:, k].take(own) - corner[k]) / self.pixel_m + 1, 0, side + 1).astype(np.int32)
                for k in (0, 1)
            )
            level = ((heights.take(own) - band_m[0]) / thickness_m).astype(np.int32)
            slices.ravel()[(level * (side + 2) + i) * (side + 2) + j] = True
        return slices[:-1, 1:-1, 1:-1]


def likeness(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """[x, y], up to 1: the correlation of fine detail if `second` were moved back by that much. No shift is mid-way."""
    pixels = first.shape[1]
    waves = 2 * np.pi**2 * (fft.fftfreq(pixels)[:, None] ** 2 + fft.rfftfreq(pixels) ** 2)
    detail = (np.exp(-waves * FINE**2) - np.exp(-waves * BROAD**2)).astype(np.float32)
    product, powers = np.zeros(detail.shape, np.complex64), np.zeros(2)
    for one, other in zip(first, second):
        own = fft.rfft2(one.astype(np.float32)) * detail
        theirs = own if second is first else fft.rfft2(other.astype(np.float32)) * detail
        product += own.conj() * theirs
        powers += [np.vdot(own, own).real, np.vdot(theirs, theirs).real]
    scale = pixels**2 / max(2 * np.sqrt(powers.prod()), 1e-9)
    return fft.fftshift(fft.irfft2(product, (pixels, pixels))) * np.float32(scale)


def sharpness(alike: np.ndarray, i: np.ndarray, j: np.ndarray) -> np.ndarray:
    """How far the likeness at these pixels stands above all on a ring around each."""
    di, dj = np.nonzero(np.abs(np.hypot(*np.mgrid[-RING : RING + 1, -RING : RING + 1]) - RING) < 0.5)
    ring = alike[(i[:, None] + di - RING) % len(alike), (j[:, None] + dj - RING) % len(alike)]
    return alike[i, j] - np.maximum(ring.max(axis=1), 0)


def sharpest(alike: np.ndarray, peaks: np.ndarray | None = None) -> tuple[np.ndarray, float, float]:
    """The shift in pixels of the sharpest of the peaks, its sharpness, and that of the next best."""
    if peaks is None:
        peaks = (alike == ndimage.maximum_filter(alike, 3)) & (alike > 0.1 * alike.max())
    middle = len(alike) // 2
    shifts = np.argwhere(peaks) - middle
    if not len(shifts):
        return np.zeros(2, int), 0.0, 0.0
    sharp = sharpness(alike, *(shifts + middle).T)
    best = shifts[np.argmax(sharp)]
    others = (np.hypot(*(shifts - best).T) > RING) & (np.hypot(*(shifts + best).T) > RING)
    return best, float(sharp.max()), float(sharp[others].max(initial=0))
