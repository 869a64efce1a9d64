"""Mature, established or unestablished, and whether that is in doubt."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...model.cloud import Cloud
from ...model.layers.regeneration import ESTABLISHED, MATURE, UNESTABLISHED
from ...model.settings import Settings
from ...model.stem import FIELD, HEIGHT_RULE, USER, Stem
from ...model.voxel_grid import members

# The mean ratio of DBH to height in the Swiss inventory, 0.014 (Heinzel and Ginzler 2019, section 3.5)
DBH_CM_PER_M = 1.4
TRUSTED_QUALITY = 0.45
# Twigs pass for a ring that is too wide, never for one too narrow, so a snag needs a better ring than a pole.
SNAG_QUALITY = 0.7
# How far a tree's measured height may be from its true one: a leader is easily missed, or a twig added.
HEIGHT_MARGIN_M = 0.15


@dataclass(frozen=True, eq=False)
class Tree:
    stem: Stem  # with the DBH that its class rests on
    height_m: float | None
    tree_class: str | None
    points: np.ndarray  # its indices in the cloud
    other_class: str | None = None  # what it may be instead
    doubt: str | None = None


def class_trees(cloud: Cloud, stems: Sequence[Stem], tree_id: np.ndarray, settings: Settings) -> list[Tree]:
    """The trees by rising id. A detected stem without points is no tree; the user's own is kept, and flagged."""
    stems = sorted(stems, key=lambda stem: stem.tree_id)
    trees = []
    for stem, points in zip(stems, _points_of(tree_id, [stem.tree_id for stem in stems])):
        if len(points):
            top_m = cloud.height[points].max() if settings.flatten else float(cloud.xyz[points, 2].max()) - stem.z
            trees.append(_classed(stem, round(float(top_m), 2), points, settings))
        elif stem.source == USER or stem.dbh_source == FIELD:
            by_dbh = None if stem.dbh_cm is None else _by_dbh(stem.dbh_cm, settings)
            trees.append(Tree(stem, None, by_dbh, points, doubt="no_points"))
    return trees


def _points_of(tree_id: np.ndarray, ids: list[int]) -> list[np.ndarray]:
    number = np.full(max([int(tree_id.max(initial=0)), *ids]) + 1, -1, np.int16 if len(ids) < 2**15 else np.int32)
    number[ids] = np.arange(len(ids))
    return members(number[tree_id], len(ids))


def _by_dbh(dbh_cm: float, settings: Settings) -> str:
    return MATURE if dbh_cm >= settings.dbh_threshold_cm else ESTABLISHED


def _classed(stem: Stem, height_m: float, points: np.ndarray, settings: Settings) -> Tree:
    ring_cm = stem.dbh_cm if (stem.dbh_quality or 0.0) >= TRUSTED_QUALITY else None
    stem = _with_checked_dbh(stem, height_m, settings)
    # A crew that put a tape round the stem has shown that it passes breast height, whatever the scan saw.
    taped = stem.dbh_source == FIELD and settings.established_height_m <= settings.breast_height_m
    dbh_cm = stem.dbh_cm or 0.0
    tall_class = _by_dbh(dbh_cm, settings)
    if tall_class == ESTABLISHED and not taped:
        short = height_m <= settings.established_height_m
        if abs(height_m - settings.established_height_m) <= HEIGHT_MARGIN_M:
            own, other = (UNESTABLISHED, ESTABLISHED) if short else (ESTABLISHED, UNESTABLISHED)
            return Tree(stem, height_m, own, points, other, "height_near_threshold")
        if short:
            return Tree(stem, height_m, UNESTABLISHED, points)

    weak = stem.dbh_source == HEIGHT_RULE or (stem.dbh_quality or 0.0) < TRUSTED_QUALITY
    # A weak DBH may be out by the paper's own factor of two; a good ring by bark and ovality.
    factor = 1.0 if stem.dbh_source == FIELD else 2.0 if weak else 1.12
    if {_by_dbh(cm, settings) for cm in (dbh_cm / factor, dbh_cm * factor, ring_cm or dbh_cm)} == {tall_class}:
        return Tree(stem, height_m, tall_class, points)
    other = ESTABLISHED if tall_class == MATURE else MATURE
    return Tree(stem, height_m, tall_class, points, other, "weak_dbh" if weak else "dbh_near_threshold")


def _with_checked_dbh(stem: Stem, height_m: float, settings: Settings) -> Stem:
    """The paper's rule: a DBH under half or over twice what the height suggests is replaced by that value."""
    if stem.dbh_source == FIELD:
        return stem
    if height_m <= settings.breast_height_m:
        return replace(stem, dbh_cm=None, dbh_source=None, dbh_quality=None)
    usual_cm = DBH_CM_PER_M * height_m
    if stem.dbh_cm is not None:
        needed = SNAG_QUALITY if stem.dbh_cm > usual_cm else TRUSTED_QUALITY
        trusted = settings.trust_rings and (stem.dbh_quality or 0.0) >= needed
        if trusted or usual_cm / 2 <= stem.dbh_cm <= usual_cm * 2:
            return stem
    return replace(stem, dbh_cm=round(usual_cm, 1), dbh_source=HEIGHT_RULE, dbh_quality=0.0)
