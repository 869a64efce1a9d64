"""Stems that rise from another stem: limbs, and the forks that some inventories count as trees."""

from __future__ import annotations

import numpy as np

from ...model.cloud import Cloud
from ...model.settings import Settings
from .axis import Axis
from .votes import RING_RADIUS_M

# An axis that starts this near another's bark rises from it.
JOINED_M = 0.08
# A fork, unlike a branch, has this share of the other stem's diameter, and parts from it at no more than this angle.
FORK_DIAMETER_SHARE, FORK_ANGLE_DEG = 1 / 3, 45.0
# Stems too thin to show a ring are compared by their heights.
FORK_HEIGHT_SHARE = 2 / 3
# It must be seen this far above breast height.
FORK_LENGTH_M = 0.3


def branches_from(axis: Axis, other: Axis) -> bool:
    """The axis starts in or on the other stem: a limb, a fork or a strip of the same bark."""
    z = axis.centres[0, 2]
    if z >= other.centres[-1, 2] + 1:
        return False
    low = np.array([z, z - 0.15, z - 0.3])
    return bool(_gaps_m(axis, other, low).min() < max(other.radius_at(z), axis.radii_m[0]) + JOINED_M)


def as_fork(cloud: Cloud, limb: Axis, parent: Axis, others: list[Axis], settings: Settings) -> Axis | None:
    """The limb as a stem that shares its parent's foot, if it stands free at breast height and is no mere branch."""
    ground = parent.foot(cloud)[2]
    z = ground + settings.breast_height_m
    levels, radius_m = np.array([z, z + FORK_LENGTH_M]), limb.radius_at(z)
    if limb.centres[0, 2] > z or limb.centres[-1, 2] < levels[1]:
        return None
    for other in others:
        if other.centres[-1, 2] > z and (_gaps_m(limb, other, levels) < radius_m + other.radius_at(z)).any():
            return None
    short = limb.centres[-1, 2] - ground < FORK_HEIGHT_SHARE * (parent.centres[-1, 2] - ground)
    if short and min(radius_m, parent.radius_at(z)) < RING_RADIUS_M:
        return None
    own, theirs = (np.append(np.diff(axis.at(levels), axis=0), FORK_LENGTH_M) for axis in (limb, parent))
    cosine = own @ theirs / np.sqrt((own @ own) * (theirs @ theirs))
    if radius_m < FORK_DIAMETER_SHARE * parent.radius_at(z) or cosine < np.cos(np.radians(FORK_ANGLE_DEG)):
        return None
    shared = parent.centres[:, 2] < limb.centres[0, 2] - FORK_LENGTH_M
    shared[0] = parent.centres[0, 2] < limb.centres[0, 2]
    return Axis(
        np.concatenate([parent.centres[shared], limb.centres]),
        np.concatenate([parent.radii_m[shared], limb.radii_m]),
        limb.marks,
        parent.lean if shared[0] else limb.lean,
    )


def _gaps_m(axis: Axis, other: Axis, z: np.ndarray) -> np.ndarray:
    return np.hypot(*(other.at(z) - axis.at(z)).T)
