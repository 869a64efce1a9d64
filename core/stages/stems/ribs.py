"""Buttresses too narrow, or too thinly scanned, to show flat walls. Their ridges show as lines."""

from __future__ import annotations

import numpy as np

from ...model.cloud import Cloud
from .axis import Axis
from .cylinders import Cylinders
from .sleeves import Sleeves

# A buttress is seen this low, and ends below that.
FOOT_M, TOP_M = 0.9, 5.0
# It narrows to this share of its reach. A second stem beside the trunk does not.
NARROWING = 0.75
# Its ridge ends this near the bark.
MERGED_M = 0.15
# Half-way to the bark there is wood this near, at this share of its levels. Under a propped pole there is air.
WEB_M, WEBBED_SHARE = 0.15, 0.7
STEP_M = 0.2


def rib_marks(cloud: Cloud, trunk: Axis, ridge: Axis, reach_m: float) -> np.ndarray:
    """The marks of the rib, if `ridge` rises from the ground, joined to the trunk, and ends in it. Else none."""
    height = cloud.sketch.height[ridge.marks]
    radius_m = trunk.radius_at(ridge.centres[-1, 2])
    if height.min() > FOOT_M or height.max() > TOP_M:
        return ridge.marks[:0]
    z = np.arange(ridge.centres[0, 2] - STEP_M, ridge.centres[-1, 2] + STEP_M / 2, STEP_M)
    outward = ridge.at(z) - trunk.at(z)
    apart_m = np.hypot(*outward.T) + 1e-6
    out_m = apart_m - radius_m
    if not (out_m[0] < reach_m and out_m[-1] < min(MERGED_M, NARROWING * out_m[0] - 0.02)):
        return ridge.marks[:0]
    middles = np.column_stack([ridge.at(z) - outward * (out_m / apart_m / 2)[:, None], z])
    web = Cylinders(middles, np.zeros((len(z), 2)), out_m)
    near = Sleeves.of(cloud.sketch.index, web, np.abs(out_m) / 2 + WEB_M, np.full(len(z), STEP_M / 2))
    if np.mean(near.groups.min(near.radial()) < WEB_M) < WEBBED_SHARE:
        return ridge.marks[:0]
    return np.concatenate([ridge.marks, near.points])
