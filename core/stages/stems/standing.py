"""Whether an axis is that of a standing stem, and not of a twig, a stump or a fallen pole."""

from __future__ import annotations

import numpy as np

from ...model.cloud import Cloud
from .axis import Axis

# A thin stem must be seen this near the ground or over this length. Else it is a shoot or a hanging twig.
ROOTED_BELOW_M = 0.65
POLE_LENGTH_M = 2.5
# Any stem that is first seen above this must be twice as long.
LEAVES_GROUND_M = 2.0
# A thick stem that ends lower than this is a stump.
STUMP_RADIUS_M, STUMP_TOP_M = 0.07, 1.3
# Branches lean too, so a leaning stem must be seen lower still: so low if it is thin, and so low if it is thick.
LEANER_ROOTED_M = (0.35, 1.0)
# What leans further than this has fallen. A thin pole is judged against the slope too, along which it may lie.
FALLEN_DEG = 53.0


def stands(cloud: Cloud, axis: Axis, radius_m: float, leaning: bool) -> bool:
    height = cloud.sketch.height[axis.marks]
    bottom, top = float(height.min()), float(height.max())
    thick = radius_m > STUMP_RADIUS_M
    if bottom > LEAVES_GROUND_M and top - bottom < 2 * POLE_LENGTH_M:
        return False
    if leaning and (bottom > LEANER_ROOTED_M[thick] or _has_fallen(cloud, axis, thick)):
        return False
    if thick or cloud.sketch.solid[axis.marks].mean() > 0.5:
        return top > STUMP_TOP_M and top - bottom > 1.0
    return (bottom < ROOTED_BELOW_M and top - bottom > 0.4) or top - bottom > POLE_LENGTH_M


def _has_fallen(cloud: Cloud, axis: Axis, thick: bool) -> bool:
    """By the chord from end to end, as a stem that snow has bent lies flatter at its foot."""
    ends = axis.centres[[0, -1]]
    rise_m = ends[1, 2] - ends[0, 2]
    if not thick:
        rise_m -= max(float(np.diff(cloud.terrain.at(ends))[0]), 0.0)
    return bool(np.hypot(*(ends[1] - ends[0])[:2]) >= np.tan(np.radians(FALLEN_DEG)) * rise_m)
