"""The diameter of a trunk that is not round at breast height. Crews take it just above the buttresses."""

from __future__ import annotations

import numpy as np

from ...model.cloud import Cloud
from ..stems.cylinders import Cylinders
from .along import TAPER_CM_PER_M
from .pose import poses
from .ring import SURE_QUALITY, THICK_M, fit_rings

# How far above breast height to look
RISES_M = (0.9, 1.4, 1.9, 2.4, 2.9, 3.4, 3.9)
HALF_HEIGHT_M = 0.25


def above_buttresses(cloud: Cloud, starts: Cylinders, noise_m: float) -> tuple[np.ndarray, np.ndarray]:
    """In cm, the lowest sure ring straight above each start that is a trunk's, and its quality; zeros for none.

    However good the ring, it is not that at breast height, so it gets the least quality that is sure.
    """
    dbh_cm, quality = np.zeros((2, len(starts)))
    going = np.flatnonzero(starts.radii_m > THICK_M)
    for rise_m in RISES_M:
        if not len(going):
            break
        higher = poses(cloud, starts[going].at(starts.centres[going, 2] + rise_m).centres)
        # A trunk's marks lie on its bark, and are enough to measure it.
        rings = fit_rings(cloud.sketch.index, higher, np.full(len(going), HALF_HEIGHT_M), noise_m)
        radii_m, own_m = rings.cylinders.radii_m, starts.radii_m[going]
        sure = (rings.quality >= SURE_QUALITY) & (radii_m > np.maximum(THICK_M, own_m / 2)) & (radii_m < 1.3 * own_m)
        sure &= np.hypot(*(rings.cylinders.centres - higher.centres).T[:2]) < radii_m / 2 + 0.05 * rise_m
        # A trunk that was merely hidden has tapered on the way, by as much as its rough radius bears out.
        found_cm = np.clip(200 * own_m, rings.diameters_cm, rings.diameters_cm + TAPER_CM_PER_M * rise_m)
        dbh_cm[going[sure]], quality[going[sure]] = found_cm[sure], SURE_QUALITY
        going = going[~sure & (higher.radii_m > np.maximum(THICK_M, own_m / 2))]
    return dbh_cm, quality
