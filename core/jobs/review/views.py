"""The points by which a user judges a plant: from two sides, and in section at breast height."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.forms import TREE
from ...model.stem import HEIGHT_RULE, Section
from ...model.translation import tr
from .draft import Draft

MOST_POINTS = 20_000
BESIDE_M, BEHIND_M = 0.8, 0.3  # how much of its surroundings a side view shows
ABOVE_SHARE = 0.25  # and this share of its height, to show whether it hangs from something
SECTION_M, NARROWEST_SECTION_M = 0.1, 0.25  # a thicker slice would smear a leaning stem


@dataclass(frozen=True, eq=False)
class Side:
    """Points as (across, up), in metres from the thing's foot."""

    label: str
    own: np.ndarray
    others: np.ndarray
    other_ids: np.ndarray  # 0 for what belongs to no thing
    ground: np.ndarray


@dataclass(frozen=True, eq=False)
class Views:
    sides: tuple[Side, Side]
    section_own: np.ndarray  # (east, north), in metres from the stem
    section_others: np.ndarray
    circle: tuple[float, float, float] | None  # east, north and radius; None where the DBH is a guess
    breast_height_m: float
    established_height_m: float
    sections: tuple[Section, ...]  # up a mature tree's stem


def views_of(draft: Draft, tree_id: int) -> Views:
    thing, cloud, settings = draft.thing(tree_id), draft.first.cloud, draft.first.settings
    stem = thing.stem
    foot = np.array([stem.x, stem.y, stem.z], np.float32)
    own = cloud.xyz[thing.points] - foot
    extent = np.vstack([own, [[0, 0, 0], [0, 0, settings.established_height_m]]])
    low, high = extent.min(axis=0) - BESIDE_M, extent.max(axis=0) + BESIDE_M
    high[2] += ABOVE_SHARE * extent[:, 2].max()
    near = np.flatnonzero(np.abs(cloud.xyz[:, 0] - stem.x - (low[0] + high[0]) / 2) <= (high[0] - low[0]) / 2)
    around = cloud.xyz[near] - foot
    inside = (around[:, 1] >= low[1]) & (around[:, 1] <= high[1]) & (around[:, 2] <= high[2])
    inside &= draft.labels[near] != tree_id
    around, ids = around[inside], draft.labels[near[inside]]

    def side(across: int, label: str) -> Side:
        depth = around[:, 1 - across]
        margin_m = BESIDE_M - BEHIND_M
        shown = _some(np.flatnonzero((depth >= low[1 - across] + margin_m) & (depth <= high[1 - across] - margin_m)))
        line = np.zeros((50, 2))
        line[:, across] = np.linspace(low[across], high[across], len(line))
        ground = np.column_stack([line[:, across], cloud.terrain.at(line + foot[:2]) - stem.z])
        return Side(label, _some(own)[:, [across, 2]], around[shown][:, [across, 2]], ids[shown], ground)

    measured = stem.form == TREE and stem.dbh_cm is not None and stem.dbh_source != HEIGHT_RULE
    radius_m = (stem.dbh_cm or 0) / 200

    def section(points: np.ndarray) -> np.ndarray:
        level = np.abs(points[:, 2] - settings.breast_height_m) <= max(SECTION_M, 4 * cloud.spacing_m) / 2
        return points[level & (np.abs(points[:, :2]).max(axis=1) <= NARROWEST_SECTION_M + 1.5 * radius_m), :2]

    return Views(
        (side(0, tr("From the south")), side(1, tr("From the east"))),
        section(own),
        section(around),
        (0.0, 0.0, radius_m) if measured else None,
        settings.breast_height_m,
        settings.established_height_m,
        stem.sections,
    )


def _some(points: np.ndarray) -> np.ndarray:
    return points[:: len(points) // MOST_POINTS + 1]
