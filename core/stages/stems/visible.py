"""Which uprights are stems."""

from __future__ import annotations

import numpy as np

from ...model.cloud import Cloud
from ...model.progress import Progress
from .axis import Axis, follow
from .section import RING_RADIUS_M, Section, fit_section
from .uprights import Upright

# What contrast and clearness must add up to. Chance makes a long thin line more rarely than a short one or a ring.
CONVINCING, CONVINCING_LINE = 1.12, 0.85
FEWEST_MARKS = 10
BARE_CONTRAST = 0.68
# A thin stem must be seen this near the ground or over this length. Else it is a shoot or a hanging twig.
ROOTED_BELOW_M = 0.65
POLE_LENGTH_M = 2.5
# Any stem that is first seen above this must be twice as long.
LEAVES_GROUND_M = 2.0
# A thick stem that ends lower than this is a stump.
STUMP_RADIUS_M, STUMP_TOP_M = 0.07, 1.3


def visible_stems(cloud: Cloud, uprights: list[Upright], progress: Progress) -> list[Axis]:
    """Follow each upright that is not part of a stem already found. Rings go first, as a strip of wall looks thin."""
    taken = np.zeros(len(cloud.sketch.xyz), bool)
    axes: list[Axis] = []

    def add(section: Section) -> None:
        axis = follow(cloud, section.cylinder, taken)
        if axis is None or not len(axis.marks) or not _stands(cloud, axis, section):
            return
        if not any(_branches_from(axis, other) for other in _near(axis, axes)):
            axes.append(axis)
            taken[axis.marks] = True

    thin: list[tuple[Upright, Section | None]] = []
    for upright in progress.part(0, 0.6).over(uprights):
        if _is_known(cloud, upright, taken):
            continue
        if upright.contrast >= BARE_CONTRAST:  # no wall stands out so much, so it can wait
            thin.append((upright, None))
            continue
        section = fit_section(cloud, upright)
        if section is None or not _convinces(upright, section):
            continue
        if section.cylinder.radius_m > STUMP_RADIUS_M:
            add(section)
        else:
            thin.append((upright, section))
    for upright, fitted in progress.part(0.6, 1).over(thin):
        if not _is_known(cloud, upright, taken):
            section = fitted or fit_section(cloud, upright)
            if section is not None and _convinces(upright, section):
                add(section)
    return axes


def _is_known(cloud: Cloud, upright: Upright, taken: np.ndarray) -> bool:
    z = float(cloud.terrain.at(upright.xy[None])[0]) + (upright.bottom_m + upright.top_m) / 2
    marks, _ = cloud.sketch.index.box(upright.xy, 0.07, z - 0.3, z + 0.3)
    return bool(taken[marks].sum() > 0.35 * len(marks))


def _convinces(upright: Upright, section: Section) -> bool:
    radius_m = section.cylinder.radius_m
    if section.marks < FEWEST_MARKS + 150 * radius_m or (upright.needs_ring and radius_m < 2 * RING_RADIUS_M):
        return False
    long_line = radius_m < RING_RADIUS_M and upright.top_m - upright.bottom_m > 1
    return upright.contrast + section.clearness >= (CONVINCING_LINE if long_line else CONVINCING)


def _stands(cloud: Cloud, axis: Axis, section: Section) -> bool:
    height = cloud.sketch.height[axis.marks]
    bottom, top = float(height.min()), float(height.max())
    if bottom > LEAVES_GROUND_M and top - bottom < 2 * POLE_LENGTH_M:
        return False
    if section.cylinder.radius_m > STUMP_RADIUS_M or cloud.sketch.solid[axis.marks].mean() > 0.5:
        return top > STUMP_TOP_M and top - bottom > 1.0
    return (bottom < ROOTED_BELOW_M and top - bottom > 0.4) or top - bottom > POLE_LENGTH_M


def _near(axis: Axis, others: list[Axis]) -> list[Axis]:
    if not others:
        return []
    apart = np.abs(np.array([other.centres[0, :2] for other in others]) - axis.centres[0, :2]).max(1)
    return [others[k] for k in np.flatnonzero(apart < 2.0)]


def _branches_from(axis: Axis, other: Axis) -> bool:
    """The axis starts in or on the other stem: a limb, a fork or a strip of the same bark."""
    x, y, z = axis.centres[0]
    radius_m = float(np.interp(z, other.centres[:, 2], other.radii_m))
    gap_m = min(float(np.hypot(*(other.at(low) - axis.at(low)))) for low in (z, z - 0.3))
    return z < other.centres[-1, 2] + 1 and gap_m < max(radius_m, axis.radii_m[0]) + 0.08
