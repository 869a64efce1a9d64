"""Carrying a stem on through a crown that hides it, up the middle of the foliage.

Without this, a tall bushy tree loses its top to any neighbour whose stem can be seen at that height, and then
passes for regeneration.
"""

from __future__ import annotations

import numpy as np

from ...model.cloud import Cloud
from .axis import Axis
from .cylinders import Cylinders
from .sleeves import Sleeves, lengths

STEP_M = 0.5
MIDDLE_M, AROUND_M = 0.35, 0.9
# The middle must be this many times denser than the foliage around it, and keep this share of its usual mass.
DENSER, KEPT_SHARE = 1.5, 0.3
FEWEST_MARKS = 5
# The most that the middle may move in a step. More would lead into the crown next door.
DRIFT_M = 0.08
# Lower trees keep their stem as it is: whatever stands right above them is more likely a neighbour.
LOWEST_M = 1.4


def add_leaders(cloud: Cloud, axes: list[Axis], stem_id: np.ndarray) -> None:
    """Enter in `stem_id`, which numbers each mark's axis from 1, the marks in the middle of each crown."""
    sketch = cloud.sketch

    def level(middles: np.ndarray, reach_m: float, height_m: float) -> Sleeves:
        ones = np.ones(len(middles))
        lines = Cylinders(middles, np.zeros((len(ones), 2)), ones)
        return Sleeves.of(sketch.index, lines, reach_m * ones, height_m / 2 * ones)

    going = np.flatnonzero([sketch.height[axis.marks].max() >= LOWEST_M for axis in axes])
    middles = np.reshape([axes[k].centres[-1] for k in going], (-1, 3))
    last_seen = level(middles - (0, 0, 1.5 * STEP_M), MIDDLE_M, 3 * STEP_M)
    usual_mass, misses = last_seen.groups.sum(sketch.fill[last_seen.points]) / 3, np.zeros(len(going), int)
    middles[:, 2] += STEP_M / 2
    first = True
    while len(going):
        sleeves = level(middles, AROUND_M + DRIFT_M, STEP_M)
        groups, marks = sleeves.groups, sleeves.points
        fill = sketch.fill[marks]
        weight = fill * np.exp((sleeves.across**2).sum(0) * np.float32(-0.5 / MIDDLE_M**2))
        shift = groups.sum(sleeves.across * weight) / (groups.sum(weight) + 1)
        shift *= np.minimum(1.0, DRIFT_M / (lengths(shift) + 1e-9))
        apart_m = lengths(sleeves.across - groups.each(shift))
        middle, taken = apart_m < MIDDLE_M, stem_id[marks] > 0
        mass = groups.sum(fill * middle)
        around = groups.sum(fill * (apart_m < AROUND_M)) - mass
        # In the first step, what is taken is the stem's own tip.
        free = first | (groups.sum(middle & taken) <= FEWEST_MARKS)
        found = free & (mass / MIDDLE_M**2 > DENSER * around / (AROUND_M**2 - MIDDLE_M**2))
        found &= (mass >= KEPT_SHARE * usual_mass) & (groups.sum(middle) >= FEWEST_MARKS)
        own = np.flatnonzero((apart_m < MIDDLE_M / 2) & ~taken & groups.each(found))
        claimed, claim = np.unique(marks[own], return_index=True)
        stem_id[claimed] = groups.each(going + 1)[own[claim]]

        misses = np.where(found, 0, misses + np.where(free & (mass > KEPT_SHARE * usual_mass / 2), 1, 2))
        usual_mass = np.where(found, 0.7 * usual_mass + 0.3 * mass, usual_mass)
        middles += np.column_stack([(shift * found).T, np.full(len(going), STEP_M)])
        going, middles, usual_mass, misses = (values[misses < 2] for values in (going, middles, usual_mass, misses))
        first = False
