"""A Hough circle refined on the points, and how far to trust it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..stems.cylinder import Cylinder, fit_cylinder

MOST_POINTS = 800
# A stem whose bark strays from a circle by up to this share of its radius is oval, if it is seen nearly all round.
OVALITY, WHOLE_ARC, THINNEST_OVAL_M = 0.2, 0.85, 0.08


@dataclass(frozen=True)
class Ring:
    cylinder: Cylinder
    quality: float


def _refined(points: np.ndarray, start: Cylinder, noise_m: float) -> Cylinder:
    """The leaning cylinder near `start`, with a tolerance that narrows to the scan's noise."""
    near = points[np.abs(start.distances(points)) < 0.06 + 2 * noise_m]
    near = near[:: len(near) // MOST_POINTS + 1]
    roughness_m = noise_m + 0.04 * start.radius_m  # thick stems are less round
    for slack in (2.0, 1.0):
        start = fit_cylinder(near, start, slack * roughness_m, 5)
    return start


def fitted(points: np.ndarray, start: Cylinder, noise_m: float) -> Ring:
    """The best cylinder near `start`; for an oval or furrowed stem, the one through the middle of its bark."""
    tight = _refined(points, start, noise_m)
    on = np.abs(tight.distances(points)) < 1.5 * noise_m + 0.05 * tight.radius_m
    if tight.radius_m > THINNEST_OVAL_M and tight.arc(points[on], _sector(noise_m)) < WHOLE_ARC:
        # A tight fit settles on one side of an oval, and then gives that side's curvature, not the girth.
        loose = fit_cylinder(points[:: len(points) // MOST_POINTS + 1], tight, 0.25 * tight.radius_m)
        miss = np.abs(loose.distances(points)) / loose.radius_m
        bark = points[miss < OVALITY]
        if len(bark) > 0.85 * np.count_nonzero(miss < 2.5 * OVALITY) and loose.arc(bark, _sector(noise_m)) >= WHOLE_ARC:
            return Ring(loose, max(judged(points, loose, noise_m).quality, 0.5))
    return judged(points, tight, noise_m)


def _sector(noise_m: float) -> float:
    return max(0.04, 5 * noise_m)


def judged(points: np.ndarray, cylinder: Cylinder, noise_m: float) -> Ring:
    """Quality is the product of three shares: of the arc needed, of the points needed, and of points on the bark."""
    miss = cylinder.distances(points)
    shell = 1.5 * noise_m + 0.1 * cylinder.radius_m
    on = np.abs(miss) < shell
    count = int(on.sum())
    if count < 5:
        return Ring(cylinder, 0.0)
    on_area = (cylinder.radius_m + shell) ** 2 - max(cylinder.radius_m - shell, 0) ** 2
    beside_area = (cylinder.radius_m + 3 * shell) ** 2 - on_area
    clean = 1 - (np.count_nonzero(miss < 3 * shell) - count) / beside_area / (count / on_area)
    arc = min(cylinder.arc(points[on], _sector(noise_m)) / 0.5, 1.0)
    return Ring(cylinder, round(float(max(clean, 0.0) ** 2 * arc * min(count / 30, 1.0)), 2))
