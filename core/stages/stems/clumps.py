"""Trees too short or too bushy to show a stem: clumps of vegetation that rise from the ground."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ...model.cloud import Cloud
from ...model.progress import Progress
from ...model.threads import in_threads
from .axis import Axis
from .foliage import BEARINGS, Density
from .layers import LAYER_M, Layers

# Tufts are seedlings, found just around the floor. Bushes are saplings whose foliage hides the stem.
TUFT_BLUR_M, BUSH_BLUR_M = 0.075, 0.2
TUFT_POINTS, BUSH_POINTS = 8, 20
# A clump's edge lies where its density has fallen to this share.
TUFT_EDGE, BUSH_EDGE = 0.55, 0.5
# Under the floor, a rooted clump has at least this share of its density. A hanging branch has none.
TUFT_ROOTS, BUSH_ROOTS, STALK = 0.25, 0.15, 0.02
# Low branches make tufts too, but with more of the same above them. The foliage overhead may have this share of a
# tuft's density, and more where the tuft is very dense.
OVERHEAD_SHARE, OVERHEAD_PER_DENSITY = 0.04, 0.8
# With more than this share overhead, a tuft must have a top of its own, within this height of the floor.
SHADED, SHADED_TOP_M = 0.1, 0.7
# A tuft among a stem's low branches must be this many times denser than they are on the stem's other sides.
# Saplings grow in groups, and much of what stands around one is seedlings, so only its higher branches count.
DENSER_THAN_OLD_WHORL, DENSER_THAN_YOUNG_WHORL = 2.0, 1.5
# A bush has this share of its density at every level.
BUSH_EVENNESS = 0.35
# Within reach of a stem's branches, a bush must be this many times denser than the foliage around that stem.
BRANCH_REACH_M, DENSER_THAN_BRANCHES = 3.5, 5.0
# Two trees are at least this far apart, and neither stands within this share of the other's radius.
APART_M, APART_RADII = 0.28, 0.9
# The bare foot of a stem this thick has no foliage of its own, so a clump may stand right against it.
TRUNK_RADIUS_M = 0.1
# A clump ends where its middle has thinned to this share.
FADED_SHARE = 0.25

_Maps = Callable[[float, float, float], Density]


def find_clumps(cloud: Cloud, layers: Layers, axes: list[Axis], floor_m: float, progress: Progress) -> list[Axis]:
    """Upright axes through the clumps that the stems in `axes` do not account for."""
    wood = cloud.sketch.solid.copy()
    for axis in axes:
        wood[axis.marks] = True
    standing = np.reshape([(*axis.at(axis.foot(cloud)[2] + floor_m + 0.15), axis.radii_m[0]) for axis in axes], (-1, 3))

    def density(above_floor_m: float, to_m: float, blur_m: float) -> Density:
        return Density.of(layers, wood, floor_m + above_floor_m, floor_m + to_m, blur_m)

    searches = [partial(_bushes, cloud, density, standing), partial(_tufts, cloud, density, standing)]
    candidates = np.concatenate(list(in_threads(lambda search: search(), searches)))
    clumps = []
    for x, y, radius_m, highest_m in progress.part(0.5, 1).over(candidates.tolist()):
        clump = _column(cloud, np.array([x, y]), radius_m, floor_m, wood)
        if clump is None or np.ptp(clump.centres[:, 2]) > floor_m + highest_m:
            continue
        gaps_m = np.hypot(*(standing[:, :2] - clump.centres[0, :2]).T) - standing[:, 2]
        beside_trunk_m, beside_other_m = min(0.4 * radius_m, 0.3), max(APART_M, APART_RADII * radius_m)
        if (gaps_m > np.where(standing[:, 2] > TRUNK_RADIUS_M, beside_trunk_m, beside_other_m)).all():
            clumps.append(clump)
            standing = np.vstack([standing, (*clump.centres[0, :2], 0.0)])
    return clumps


def _tufts(cloud: Cloud, density: _Maps, standing: np.ndarray) -> np.ndarray:
    """Rows of x, y, radius and how far above the floor it may reach; densest first. `standing`: x, y, stem radius."""
    blur_m = max(TUFT_BLUR_M, 2.5 * cloud.spacing_m)
    foliage = density(-0.1, 0.4, blur_m)
    xy = foliage.peaks(TUFT_POINTS * cloud.sketch.least_fill)
    peak, radius_m = foliage.at(xy), np.maximum(foliage.radius(xy, TUFT_EDGE), 2 * blur_m)
    overhead = density(0.8, 2.5, 0.4).at(xy) / peak
    # With nothing above it to hang from, a tuft stands on a stalk, however little of that shows.
    rooted = density(-0.3, 0, blur_m).at(xy) / peak > np.minimum(TUFT_ROOTS, STALK + 3 * overhead)
    alone = overhead < OVERHEAD_SHARE + OVERHEAD_PER_DENSITY * peak
    alone &= peak > _whorl_density(xy, standing, [foliage, density(0.5, 1.0, blur_m)])
    return np.column_stack([xy, radius_m, np.where(overhead > SHADED, SHADED_TOP_M, np.inf)])[
        rooted & alone & np.isfinite(radius_m)
    ]


def _whorl_density(xy: np.ndarray, standing: np.ndarray, bands: list[Density]) -> np.ndarray:
    """For each place, the density that a tuft needs to stand out from the low branches of the stems around."""
    densest = np.zeros(len(xy))
    for stem in standing:
        apart_m = np.hypot(*(xy - stem[:2]).T)
        near = np.flatnonzero(apart_m < min(1.2 + 20 * stem[2], BRANCH_REACH_M))
        around = stem[:2] + apart_m[near, None, None, None] * np.array([0.65, 0.8, 1.0])[:, None, None] * BEARINGS
        # The densest spot in each of four sectors, as branches have gaps between them; then the poorest sector.
        factor, own = (
            (DENSER_THAN_OLD_WHORL, bands) if stem[2] > TRUNK_RADIUS_M else (DENSER_THAN_YOUNG_WHORL, bands[1:])
        )
        sectors = np.max([band.at(around) for band in own], axis=(0, 2)).reshape(-1, 4, len(BEARINGS) // 4).max(2)
        densest[near] = np.maximum(densest[near], factor * sectors.min(1))
    return densest


def _bushes(cloud: Cloud, density: _Maps, standing: np.ndarray) -> np.ndarray:
    """The same for bushes."""
    foliage = density(-0.1, 1.1, BUSH_BLUR_M)
    xy = foliage.peaks(BUSH_POINTS * cloud.sketch.least_fill)
    peak, radius_m = foliage.at(xy), foliage.radius(xy, BUSH_EDGE)
    kept = np.isfinite(radius_m) & (density(-0.3, 0, BUSH_BLUR_M).at(xy) > BUSH_ROOTS * peak)
    for level_m in (-0.1, 0.3, 0.7):
        kept &= density(level_m, level_m + 0.4, BUSH_BLUR_M).at(xy) > BUSH_EVENNESS * peak
    branches = density(0.5, 3.0, BUSH_BLUR_M)
    for x, y, stem_m in standing[standing[:, 2] > 0.04]:
        around = np.median(branches.at((x, y) + (stem_m + np.array([0.4, 0.8])[:, None, None]) * BEARINGS))
        kept &= (np.hypot(xy[:, 0] - x, xy[:, 1] - y) > BRANCH_REACH_M) | (peak > DENSER_THAN_BRANCHES * around)
    return np.column_stack([xy, radius_m, np.full(len(xy), np.inf)])[kept]


def _column(cloud: Cloud, xy: np.ndarray, radius_m: float, floor_m: float, wood: np.ndarray) -> Axis | None:
    """The middle of the clump, from the floor up to where it thins out."""
    sketch = cloud.sketch
    ground = float(cloud.terrain.at(xy[None])[0])
    marks, points = sketch.index.box(xy, 1.6 * radius_m, ground + floor_m - 0.2, ground + 1 + 5 * radius_m)
    marks, points = marks[~wood[marks]], points[~wood[marks]]
    height, fill = sketch.height[marks], sketch.fill[marks]
    low = height < floor_m + 0.4
    for _ in range(3):
        weight = fill[low] * (np.hypot(*(points[low, :2] - xy).T) < radius_m)
        if not weight.any():
            return None
        xy = weight @ points[low, :2] / weight.sum()

    step_m = max(LAYER_M, 4 * cloud.spacing_m)
    core = (np.hypot(*(points[:, :2] - xy).T) < max(0.5 * radius_m, 0.12)) & (height > floor_m - step_m)
    level = ((height[core] - floor_m) / step_m + 1).astype(int)
    mass = np.append(np.bincount(level, fill[core], 2), 0)
    thin = mass < FADED_SHARE * np.maximum.accumulate(mass)
    top = int(np.argmax(thin)) if thin.any() else 0
    own = (level < top) & (level > 0)
    if own.sum() < 3:
        return None
    centres = np.array([[*xy, ground], [*xy, points[core][own, 2].max()]])
    return Axis(centres, np.zeros(2), marks[core][own], np.zeros(2))
