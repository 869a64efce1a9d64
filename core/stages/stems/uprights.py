"""A graded form of the opening: not whether a line fits, but how much of it stands out from its surroundings.

The binary opening misses stems that are sparse or partly hidden, and keeps dense foliage whole. This does neither.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ...model.cloud import Cloud
from ...model.progress import Progress
from ...model.threads import in_threads
from .layers import BORDER, LAYER_M, PIXEL_M, Layers
from .opening import line_leans

# Bottom and top of the lines above the ground, and the contrast they need. Short lines need more, as chance gives more.
BANDS = ((0.5, 2.0, 0.3), (0.2, 0.9, 0.38), (1.8, 3.8, 0.28), (3.8, 5.8, 0.22))
TOP_M = max(top for _, top, _ in BANDS)
# The highest band is for old trees that stand in a thicket. Anything thin up there is a branch.
RINGS_ONLY_M = 3.0
SURROUNDINGS_PIXELS = 9


@dataclass(frozen=True)
class Upright:
    """A place where something slender stands: a thin stem, or part of a thick one's wall."""

    xy: np.ndarray  # in the middle of the band
    lean: np.ndarray
    bottom_m: float
    top_m: float
    contrast: float  # 0 for even foliage or thin air, towards 1 for a bare stem
    needs_ring: bool = False  # too high or too faint to count as a thin stem


def find_uprights(cloud: Cloud, layers: Layers, progress: Progress) -> list[Upright]:
    """Strongest first within each band."""
    # What a lone point amounts to. Adding it keeps chance in nearly empty air from counting as contrast.
    chance = 0.24 * cloud.sketch.least_fill * min(1.0, 0.02 / cloud.spacing_m)
    # In a coarse scan even a bare stem leaves many layers of a line empty.
    leniency = min(1.0, 0.04 / cloud.spacing_m) ** 0.8

    def contrast(layer: int) -> np.ndarray:
        image = layers.image(range(layer, layer + 1))
        near = _smoothed(image)
        around = ndimage.uniform_filter(image, SURROUNDINGS_PIXELS)
        return (100 * (near - around) / (near + around + chance)).astype(np.int8)

    stack = list(in_threads(contrast, progress.part(0, 0.7).over(range(round(TOP_M / LAYER_M)))))
    found = in_threads(lambda band: _peaks(stack, layers, leniency, *band), progress.part(0.7, 1).over(BANDS))
    return [upright for band in found for upright in band]


def _smoothed(image: np.ndarray) -> np.ndarray:
    """The 3 × 3 binomial filter, by slices, which is several times faster than scipy's."""
    rows = image[:-2] + 2 * image[1:-1] + image[2:]
    return np.pad((rows[:, :-2] + 2 * rows[:, 1:-1] + rows[:, 2:]) / 16, 1)


def _peaks(
    stack: list[np.ndarray], layers: Layers, leniency: float, bottom_m: float, top_m: float, least: float
) -> list[Upright]:
    band = stack[round(bottom_m / LAYER_M) : round(top_m / LAYER_M)]
    rises = (np.arange(len(band)) - (len(band) - 1) / 2) * LAYER_M / PIXEL_M
    width, depth = (size - 2 * BORDER for size in layers.shape)
    leans = line_leans()
    best = np.full((width, depth), np.iinfo(np.int16).min, np.int16)
    best_line = np.zeros(best.shape, np.int8)
    for line, lean in enumerate(leans):
        total = np.zeros_like(best)
        for image, (i, j) in zip(band, np.rint(rises[:, None] * lean).astype(int) + BORDER):
            total += image[i : i + width, j : j + depth]
        best_line[total > best] = line
        np.maximum(best, total, out=best)
    contrast = best / np.float32(100 * len(band) * leniency)
    pixels = np.argwhere((contrast >= least) & (best == ndimage.maximum_filter(best, 5)))
    uprights = []
    for i, j in pixels[np.argsort(-best[tuple(pixels.T)], kind="stable")]:
        xy, own = layers.to_metres(np.array([i, j]) + BORDER), float(contrast[i, j])
        faint = own * leniency < least
        uprights.append(Upright(xy, leans[best_line[i, j]], bottom_m, top_m, own, faint or bottom_m > RINGS_ONLY_M))
    return uprights
