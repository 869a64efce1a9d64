"""Whether the stems of a patch can be counted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.layers.juvenile import COUNTED, HIDDEN, SOLID_FOLIAGE, TOO_COARSE
from ...model.settings import Settings
from ..voxels import Cloud
from .axis import Axis, places
from .patches import PatchMap

# A patch is judged where its stems must show, from the floor to this far above breast height.
ABOVE_BREAST_M = 0.3
# A scan is too coarse where voxels hold about one point each and no longer stand on one another.
SPARSE_POINTS, STACKED_SHARE = 1.5, 0.75
# The share of voxels that stems must explain. It is 0.7–0.9 in leaf-off thickets, and under 0.2 in young conifers.
STEM_SHARE = 0.35
# Stems seen for less than this share of their length below VISIBLE_TOP_M stand for many that were not seen at all.
LEAST_VISIBLE, VISIBLE_TOP_M = 0.6, 2.0
# Seen from one side, a thicket hides whole stems and the others have few gaps. The ground then lies in shadow too.
SHADED_VISIBLE, LIT_GROUND, GROUND_M = 0.9, 0.85, 0.15
# A smaller patch with nothing under it is the tip of a branch.
OVERHANG_M2, FEWEST_LOW_VOXELS = 2.0, 10


@dataclass(frozen=True)
class Verdict:
    status: str
    visible_pct: float | None = None


def judge_patches(
    cloud: Cloud, patches: PatchMap, voxels: np.ndarray, axes: list[Axis], settings: Settings
) -> dict[int, Verdict]:
    """A verdict by patch. Herbs that stay below breast height and overhanging twigs are no patch, and get none."""

    def by_patch(xy: np.ndarray, *columns: np.ndarray) -> list[np.ndarray]:
        """How many lie in each patch, and the sum of each column."""
        patch = patches.at(xy)
        return [np.bincount(patch, column, patches.count + 1) for column in (None, *columns)]

    low = voxels[voxels["height"] < settings.breast_height_m + ABOVE_BREAST_M]
    filled, points, stacked, explained = by_patch(low["xy"], low["points"], low["stacked"], low["on_stem"])
    (tall,) = by_patch(voxels["xy"][voxels["height"] > settings.breast_height_m])
    stems, seen_m, length_m = by_patch(
        places(axes, settings.breast_height_m),
        np.array([(axis.height < VISIBLE_TOP_M).sum() * settings.juvenile_voxel_m for axis in axes]),
        np.array([min(axis.height[-1], VISIBLE_TOP_M) - settings.floor_m for axis in axes]),
    )
    areas_m2, lit = patches.areas_m2(), patches.share_under(cloud.xyz[cloud.height < GROUND_M])

    verdicts = {}
    for k in range(1, patches.count + 1):
        is_bare_below = filled[k] < FEWEST_LOW_VOXELS
        if not stems[k] and (not tall[k] or (is_bare_below and areas_m2[k] < OVERHANG_M2)):
            continue
        if points[k] < SPARSE_POINTS * filled[k] and stacked[k] < STACKED_SHARE * filled[k]:
            verdicts[k] = Verdict(TOO_COARSE)
        elif explained[k] < STEM_SHARE * filled[k]:
            verdicts[k] = Verdict(SOLID_FOLIAGE)
        elif not stems[k] or seen_m[k] < (LEAST_VISIBLE if lit[k] >= LIT_GROUND else SHADED_VISIBLE) * length_m[k]:
            verdicts[k] = Verdict(HIDDEN)
        else:
            verdicts[k] = Verdict(COUNTED, round(min(100 * float(seen_m[k] / length_m[k]), 100.0), 1))
    return verdicts
