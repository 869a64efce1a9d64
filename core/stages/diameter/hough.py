"""Circles in a slice of a stem (Heinzel and Ginzler 2019, section 3.3)."""

from __future__ import annotations

import numpy as np
from skimage.transform import hough_circle

PIXEL_M = 0.01
PUBLISHED_RADII = 50


def best_circle(
    offsets: np.ndarray, radii: range, slack_m: float, hollow: bool, pixel_m: float = PIXEL_M
) -> tuple[np.ndarray, float] | None:
    """The centre and radius, in m, of the circle that best fits (n, 2) offsets from a stem's position.

    `radii` are in pixels. The centre is sought within `slack_m` plus half the radius of that position. With `hollow`,
    points just inside a circle count against it, as a scanner cannot see into a stem.
    """
    half = radii[-1] + round(slack_m / pixel_m) + 1
    pixels = np.rint(offsets[np.hypot(*offsets.T) < half * pixel_m] / pixel_m).astype(int) + half
    if len(pixels) < 3:
        return None
    image = np.zeros((2 * half + 1,) * 2, bool)
    image[tuple(pixels.T)] = True
    sizes = np.array(radii)
    # Raw votes favour large circles through foliage, and shares of the perimeter tiny ones. The root lies between.
    votes = hough_circle(image, sizes, normalize=True)
    if hollow:
        votes[2:] -= 0.7 * votes[:-2].copy()
    votes *= np.sqrt(sizes)[:, None, None]
    off_centre_m = np.hypot(*np.ogrid[-half : half + 1, -half : half + 1]) * pixel_m
    votes[off_centre_m > slack_m + sizes[:, None, None] * pixel_m / 2] = 0
    size, i, j = np.unravel_index(np.argmax(votes), votes.shape)
    if votes[size, i, j] <= 0:
        return None
    return (np.array([i, j]) - half) * pixel_m, float(sizes[size] * pixel_m)
