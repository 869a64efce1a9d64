"""The DBH stage."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...model.box_index import BoxIndex
from ...model.cloud import Cloud
from ...model.progress import SILENT, Progress
from ...model.settings import Settings
from ...model.stem import CIRCLE, FIELD, ROOTED, USER, Stem
from ..stems.cylinder import Cylinder
from .hough import PIXEL_M, PUBLISHED_RADII, best_circle
from .ring import Ring, fitted, judged

SLICE_M = 0.2
# A ring this good needs no second look.
GOOD_QUALITY = 0.45
DETOUR_M = 0.4
# Forks and whorls of twigs make passable rings too, but only a stem is as thick again this far below.
SURE_QUALITY, BELOW_M, THICKER_BELOW = 0.7, 0.55, (0.95, 1.2)
# Anything poorer is a circle through foliage, and says less about the stem than the tree's height does.
POOREST_QUALITY = 0.25
# How far from the stem a user's point may lie.
USER_SLACK_M = 0.25
WIDEST_RADIUS_M = 1.0


def measure_dbh(cloud: Cloud, stems: Sequence[Stem], settings: Settings, progress: Progress = SILENT) -> list[Stem]:
    """The stems with their DBH, or None where the scan shows no ring. Positions and field values are left alone."""
    index = BoxIndex(cloud.xyz[np.abs(cloud.height - settings.breast_height_m + 0.05) < 0.75])
    measure = _refined_ring if settings.refine_circles else _hough_ring
    measured = []
    for stem in progress.over(stems):
        if stem.dbh_source != FIELD:
            stem = replace(stem, dbh_cm=None, dbh_source=None, dbh_quality=None)
            place = Cylinder(np.array([stem.x, stem.y, stem.z + settings.breast_height_m]), np.zeros(2), 0.0)
            ring = None if stem.source == ROOTED else measure(index, place, stem, _noise(cloud))
            if ring is not None:
                dbh_cm = round(200 * float(ring.cylinder.radius_m), 1)
                stem = replace(stem, dbh_cm=dbh_cm, dbh_source=CIRCLE, dbh_quality=ring.quality)
        measured.append(stem)
    return measured


def _noise(cloud: Cloud) -> float:
    return float(np.clip(0.35 * cloud.spacing_m, 0.005, 0.025))


def _slab(index: BoxIndex, place: Cylinder, reach_m: float, thickness_m: float) -> np.ndarray:
    z = place.centre[2]
    return index.box(place.centre[:2], reach_m, z - thickness_m / 2, z + thickness_m / 2)[1]


def _circle(points: np.ndarray, place: Cylinder, radii: range, slack_m: float, refining: bool) -> Cylinder | None:
    # A circle that will be refined needs only to be near, and the transform's cost grows with the cube of its size.
    coarser = 1 + radii[-1] // 20 if refining and slack_m < USER_SLACK_M else 1
    radii = range(max(radii.start // coarser, 1), radii[-1] // coarser + 1)
    circle = best_circle(place.offsets(points), radii, slack_m, refining, coarser * PIXEL_M)
    return circle and Cylinder(place.centre + (*circle[0], 0), place.lean, circle[1])


def _hough_ring(index: BoxIndex, place: Cylinder, stem: Stem, noise_m: float) -> Ring | None:
    """As published: the best of 50 radii in a level slice."""
    points = _slab(index, place, 0.6, SLICE_M)
    circle = _circle(points, place, range(1, PUBLISHED_RADII + 1), USER_SLACK_M if stem.source == USER else 0.1, False)
    return None if circle is None else judged(points, circle, noise_m)


def _refined_ring(index: BoxIndex, place: Cylinder, stem: Stem, noise_m: float) -> Ring | None:
    """The best ring at breast height or, where that is hidden or knotted, just above or below it."""
    slack_m = USER_SLACK_M if stem.source == USER else 0.03
    best = _ring_in_slab(index, place, slack_m, noise_m)
    for step_m in (DETOUR_M, -DETOUR_M):
        if best is None or best.quality < GOOD_QUALITY:
            ring = _ring_in_slab(index, place.at(place.centre[2] + step_m), slack_m + 0.04, noise_m)
            if ring is not None and ring.quality > max(GOOD_QUALITY, 1.3 * (best.quality if best else 0)):
                best = ring
    if best is None or best.quality < POOREST_QUALITY:
        return None
    return _borne_out(index, best, place, noise_m) if GOOD_QUALITY <= best.quality < SURE_QUALITY else best


def _borne_out(index: BoxIndex, ring: Ring, place: Cylinder, noise_m: float) -> Ring:
    """`ring`, with less doubt left if the stem shows a good ring of its size lower down."""
    lower = ring.cylinder.at(place.centre[2] - BELOW_M)
    points = _slab(index, lower, 1.7 * lower.radius_m + 0.15, _thickness(noise_m))
    second = fitted(points, lower, noise_m)
    thinnest, thickest = (share * lower.radius_m for share in THICKER_BELOW)
    if second.quality < GOOD_QUALITY or not thinnest < second.cylinder.radius_m < thickest:
        return ring
    return Ring(ring.cylinder, round(1 - (1 - ring.quality) * (1 - second.quality), 2))


def _thickness(noise_m: float) -> float:
    """Of a slab, in m: a coarse scan needs more for the same number of points."""
    return max(0.4, 30 * noise_m)


def _ring_in_slab(index: BoxIndex, place: Cylinder, slack_m: float, noise_m: float) -> Ring | None:
    thickness_m = _thickness(noise_m)
    # The position is the stem's centre, so a stem with points right beside that is a thin one.
    points = _slab(index, place, slack_m + 0.2, thickness_m)
    radial_m = np.hypot(*(points - place.centre)[:, :2].T)
    if slack_m >= USER_SLACK_M or np.count_nonzero(radial_m < 0.05) < 10:
        points = _slab(index, place, WIDEST_RADIUS_M, thickness_m)
        radial_m = np.hypot(*(points - place.centre)[:, :2].T)
    if len(points) < 5:
        return None
    # Its bark is the nearest distance at which the points crowd.
    counts = np.bincount((radial_m / PIXEL_M).astype(int), minlength=3)[: round(WIDEST_RADIUS_M / PIXEL_M)]
    crowding = np.convolve(counts, [1, 1, 1], "same") / (np.arange(len(counts)) + 3)
    likely = int(np.argmax(crowding > 0.4 * crowding.max()))
    likely += int(np.argmax(crowding[likely : likely + likely // 2 + 3]))
    radii = range(max(likely * 2 // 3 - 3, 1), likely * 5 // 4 + 5)
    if slack_m >= USER_SLACK_M:  # a user's position says little about the radius
        radii = range(1, max(PUBLISHED_RADII, radii.stop))
    circle = _circle(points[np.abs(points[:, 2] - place.centre[2]) < thickness_m / 4], place, radii, slack_m, True)
    if circle is None:
        return None
    near = points[radial_m < 1.7 * circle.radius_m + slack_m + 0.15]
    return fitted(near, circle, noise_m)
