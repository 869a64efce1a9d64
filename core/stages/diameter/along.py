"""A DBH from several pieces along the stem, where the piece at breast height is thin, hidden or knotted."""

from __future__ import annotations

import numpy as np

from ...model.box_index import BoxIndex
from ..stems.cylinders import Cylinders
from .ring import SURE_QUALITY, THICK_M, Rings, fit_rings

# Pieces are so far apart, and so many lie below and above breast height.
STEP_M, BELOW, ABOVE = 0.3, 3, 2
# Stems thinner than this bend within a short way, and get shorter pieces.
SUPPLE_RADIUS_M = 0.04
# A good ring leads the way to the next. Anything under the poorest is a circle through foliage.
GOOD_QUALITY, POOREST_QUALITY = 0.45, 0.25
# Stems lose about so many centimetres in a metre, give or take the second.
TAPER_CM_PER_M, TAPER_DOUBT = 1.2, 0.6
# The error of one piece: so many centimetres, and this share of its diameter
ERROR_CM, ERROR_SHARE = 0.25, 0.03
# A line that is blurred by more than this could hide any thin stem, or none.
WIDEST_BLUR_M = 0.012
# A ring that no other bears out keeps this share of its quality.
LONE_SHARE = 0.6
# A stem thinner than so many times the scan's noise is a blurred line, and its quality no higher than this.
RESOLVED_NOISES, UNRESOLVED_QUALITY = 4, 0.6

OFFSETS_M = STEP_M * np.arange(-BELOW, ABOVE + 1)


def half_heights_m(starts: Cylinders, noise_m: float) -> np.ndarray:
    """Of the pieces. A coarse scan needs more for the same number of points."""
    return np.maximum(np.where(starts.radii_m > SUPPLE_RADIUS_M, 0.2, 0.15), 15 * noise_m) / starts.secants


def measure_along(index: BoxIndex, starts: Cylinders, noise_m: float) -> tuple[np.ndarray, np.ndarray]:
    """The diameters in cm at the starts' centres, and their qualities."""
    middle = fit_rings(index, starts, half_heights_m(starts, noise_m), noise_m)
    dbh_cm, quality = middle.diameters_cm, _on_course(middle, starts)
    # One sure ring says all of a thick stem. A thin one may be made of twigs.
    unsure = np.flatnonzero((quality < SURE_QUALITY) | (middle.cylinders.radii_m < THICK_M))
    count = len(unsure)
    diameters, qualities = np.zeros((2, count, len(OFFSETS_M)))
    diameters[:, BELOW], qualities[:, BELOW] = dbh_cm[unsure], quality[unsure]

    good = np.flatnonzero(quality >= GOOD_QUALITY)
    first = starts.replaced(good, middle.cylinders[good])[unsure]
    last, direction = Cylinders.joined([first, first]), np.repeat([-1, 1], count)
    for step in range(1, max(BELOW, ABOVE) + 1):
        going = np.flatnonzero(step <= np.where(direction < 0, BELOW, ABOVE))
        expected = last[going].at(last.centres[going, 2] + direction[going] * STEP_M / last.secants[going])
        rings = fit_rings(index, expected, half_heights_m(expected, noise_m), noise_m)
        found = _on_course(rings, expected)
        piece = (going % count, BELOW + step * direction[going])
        diameters[piece], qualities[piece] = rings.diameters_cm, found
        good = np.flatnonzero(found >= GOOD_QUALITY)
        last = last.replaced(going, expected.replaced(good, rings.cylinders[good]))
    # A trunk swells too unevenly at its foot to say anything of breast height.
    qualities[:, 0] *= diameters[:, 0] < 200 * THICK_M
    dbh_cm[unsure], quality[unsure] = _agreed(diameters, qualities)
    return dbh_cm, np.where(dbh_cm < 100 * RESOLVED_NOISES * noise_m, np.minimum(quality, UNRESOLVED_QUALITY), quality)


def _on_course(rings: Rings, expected: Cylinders) -> np.ndarray:
    """The rings' quality; 0 for those that have slid off to something else, or are a mere haze."""
    found = rings.cylinders
    near = np.hypot(*(found.centres - expected.centres)[:, :2].T) < 0.08 + 0.5 * found.radii_m
    near &= rings.scatter_m < np.maximum(found.radii_m / 3, WIDEST_BLUR_M)
    return rings.quality * (near & (np.hypot(*(found.leans - expected.leans).T) < 0.4 * expected.secants**2))


def _agreed(diameters_cm: np.ndarray, quality: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """From (stems, pieces): the line through the best set of pieces that agree, at breast height; and its quality."""
    rows = np.arange(len(quality))[:, None]
    at_breast_cm = diameters_cm + TAPER_CM_PER_M * OFFSETS_M
    error_cm = ERROR_CM + ERROR_SHARE * diameters_cm
    weight = np.where(quality >= POOREST_QUALITY, quality**3, 0.0)
    allowed_cm = 2.5 * np.minimum(error_cm[:, None], error_cm[..., None])
    allowed_cm += 2 * TAPER_DOUBT * np.abs(OFFSETS_M - OFFSETS_M[:, None])
    agree = np.abs(at_breast_cm[:, None] - at_breast_cm[..., None]) < allowed_cm
    best = np.argmax((agree * weight[:, None]).sum(2) * (weight > 0) + weight, axis=1)
    weight *= agree[rows[:, 0], best]
    agreed = quality * (weight > 0)

    # Least squares, with the taper drawn towards the usual one
    weight = weight / (error_cm**2 + (TAPER_DOUBT / 2 * OFFSETS_M) ** 2)
    total, middle, spread = ((weight * OFFSETS_M**power).sum(1) for power in (0, 1, 2))
    spread += 1 / TAPER_DOUBT**2
    level, slope = ((weight * at_breast_cm * OFFSETS_M**power).sum(1) for power in (0, 1))
    dbh_cm = (spread * level - middle * slope) / np.maximum(total * spread - middle**2, 1e-9)
    return dbh_cm, _joint_quality(agreed, dbh_cm > 200 * THICK_M)


def _joint_quality(quality: np.ndarray, thick: np.ndarray) -> np.ndarray:
    """Of pieces that agree. Forks and whorls make passable rings too, but only a stem is as thick again lower down."""
    direct = thick & (quality[:, BELOW] >= GOOD_QUALITY)
    low, high = quality[:, : BELOW - 1].max(1), np.where(direct, quality[:, BELOW], quality[:, BELOW - 1 :].max(1))
    first, second = np.maximum(low, high), np.minimum(low, high)
    lone = ((quality > 0).sum(1) < 2) & ~direct
    return np.where(lone, LONE_SHARE * first, first + (1 - first) * np.where(thick, second, second**2))
