"""Circles in a slice of a stem (Heinzel and Ginzler 2019, section 3.3)."""

from __future__ import annotations

import numpy as np
from skimage.transform import hough_circle

from ...model.box_index import BoxIndex
from ...model.progress import SILENT, Progress
from ..stems.cylinders import Cylinders

PIXEL_M, SLICE_M = 0.01, 0.2
PUBLISHED_RADII = 50


def hough_circles(
    index: BoxIndex, places: np.ndarray, slack_m: np.ndarray, radii: int, hollow: bool, progress: Progress = SILENT
) -> Cylinders:
    """The best circle of up to so many pixels in a level slice near each of the (n, 3) places; radius 0 for none.

    The centre is sought within `slack_m` plus half the radius of the place. With `hollow`, points just inside a
    circle count against it, as a scanner cannot see into a stem.
    """
    centres, radii_m, sizes = places.copy(), np.zeros(len(places)), np.arange(1, radii + 1)
    for k in progress.over(range(len(places))):
        xy, z, half = places[k, :2], places[k, 2], radii + round(slack_m[k] / PIXEL_M) + 1
        offsets = index.box(xy, half * PIXEL_M, z - SLICE_M / 2, z + SLICE_M / 2)[1][:, :2] - xy
        pixels = np.rint(offsets[np.hypot(*offsets.T) < half * PIXEL_M] / PIXEL_M).astype(int) + half
        if len(pixels) < 3:
            continue
        image = np.zeros((2 * half + 1,) * 2, bool)
        image[tuple(pixels.T)] = True
        # Raw votes favour large circles through foliage, and shares of the perimeter tiny ones. The root lies between.
        votes = hough_circle(image, sizes, normalize=True)
        if hollow:
            votes[2:] -= 0.7 * votes[:-2].copy()
        votes *= np.sqrt(sizes)[:, None, None]
        off_centre_m = np.hypot(*np.ogrid[-half : half + 1, -half : half + 1]) * PIXEL_M
        votes[off_centre_m > slack_m[k] + sizes[:, None, None] * PIXEL_M / 2] = 0
        size, i, j = np.unravel_index(np.argmax(votes), votes.shape)
        if votes[size, i, j] > 0:
            centres[k, :2], radii_m[k] = xy + (np.array([i, j]) - half) * PIXEL_M, sizes[size] * PIXEL_M
    return Cylinders(centres, np.zeros((len(places), 2)), radii_m)
