"""The lean and the rough radius of stems of which only the centre is known."""

from __future__ import annotations

import numpy as np

from ...model.cloud import Cloud
from ..stems.cylinders import Cylinders
from ..stems.sleeves import Sleeves

WIDEST_RADIUS_M = 1.0
# A stem with so many marks this near its centre is a thin one, and needs no wider look.
NEAREST_MARKS, THIN_REACH_M, THIN_HALF_HEIGHT_M = 8, 0.3, 0.35
VOTERS = 300
# A wide circle that so few full marks crowd on runs through the twigs around a seedling.
FEWEST_VOTES = 12
TILTS_DEG = (7, 14, 22, 30, 38, 46, 53)
# Steps of distance from the axis: 2 cm at first, and wider as thick stems are less round.
_KNEE_M, _GROWTH, _STEPS = 0.15, 0.125, 20
_BATCH = 4  # the votes of so many stems for all directions stay in the processor's cache
_MIDDLES_M = _KNEE_M * np.expm1(_GROWTH * np.arange(_STEPS - 3))


def _directions() -> np.ndarray:
    """(n, 3) unit vectors, about 8° apart."""
    rows = [np.array([[0.0, 0.0, 1.0]])]
    for tilt in np.radians(TILTS_DEG):
        turns = np.linspace(0, 2 * np.pi, round(44 * np.sin(tilt)) + 1, endpoint=False)
        rows.append(
            np.column_stack([np.cos(turns), np.sin(turns), np.full(len(turns), 1 / np.tan(tilt))]) * np.sin(tilt)
        )
    return np.concatenate(rows)


_DIRECTIONS = _directions()


def poses(cloud: Cloud, centres: np.ndarray) -> Cylinders:
    """The cylinder around each centre on which the marks crowd most. Its radius is 0 if no stem rises past it."""
    ones = np.ones(len(centres))
    found = Cylinders(centres, np.zeros((len(ones), 2)), 0 * ones)
    near = Sleeves.of(cloud.sketch.index, found, THIN_REACH_M * ones, THIN_HALF_HEIGHT_M * ones)
    thin = near.groups.sum(near.radial() ** 2 + near.along**2 < (THIN_REACH_M / 2) ** 2) >= NEAREST_MARKS
    wide = np.flatnonzero(~thin)
    far = Sleeves.of(cloud.sketch.index, found[wide], (WIDEST_RADIUS_M + 0.1) * ones[wide], 0.6 * ones[wide])
    apart_m = np.sqrt(far.radial() ** 2 + far.along**2)
    # The bark is about as far as the nearest marks, whatever the lean.
    crowd = np.cumsum(far.groups.histogram((apart_m / 0.05).astype(int), 30), axis=1)
    bark_m = 0.05 * (np.argmax(crowd >= 3 * NEAREST_MARKS, axis=1) + 1)
    far = far.where(apart_m < far.groups.each(1.2 * bark_m + 0.25))
    for which, sleeves in ((np.flatnonzero(thin), near[np.flatnonzero(thin)]), (wide, far)):
        tall = np.flatnonzero(sleeves.groups.sum(sleeves.along > 0) >= NEAREST_MARKS / 2)
        for batch in np.array_split(tall, len(tall) // _BATCH + 1):
            found = found.replaced(which[batch], _most_crowded(sleeves[batch].sample(VOTERS), cloud.sketch.fill))
    return found


def _most_crowded(sleeves: Sleeves, fill: np.ndarray) -> Cylinders:
    groups, (x, y), z = sleeves.groups, sleeves.across, sleeves.along
    east, north, up = _DIRECTIONS.T.astype(np.float32)[..., None]
    along = east * x + north * y + up * z
    radial = np.sqrt(np.maximum(x * x + y * y + z * z - along * along, 0))
    step = np.minimum(np.log(1 + radial / np.float32(_KNEE_M)) / np.float32(_GROWTH) + 2, _STEPS - 1).astype(np.intp)
    step += groups.owners() * _STEPS
    step += np.arange(len(up))[:, None] * (len(groups) * _STEPS)
    shape = (len(up), len(groups), _STEPS)
    votes = np.bincount(step.ravel(), np.tile(fill[sleeves.points], len(up)), np.prod(shape)).reshape(shape)
    # Foliage thickens evenly outwards, and cancels. Most stems are nearly upright, so those directions win a tie.
    crowding = votes[..., 1:-2] + votes[..., 2:-1] - 0.7 * (votes[..., :-3] + votes[..., 3:])
    crowding -= 1.5 * (np.cumsum(votes, axis=2) - votes)[..., :-3]  # a scanner cannot see into a stem
    score = crowding * np.sqrt(up[..., None] / (_MIDDLES_M + 0.02))
    best = score.transpose(1, 0, 2).reshape(len(groups), len(up) * len(_MIDDLES_M)).argmax(1)
    turn, size = np.divmod(best, len(_MIDDLES_M))
    direction, radii_m = _DIRECTIONS[turn], np.maximum(_MIDDLES_M[size], 0.008)
    chance = (radii_m > THIN_REACH_M / 2) & (crowding[turn, np.arange(len(groups)), size] < FEWEST_VOTES)
    return Cylinders(sleeves.cylinders.centres, direction[:, :2] / direction[:, 2:], radii_m * ~chance)
