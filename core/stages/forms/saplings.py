"""Young trees from the voxels that point at them.

Each seed takes what shortest paths along the lines reach first. A piece that makes no whole tree, with a foot, a
leader and the height that its voxels expect, then joins the piece that it touches most.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...model.voxel_grid import members
from ..segmentation.cheapest import spread
from .kinds import YOUNG
from .lattice import LEVELS
from .lines import Lines
from .reading import Reading

LEAST_CHANCE = 0.2  # voxels less likely than this to be of a young tree are left out
# A whole tree reaches this share of its expected height, and its leader shows in this share of its levels.
WHOLE_REACH, WHOLE_LEADER = 0.7, 0.45
FOOT_M, FOOT_SHARE = 0.4, 0.15  # its leader starts under this height plus this share of its own
# A piece that touches no other is still a tree, if it comes this near to being whole.
ALONE = 0.5
LEAST_CONTACT = 0.3
# What lies higher than this times the expected height, plus the slack, belongs to something else.
MOST_REACH, SLACK_M = 1.3, 0.1
STRAY_FROM = 0.45  # voxels this likely to lie outside their plant are left out
TOP_RADIUS_M = 0.2
# A piece counts as this much more whole if the stem search, too, found a stem within this distance of its seed.
FOUND_TWICE, FOUND_WITHIN_M = 1.6, 0.2


@dataclass(frozen=True, eq=False)
class Sapling:
    voxels: np.ndarray
    xy: np.ndarray  # of the stem at breast height; of the foot, if the tree is shorter
    chance: float
    fixed: int  # which of the given stems it grew from, or -1


def find_saplings(
    reading: Reading, voxels: np.ndarray, fixed: np.ndarray, found: np.ndarray, breast_height_m: float
) -> list[Sapling]:
    """The trees among `voxels`.

    `fixed` has rows of x, y and radius for stems that are trees in any case, and `found` x and y for the other stems.
    """
    if not len(voxels):
        return []
    lines = Lines.of(reading, voxels)
    seeds, places = lines.seeds(fixed)
    count = len(places)
    favour = np.ones(count + 1)
    if count and len(found):
        nearest = cKDTree(places[:, :2]).query(found, distance_upper_bound=FOUND_WITHIN_M)[1]
        favour[nearest[nearest < count] + 1] = FOUND_TWICE
    labels = spread(lines.costs, seeds)
    pieces = members(labels[lines.of_voxel], count + 1)

    def wholeness(number: int) -> float:
        own = pieces[number]
        return np.inf if number <= len(fixed) else favour[number] * _wholeness(reading, voxels[own], lines.votes[own])

    whole = np.array([wholeness(number) for number in range(count + 1)])
    contacts, joined = lines.contacts(labels, count), np.arange(count + 1)
    waiting = whole < 1
    while waiting.any():
        number = int(np.argmin(np.where(waiting, whole, np.inf)))
        waiting[number] = False
        touch = contacts[np.flatnonzero(joined == number)]
        closeness = np.bincount(joined[touch.indices], touch.data, count + 1)
        closeness[[0, number]] = 0
        if closeness.max() > LEAST_CONTACT:
            host = int(closeness.argmax())
            joined[joined == number] = host
            pieces[host], pieces[number] = np.append(pieces[host], pieces[number]), pieces[number][:0]
            whole[host] = max(whole[host], wholeness(host))
            waiting[host] = whole[host] < 1

    saplings = []
    for number, own in enumerate(pieces):
        if number and len(own) and whole[number] >= ALONE:
            own = np.sort(own)
            given = number - 1 if number <= len(fixed) else -1
            saplings.append(_sapling(reading, voxels[own], lines.votes[own], given, breast_height_m))
    return saplings


def with_top(reading: Reading, voxels: np.ndarray, segment: np.ndarray, breast_height_m: float) -> np.ndarray:
    """A sapling's voxels, and those of its stem's `segment` that carry its leader on past a trunk or a bough."""
    levels = reading.cells[voxels, 2]
    if reading.xyh[voxels, 2].max() < breast_height_m + TOP_RADIUS_M:
        return voxels
    tip = reading.xyh[voxels[levels >= levels.max() - 2], :2].mean(0)
    rise = reading.cells[segment, 2] - levels.max()
    over = (rise > 0) & (np.hypot(*(reading.xyh[segment, :2] - tip).T) < TOP_RADIUS_M)
    over &= (reading.stray[segment] < STRAY_FROM) & (reading.chances[segment, YOUNG] > LEAST_CHANCE / 2)
    gap = np.argmin(np.bincount(rise[over] - 1, minlength=LEVELS + 1) > 0)
    return np.append(voxels, segment[over & (rise <= gap)])


def _wholeness(reading: Reading, voxels: np.ndarray, votes: np.ndarray) -> float:
    """1 or more for a whole tree; else how near its worst trait comes."""
    if not len(voxels):
        return 0.0
    levels = np.bincount(reading.cells[voxels, 2], reading.leader[voxels] * reading.chances[voxels, YOUNG]).clip(0, 1)
    height_m = float(reading.xyh[voxels, 2].max())
    foot_m = 0.1 * np.searchsorted(np.cumsum(levels), min(1.0, 0.5 * levels.sum()))
    return min(
        height_m / (WHOLE_REACH * min(_expected_m(reading.top_m[voxels], votes), 5.0)),
        levels.sum() / (WHOLE_LEADER * np.clip(len(levels) - 2, 5, 25)),
        (FOOT_M + FOOT_SHARE * height_m) / max(foot_m, 0.1),
    )


def _expected_m(top_m: np.ndarray, votes: np.ndarray) -> float:
    order = np.argsort(top_m, kind="stable")
    return float(top_m[order[np.searchsorted(np.cumsum(votes[order]), 0.6 * votes.sum())]])


def _sapling(reading: Reading, voxels: np.ndarray, votes: np.ndarray, fixed: int, breast_height_m: float) -> Sapling:
    height, stray = reading.xyh[voxels, 2], reading.stray[voxels]
    kept = stray <= max(STRAY_FROM, stray.min())
    if fixed < 0:
        kept &= height < max(MOST_REACH * _expected_m(reading.top_m[voxels], votes) + SLACK_M, height[kept].min() + 0.1)
    voxels, votes, height = voxels[kept], votes[kept], height[kept]

    # A straight line through the stem's nearest part, which stands upright where little of it shows.
    rise = height - (breast_height_m if height.max() > breast_height_m else 0.0)
    weight = votes / (0.1 + rise**2) ** 2
    mean_rise, mean_xy = (np.average(values, axis=0, weights=weight) for values in (rise, reading.axis[voxels]))
    lean = (weight * (rise - mean_rise)) @ (reading.axis[voxels] - mean_xy)
    lean /= weight @ (rise - mean_rise) ** 2 + 0.005 * weight.sum()
    chance = np.average(reading.chances[voxels, YOUNG], weights=np.sqrt(votes))
    return Sapling(voxels, mean_xy - lean * mean_rise, float(chance), fixed)
