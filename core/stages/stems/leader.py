"""Carrying a stem on through a crown that hides it, up the middle of the foliage.

Without this, a tall bushy tree loses its top to any neighbour whose stem can be seen at that height, and then
passes for regeneration.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...model.cloud import Cloud
from .axis import Axis

STEP_M = 0.5
MIDDLE_M, AROUND_M = 0.35, 0.9
# The middle must be this many times denser than the foliage around it, and keep this share of its usual mass.
DENSER, KEPT_SHARE = 1.5, 0.3
FEWEST_MARKS = 5
# The most that the middle may move in a step. More would lead into the crown next door.
DRIFT_M = 0.08
# Lower trees keep their stem as it is: whatever stands right above them is more likely a neighbour.
LOWEST_M = 1.4


def with_leader(cloud: Cloud, axis: Axis, taken: np.ndarray) -> Axis:
    """`axis`, with the marks in the middle of its crown added. It stops at marks that are `taken`."""
    sketch = cloud.sketch
    if sketch.height[axis.marks].max() < LOWEST_M:
        return axis
    xy, z = axis.centres[-1, :2], axis.centres[-1, 2]
    marks, points = sketch.index.box(xy, MIDDLE_M, z - 3 * STEP_M, z)
    usual_mass = float(sketch.fill[marks][np.hypot(*(points[:, :2] - xy).T) < MIDDLE_M].sum()) / 3
    found, misses = [axis.marks], 0
    while misses < 2:
        marks, points = sketch.index.box(xy, AROUND_M, z, z + STEP_M)
        z += STEP_M
        fill, offsets = sketch.fill[marks], points[:, :2] - xy
        weight = fill * np.exp(-(offsets**2).sum(1) / (2 * MIDDLE_M**2))
        shift = weight @ offsets / (weight.sum() + 1)
        shift *= min(1.0, DRIFT_M / (np.hypot(*shift) + 1e-9))
        apart_m = np.hypot(*(offsets - shift).T)
        middle = apart_m < MIDDLE_M
        mass, around = float(fill[middle].sum()), float(fill[~middle & (apart_m < AROUND_M)].sum())
        if np.count_nonzero(taken[marks[middle]] & (points[middle, 2] > axis.centres[-1, 2] + STEP_M)) > FEWEST_MARKS:
            break
        denser = mass / MIDDLE_M**2 > DENSER * around / (AROUND_M**2 - MIDDLE_M**2)
        if not denser or mass < KEPT_SHARE * usual_mass or middle.sum() < FEWEST_MARKS:
            misses += 1 if mass > KEPT_SHARE * usual_mass / 2 else 2
            continue
        found.append(marks[(apart_m < MIDDLE_M / 2) & ~taken[marks]])
        xy, usual_mass, misses = xy + shift, 0.7 * usual_mass + 0.3 * mass, 0
    return replace(axis, marks=np.concatenate(found))
