"""The change of cover, on the ground that both scans saw."""

from __future__ import annotations

from collections.abc import Sequence

from shapely.geometry.base import BaseGeometry

from ...model.layers.change import GAINED, HIDDEN, LOST
from ...model.layers.regeneration import REGENERATION_TYPES
from ...model.layers.scanned import REACHED
from ...stages.regeneration.cover import UNREACHED_PCT
from ...stages.regeneration.raster import polygons_of
from .fates import Fate
from .survey import Row, Survey, union

# Two scans of an unchanged crown put its outline about this far apart, on average along it.
EDGE_M = 0.02

_FIGURES = [
    f"{kind}_{name}_pct"
    for kind in REGENERATION_TYPES
    for name in ("old", "new", "change", "change_low", "change_high")
]


def cover_rows(old: Survey, new: Survey, fates: Sequence[Fate], compared: BaseGeometry) -> tuple[list[Row], Row]:
    """A row for each of the older survey's quadrants, and one for its plot."""
    rows = [
        {"geometry": polygons_of(row["geometry"]), "plot_id": old.plot_id, "quadrant": row["quadrant"]}
        for row in old.quadrants
    ]
    areas = [polygons_of(compared.intersection(row["geometry"])) for row in rows]
    for row, area in zip(rows, areas):
        row.update(dict.fromkeys(_FIGURES), compared_pct=100 * area.area / row["geometry"].area)
    known = [(row, area) for row, area in zip(rows, areas) if row["compared_pct"] >= UNREACHED_PCT]
    for kind in REGENERATION_TYPES:
        gone, come = (_of_hidden(own, other, fates, kind, own is old) for own, other in ((old, new), (new, old)))
        for row, area in known:
            before, after = (_pct(survey.footprints[kind], area) for survey in (old, new))
            (old_down, old_up), (new_down, new_up) = _margins(old, kind, area), _margins(new, kind, area)
            # A hidden tree may stand in the other survey too.
            low = max(after - new_down, 0) - min(before + old_up + _pct(come, area), 100)
            high = min(after + new_up + _pct(gone, area), 100) - max(before - old_down, 0)
            edges_m = max(
                survey.footprints[kind].boundary.intersection(area).length if share else 0.0
                for survey, share in ((old, before), (new, after))
            )
            blur = 100 * EDGE_M * edges_m / area.area
            low, high = min(low, max(after - before - blur, -before)), max(high, after - before + blur)
            figures = {"old": before, "new": after, "change": after - before, "change_low": low, "change_high": high}
            row.update({f"{kind}_{name}_pct": value for name, value in figures.items()})

    outline, total_m2 = polygons_of(old.plot["geometry"]), sum(area.area for area in areas)
    plot = {"geometry": outline, "plot_id": old.plot_id, "compared_pct": 100 * total_m2 / outline.area}
    for name in _FIGURES:
        plot[name] = (
            sum(row[name] * area.area for row, area in known) / total_m2 if 0 < len(known) == len(rows) else None
        )
    for row in (*rows, plot):
        row.update({name: round(row[name], 2) + 0 for name in ("compared_pct", *_FIGURES) if row[name] is not None})
    return rows, plot


def footprint_rows(old: Survey, new: Survey, compared: BaseGeometry) -> list[Row]:
    rows = []
    for kind in REGENERATION_TYPES:
        for change, own, other in ((GAINED, new, old), (LOST, old, new)):
            part = polygons_of(polygons_of(own.footprints[kind].difference(other.footprints[kind])) & compared)
            if part.area > 0.01:
                names = {"plot_id": old.plot_id, "type": kind, "change": change}
                rows.append({"geometry": part, **names, "area_m2": round(part.area, 2)})
    return rows


def _pct(shape: BaseGeometry, area: BaseGeometry) -> float:
    return float(100 * shape.intersection(area).area / area.area)


def _of_hidden(own: Survey, other: Survey, fates: Sequence[Fate], kind: str, is_older: bool) -> BaseGeometry:
    """The cover that only `own` has, and owes to trees that `other` may have missed."""
    hidden = (fate.before if is_older else fate.after for fate in fates if fate.fate == HIDDEN and fate.in_both_plots)
    ids = [tree.get("tree_id") for tree in hidden if tree and tree.get("class") == kind]
    crowns = union(own.crowns[tree_id] for tree_id in ids if tree_id in own.crowns)
    return polygons_of(crowns & own.footprints[kind]).difference(other.footprints[kind])


def _margins(survey: Survey, kind: str, area: BaseGeometry) -> tuple[float, float]:
    """How far the map's own range reaches down and up: that of its quadrants, by their share of `area`."""
    down = up = 0.0
    for row in survey.quadrants:
        if (cover := row.get(f"{kind}_pct")) is not None and (share := _pct(row["geometry"], area) / 100):
            low, high = (cover if (end := row.get(f"{kind}_{side}_pct")) is None else end for side in ("low", "high"))
            # Without a scanned area the shadows could not be left out, and anything may stand in them.
            unseen = 0 if REACHED in survey.parts else 100 - (row.get("scanned_pct") or 100)
            down, up = down + share * max(cover - low, 0), up + share * max(high - cover, unseen)
    return down, up
