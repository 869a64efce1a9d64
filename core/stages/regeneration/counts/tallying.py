"""Which trees a protocol tallies, and how many stems per hectare each stands for.

One estimator serves fixed areas, nested circles and angle counts: a tree stands for a hectare divided by the area
within which a tree of its size is tallied.
"""

from __future__ import annotations

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ....model.layers.counts import BELOW_FLOOR, NO_SEEDLINGS
from ....model.protocol import Protocol, SizeClass
from ....model.settings import Settings
from ....model.stem import USER
from ....model.subplots import Subplot
from ..trees import Tree
from .scanned import Scanned, Sight, reasons_of

ACRE_HA = 0.40468564224
_LEAST_THICKEST_CM = 30.0  # an angle count that found no thick tree may have missed one
_SHORTEST_M = 0.3  # shorter seedlings are not told from the ground, however low the floor is

Weighted = Sequence[tuple[Tree, float]]  # each tree with the stems per hectare that it stands for


@dataclass(frozen=True)
class Count:
    """One size class in one subplot."""

    subplot: Subplot
    sight: Sight
    trees: list[Tree]

    def weighted(self) -> Weighted:
        return [(tree, 10_000 / self.subplot.area_m2(tree.stem.dbh_cm)) for tree in self.trees]


@dataclass(frozen=True)
class ClassTally:
    """One size class in all its subplots. Those that cannot be counted are left out, with their area."""

    size: SizeClass
    trees: list[Tree]  # tallied or not
    own_sight: Sight  # of trees of this size, wherever they stand
    counts: list[Count]

    @property
    def sight(self) -> Sight:
        sights = [count.sight for count in self.counts]
        return Sight(any(sight.countable for sight in sights), reasons_of(sights))

    def weighted(self) -> Weighted:
        counted = [count for count in self.counts if count.sight.countable]
        trees = (tree for count in counted for tree in count.trees)
        return [(tree, 10_000 / sum(count.subplot.area_m2(tree.stem.dbh_cm) for count in counted)) for tree in trees]


def tally_classes(
    trees: Sequence[Tree], subplots: Sequence[Subplot], scanned: Scanned, protocol: Protocol, settings: Settings
) -> list[ClassTally]:
    sizes = [protocol.size_class(tree.height_m, tree.stem.dbh_cm) for tree in trees]
    thickest_cm = max([_LEAST_THICKEST_CM, *(tree.stem.dbh_cm or 0.0 for tree in trees)])
    # An angle count needs the scan only as far as the stand's thickest tree would count.
    sights = {subplot.name: scanned.sight(subplot.outline(thickest_cm)) for subplot in subplots}
    tallies = []
    for size in protocol.classes:
        members = [tree for tree, own in zip(trees, sizes) if own is size]
        own_sight = size_sight(protocol.heights_m(size), trees, settings)
        counts = [
            Count(subplot, own_sight & sights[subplot.name], [tree for tree in members if _counts(subplot, tree)])
            for subplot in subplots
            if subplot.name in size.subplots
        ]
        tallies.append(ClassTally(size, members, own_sight, counts))
    return tallies


def shortest_found_m(settings: Settings) -> float:
    return max(settings.floor_m, _SHORTEST_M)


def size_sight(heights_m: tuple[float, float], trees: Sequence[Tree], settings: Settings) -> Sight:
    """Whether trees of these heights were looked for."""
    lowest_m = {BELOW_FLOOR: shortest_found_m(settings)}
    if not settings.seed_clumps and {tree.stem.source for tree in trees} != {USER}:
        lowest_m[NO_SEEDLINGS] = min(settings.breast_height_m, 1.3)
    reasons = tuple(reason for reason, height_m in lowest_m.items() if heights_m[0] < height_m)
    return Sight(heights_m[1] > max(lowest_m.values()), reasons)


def count_columns(weighted: Weighted, sight: Sight, protocol: Protocol) -> dict[str, Any]:
    columns: dict[str, Any] = {"status": sight.status, "reason": ", ".join(sight.reasons) or None}
    if not sight.countable:
        return columns
    stems_ha = math.fsum(weight for _, weight in weighted)
    heights_m = [tree.height_m for tree, _ in weighted if tree.height_m is not None]
    return {
        **columns,
        "stems": len(weighted),
        "stems_ha": round(stems_ha, 2),
        "stems_acre": round(stems_ha * ACRE_HA, 2) if protocol.per_acre else None,
        "basal_area_m2_ha": round(basal_area_m2_ha(weighted), 3),
        "mean_height_m": round(statistics.fmean(heights_m), 2) if heights_m else None,
    }


def basal_area_m2_ha(weighted: Weighted) -> float:
    return math.fsum(weight * math.pi * ((tree.stem.dbh_cm or 0.0) / 200) ** 2 for tree, weight in weighted)


def _counts(subplot: Subplot, tree: Tree) -> bool:
    return subplot.holds(tree.stem.x, tree.stem.y, tree.stem.dbh_cm)
