"""A stem's volume over bark from the ground to the tip, its lean, and its upper diameter."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...model.stem import Section

UPPER_DIAMETER_AT_M = 7.0
# A diameter is read between two sections only if they are no further apart.
WIDEST_BRIDGE_M = 2.0
# Towards the tip, the diameter goes with a power of the length that is left: 0.5 for a paraboloid, 1 for a cone.
USUAL_POWER, POWERS = 0.7, (0.5, 1.1)
# The spread of log(length left) at which a stem's own sections count as much as the usual power
_EQUAL_SPREAD = 0.05
# Lean is that of the lower stem, which the crown does not bend.
LEAN_TOP_M, LEAN_SPAN_M = 7.0, 1.5


@dataclass(frozen=True)
class StemVolume:
    volume_m3: float
    extrapolated_pct: float  # below the lowest section and above the highest
    lean_deg: float | None
    upper_diameter_cm: float | None


def stem_volume(sections: Sequence[Section], height_m: float, dbh_cm: float, breast_height_m: float) -> StemVolume:
    """Frustums between the sections, a cylinder below them and a tapering top above. With none, the DBH stands in."""
    at_m = np.array([section.height_m for section in sections] or [breast_height_m])
    diameter_cm = np.array([section.diameter_cm for section in sections] or [dbh_cm])
    centres = np.array([(section.x, section.y, section.z) for section in sections]).reshape(-1, 3)
    radius_m, lean = diameter_cm / 200, _lean(at_m, centres)
    lengths_m = np.linalg.norm(np.diff(centres, axis=0), axis=1)
    lower, upper = radius_m[:-1], radius_m[1:]
    measured = math.pi / 3 * float((lengths_m * (lower**2 + lower * upper + upper**2)).sum())
    top_m = max(height_m - at_m[-1], 0.0) / (2 * _power(at_m, radius_m, height_m) + 1)
    ends = math.pi * float(radius_m[0] ** 2 * at_m[0] + radius_m[-1] ** 2 * top_m) * math.hypot(1, lean or 0)
    return StemVolume(
        round(measured + ends, 4),
        round(100 * ends / (measured + ends), 1),
        None if lean is None else round(math.degrees(math.atan(lean)), 1),
        _upper_diameter_cm(at_m, diameter_cm),
    )


def _lean(at_m: np.ndarray, centres: np.ndarray) -> float | None:
    """Metres aside per metre of height."""
    low = at_m <= LEAN_TOP_M
    if low.sum() < 3 or np.ptp(at_m[low]) < LEAN_SPAN_M:
        return None
    return float(np.hypot(*np.polyfit(at_m[low], centres[low, :2], 1)[0]))


def _power(at_m: np.ndarray, radius_m: np.ndarray, height_m: float) -> float:
    clear = (at_m > 1.5) & (at_m < height_m - 1)  # of the butt's swell, and of the doubt about the tip
    if clear.sum() < 3:
        return USUAL_POWER
    left, radius = (values - values.mean() for values in (np.log(height_m - at_m[clear]), np.log(radius_m[clear])))
    power = (np.mean(left * radius) + _EQUAL_SPREAD**2 * USUAL_POWER) / (np.mean(left**2) + _EQUAL_SPREAD**2)
    return float(np.clip(power, *POWERS))


def _upper_diameter_cm(at_m: np.ndarray, diameter_cm: np.ndarray) -> float | None:
    below, above = at_m[at_m <= UPPER_DIAMETER_AT_M], at_m[at_m >= UPPER_DIAMETER_AT_M]
    if not len(below) or not len(above) or above[0] - below[-1] > WIDEST_BRIDGE_M:
        return None
    return round(float(np.interp(UPPER_DIAMETER_AT_M, at_m, diameter_cm)), 1)
