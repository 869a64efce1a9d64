"""From an upright to the piece of stem it belongs to."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.cloud import Cloud
from .cylinder import Cylinder, fit_cylinder
from .uprights import Upright

# Stems thinner than this are a line of marks, not a ring.
RING_RADIUS_M = 0.04
THIN_RADII_M = (0.015, 0.035)
# A line this clear has no wall beside it.
BARE = 0.9
# What a ring needs: so much clearness, and an unbroken wall along this share of its circumference
RING_CLEARNESS, RING_ARC = 0.72, 0.28
_RADII_M = RING_RADIUS_M * 1.17 ** np.arange(20)  # up to a DBH of 1.6 m, from where the fit can go on
_TURNS = np.exp(2j * np.pi * np.arange(24) / 24)
_TILTS = (np.mgrid[-2:3, -2:3].reshape(2, -1).T * 0.035) @ np.array([1, 1j])
VOTERS = 300


@dataclass(frozen=True)
class Section:
    cylinder: Cylinder
    clearness: float  # 1 if the bark has nothing in or around it, 0 if it is no denser than its surroundings
    marks: int


def bark_tolerance(cloud: Cloud) -> float:
    """How far from the bark its points lie. Coarse scans are mostly mobile ones, and noisy."""
    return float(np.clip(0.4 * cloud.spacing_m, 0.012, 0.03))


def fit_section(cloud: Cloud, upright: Upright) -> Section | None:
    ground = float(cloud.terrain.at(upright.xy[None])[0])
    bottom, top = ground + upright.bottom_m, ground + upright.top_m
    marks, points = cloud.sketch.index.box(upright.xy, 0.6, bottom, top)
    fill = cloud.sketch.fill[marks]
    tolerance_m = bark_tolerance(cloud)
    line = _sharpest(points, fill, Cylinder(np.append(upright.xy, (bottom + top) / 2), upright.lean, 0.0))
    if line is None:
        return None
    thin = max(
        (_section(points, fill, Cylinder(line.centre, line.lean, radius_m), tolerance_m) for radius_m in THIN_RADII_M),
        key=lambda section: section.clearness,
    )
    ring = None if thin.clearness > BARE else _ring_through(points, fill, line, tolerance_m)
    if ring is None:
        return thin
    if ring.radius_m > 0.15:
        marks, points = cloud.sketch.index.box(ring.centre[:2], ring.radius_m + 0.35, bottom, top)
        fill = cloud.sketch.fill[marks]
    for slack in (2.0, 1.0):
        near = points[np.abs(ring.distances(points)) < 0.1]
        ring = fit_cylinder(near[_sample(len(near) // 2)], ring, slack * shell(ring.radius_m, tolerance_m) / 2, 4)
    thick = _section(points, fill, ring, tolerance_m)
    # A wide circle through a thin stem catches a few of its branches too, but a wall has far more than the line.
    enough = thick.marks > (1.8 if ring.radius_m > 0.06 else 1.0) * thin.marks
    if not enough or thick.clearness < max(thin.clearness - 0.05, RING_CLEARNESS):
        return thin
    bark = points[np.abs(ring.distances(points)) < shell(ring.radius_m, tolerance_m)]
    return thick if ring.arc(bark, 4 * tolerance_m) >= RING_ARC else thin


def _section(points: np.ndarray, fill: np.ndarray, cylinder: Cylinder, tolerance_m: float) -> Section:
    miss = cylinder.distances(points)
    marks = np.count_nonzero(np.abs(miss) < shell(cylinder.radius_m, tolerance_m))
    return Section(cylinder, clearness(miss, fill, cylinder.radius_m, tolerance_m), int(marks))


def shell(radius_m: float, tolerance_m: float) -> float:
    """How far in and out of a cylinder its bark reaches. Thick stems are oval and furrowed."""
    return 2 * tolerance_m + 0.15 * max(radius_m - 0.08, 0.0)


def clearness(miss: np.ndarray, fill: np.ndarray, radius_m: float, tolerance_m: float) -> float:
    """1 if marks, `miss` metres outside the bark, lie on it alone; 0 if they are as dense in and around it."""
    bark_m = shell(radius_m, tolerance_m)
    on = float(fill[np.abs(miss) < bark_m].sum())
    beside = float(fill[np.abs(miss) < 3 * bark_m].sum()) - on
    on_area, all_area = ((radius_m + half) ** 2 - max(radius_m - half, 0) ** 2 for half in (bark_m, 3 * bark_m))
    return max(1 - (beside / (all_area - on_area)) / (on / on_area), 0.0) if on else 0.0


def _sample(count: int) -> slice:
    return slice(None, None, count // VOTERS + 1)


def _sharpest(points: np.ndarray, fill: np.ndarray, line: Cylinder) -> Cylinder | None:
    """The line, tilted so that the marks near it pile up most when seen along it, and moved onto the pile."""
    offsets = line.offsets(points) @ np.array([1, 1j])
    near = np.flatnonzero(np.abs(offsets) < 0.16)
    if len(near) < 5:
        return None
    near = near[_sample(len(near))]
    seen = offsets[near] - _TILTS[:, None] * (points[near, 2] - line.centre[2])
    i, j = (np.clip(part / 0.03 + 10, 0, 19).astype(int) for part in (seen.real, seen.imag))
    cell = (np.arange(len(_TILTS))[:, None] * 20 + i) * 20 + j
    piles = np.bincount(cell.ravel(), np.tile(fill[near], len(_TILTS)), len(_TILTS) * 400).reshape(-1, 20, 20)
    piles = piles[:, 1:] + piles[:, :-1]
    best = np.argmax(((piles[:, :, 1:] + piles[:, :, :-1]) ** 2).sum((1, 2)))
    shift = 0j
    for _ in range(3):
        weight = fill[near] * np.exp(-0.5 * (np.abs(seen[best] - shift) / 0.04) ** 2)
        shift = weight @ seen[best] / weight.sum()
    tilt = _TILTS[best]
    return Cylinder(line.centre + (shift.real, shift.imag, 0), line.lean + (tilt.real, tilt.imag), 0.0)


def _ring_through(points: np.ndarray, fill: np.ndarray, line: Cylinder, tolerance_m: float) -> Cylinder | None:
    """The best of the circles through the line; None if a thin stem explains the marks as well."""
    offsets = line.offsets(points) @ np.array([1, 1j])
    # Seen along the axis bark piles up and foliage does not, so the fullest pixels make the best voters.
    pixel = np.rint(offsets.real / 0.02).astype(int) * 1000 + np.rint(offsets.imag / 0.02).astype(int)
    _, first, inverse = np.unique(pixel, return_index=True, return_inverse=True)
    piles = np.bincount(inverse, fill)
    voters = np.argsort(-piles / (0.15 + np.abs(offsets[first])), kind="stable")[:VOTERS]
    places, piles = offsets[first[voters]].astype(np.complex64), piles[voters].astype(np.float32) ** 2

    centres = (_RADII_M[:, None] * _TURNS).astype(np.complex64)
    radii = _RADII_M[:, None, None].astype(np.float32)
    miss = (np.abs(places - centres[..., None]) - radii) / (np.float32(1.5 * tolerance_m) + radii * np.float32(0.06))
    # Marks on the bark vote for a circle; those inside it or just outside vote against.
    votes = ((np.abs(miss) < 1) * np.float32(1.7) - (miss < 3) * np.float32(0.7)) @ piles
    reach = np.abs(places) / (0.015 + 1.5 * tolerance_m)
    line_votes = ((reach < 1) * 1.7 - (reach < 2) * 0.7) @ piles
    size, turn = np.unravel_index(np.argmax(votes / np.sqrt(0.1 + radii[..., 0])), votes.shape)
    if votes[size, turn] < 1.2 * line_votes or votes[size, turn] <= 0:
        return None
    centre = centres[size, turn]
    return Cylinder(line.centre + (centre.real, centre.imag, 0), line.lean, float(_RADII_M[size]))
