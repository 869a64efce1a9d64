"""Whether a scan would have shown a tree that its map lacks.

Missing from a map is not missing from the forest: the place may be in shadow, or the tree may have been taken for
part of a neighbour, or for a shrub. Only a place that was seen, and was empty at the tree's height, proves anything.
"""

from __future__ import annotations

from shapely.geometry.base import BaseGeometry

from ...model.layers.change import OUTSIDE, SHADOW, UNKNOWN, VEGETATION
from ...model.layers.regeneration import MATURE, UNESTABLISHED
from ...model.layers.scanned import BREAST, LOW, REACHED
from ...stages.regeneration.scanned import BANDS_M
from .survey import Row, Survey

# Beyond the bark: the ground that must have been seen, and the space that must be empty
SEEN_M, EMPTY_M = 0.35, 0.12
SEEN_SHARE = 0.8
TIP_M = 0.1  # a tree must reach this far into a band to be sure of leaving points there
# A map without a scanned area counts only where a shadow could hardly hold a tree.
NO_SHADOW_PCT = 98.0


def why_hidden(tree: Row, own: Survey, other: Survey, is_older: bool) -> str | None:
    """Why `other` cannot speak for this tree of `own`, or None if it shows that the tree is not there."""
    radius_m = (tree.get("dbh_cm") or 0) / 200
    around, stem = (tree["geometry"].buffer(radius_m + margin_m, 4) for margin_m in (SEEN_M, EMPTY_M))
    if not other.plot["geometry"].contains(stem):
        return OUTSIDE
    if REACHED not in other.parts:
        return _without_scanned_area(tree, around, other, is_older)
    inside = around.intersection(other.plot["geometry"])
    if other.parts[REACHED].intersection(inside).area < SEEN_SHARE * inside.area:
        return SHADOW
    height_m = tree.get("height_m") or 0
    bands = [name for name, (bottom_m, _) in BANDS_M.items() if height_m >= bottom_m + TIP_M]
    if own.parts:
        bands = [name for name in bands if name in own.parts and own.parts[name].intersects(stem)]
    if not bands:
        return UNKNOWN
    # A tree that has gone may have left herbs or a stump. One that is said to be new may have been a seedling.
    checked = [BREAST] if is_older and height_m > BANDS_M[BREAST][1] and BREAST in bands else [LOW, BREAST]
    return (
        VEGETATION if any(name not in other.parts or other.parts[name].intersects(stem) for name in checked) else None
    )


def _without_scanned_area(tree: Row, around: BaseGeometry, other: Survey, is_older: bool) -> str | None:
    shares = [row.get("scanned_pct") or 0 for row in other.quadrants if row["geometry"].intersects(around)]
    if min(shares, default=0) < NO_SHADOW_PCT:
        return UNKNOWN
    if tree.get("class") == MATURE and not is_older:  # it did not grow so large between two visits
        return UNKNOWN
    if tree.get("class") == UNESTABLISHED and not other.settings.get("seed_clumps"):
        return UNKNOWN
    covered = any(footprint.intersects(around) for footprint in other.footprints.values())
    beside = any(row["geometry"].distance(around) < (row.get("dbh_cm") or 0) / 200 + SEEN_M for row in other.trees)
    return VEGETATION if covered or beside else None
