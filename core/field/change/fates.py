"""What became of each tree."""

from __future__ import annotations

from dataclasses import dataclass

from ...model.layers.change import HIDDEN, LOST, NEW, OUTSIDE, SURVIVOR
from .pairing import measured_dbh, pair_trees
from .sight import why_hidden
from .survey import Row, Survey


@dataclass(frozen=True, eq=False)
class Fate:
    fate: str
    before: Row | None  # its rows in the two layers `stems`
    after: Row | None
    reason: str | None = None

    @property
    def tree(self) -> Row:
        return self.before or self.after or {}

    @property
    def in_both_plots(self) -> bool:
        return self.reason != OUTSIDE


def fates_of(old: Survey, new: Survey) -> list[Fate]:
    """`new` must already lie on `old`."""
    partners, fates = pair_trees(old, new), []
    for number, tree in enumerate(old.trees):
        if number in partners:
            fates.append(Fate(SURVIVOR, tree, new.trees[partners[number]]))
        else:
            reason = why_hidden(tree, old, new, is_older=True)
            fates.append(Fate(HIDDEN if reason else LOST, tree, None, reason))
    for number in sorted(set(range(len(new.trees))) - set(partners.values())):
        reason = why_hidden(new.trees[number], new, old, is_older=False)
        fates.append(Fate(HIDDEN if reason else NEW, None, new.trees[number], reason))
    return fates


def stem_row(fate: Fate, old: Survey) -> Row:
    before, after, place = fate.before or {}, fate.after or {}, fate.tree["geometry"].centroid
    holding = (row["quadrant"] for row in old.quadrants if row["geometry"].intersects(place))
    row = {
        "geometry": place,
        "plot_id": old.plot_id,
        "quadrant": before.get("quadrant") or next(holding, None),
        "fate": fate.fate,
        "reason": fate.reason,
        "doubtful": bool(before.get("doubtful") or after.get("doubtful")),
        "height_growth_m": _growth(before.get("height_m"), after.get("height_m"), 2),
        "dbh_growth_cm": _growth(measured_dbh(before), measured_dbh(after), 1),
        "residual_m": round(place.distance(after["geometry"]), 3) if before and after else None,
    }
    for name in ("tree_id", "class", "height_m", "dbh_cm"):
        row.update({f"old_{name}": before.get(name), f"new_{name}": after.get(name)})
    return row


def _growth(before: float | None, after: float | None, decimals: int) -> float | None:
    return None if before is None or after is None else round(after - before, decimals)
