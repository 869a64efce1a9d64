"""Where the things of a draft are, for a user who points at the map."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from shapely.geometry import Point, box
from shapely.geometry.base import BaseGeometry

from ...model.forms import TREE
from ...model.layers.definition import Layer
from ...model.layers.regeneration import CROWNS
from ...model.plot import LocalPlot
from ...model.subplots import holds
from ...stages import corrections, regeneration
from ..workflow.georeference import localised, placed
from .draft import Draft

CLICK_M = 0.15
NEIGHBOUR_M = 0.6
_SMALLEST_M = 0.2  # the radius drawn round a stem that has no points


def local(draft: Draft, x: float, y: float) -> list[float]:
    stage = draft.first
    return localised(np.array([[x, y]], float), stage.plots_crs, stage.cloud.frame, stage.scan_crs)[0].tolist()


def on_map(draft: Draft, shapes: Sequence[BaseGeometry]) -> list[BaseGeometry]:
    layer = placed(
        Layer(CROWNS, [{"geometry": shape} for shape in shapes]), draft.first.cloud.frame, draft.first.plots_crs
    )
    return [row["geometry"] for row in layer.rows]


def stands_in(draft: Draft, tree_id: int, plot: LocalPlot) -> bool:
    return holds(plot, draft.first.settings, draft.stems[tree_id].x, draft.stems[tree_id].y)


def extent_of(draft: Draft, tree_id: int) -> BaseGeometry:
    """A box in the local frame."""
    thing = draft.things[tree_id]
    x, y, _ = draft.first.cloud.xyz.take(thing.points, axis=0).T
    west, east = x.min(initial=thing.stem.x - _SMALLEST_M), x.max(initial=thing.stem.x + _SMALLEST_M)
    return box(west, y.min(initial=thing.stem.y - _SMALLEST_M), east, y.max(initial=thing.stem.y + _SMALLEST_M))


def outline_of(draft: Draft, tree_id: int) -> BaseGeometry:
    """The thing from above, in the map's CRS."""
    thing = draft.thing(tree_id)
    foot = Point(thing.stem.x, thing.stem.y).buffer(_SMALLEST_M)
    as_tree = replace(thing, stem=replace(thing.stem, form=TREE))
    around = LocalPlot("", extent_of(draft, tree_id), (thing.stem.x, thing.stem.y), 0.0, ())
    rows = regeneration.crown_layer(draft.first.cloud, [as_tree], [around]).rows
    return on_map(draft, [rows[0]["geometry"] if rows else foot])[0]


def thing_at(draft: Draft, x: float, y: float) -> int | None:
    """The tree whose stem is there, or else the lowest thing over that place: the map shows the understory."""
    stems = [thing.stem for thing in draft.things.values() if thing.stem.form == TREE]
    apart_m, tree_id = min(
        ((math.hypot(stem.x - x, stem.y - y) - (stem.dbh_cm or 0) / 200, stem.tree_id) for stem in stems),
        default=(math.inf, 0),
    )
    if apart_m <= CLICK_M:
        return tree_id
    cloud = draft.first.cloud
    over = np.flatnonzero((np.hypot(cloud.xyz[:, 0] - x, cloud.xyz[:, 1] - y) <= CLICK_M) & (draft.labels > 0))
    return int(draft.labels[over[np.argmin(cloud.height[over])]]) if len(over) else None


def neighbours(draft: Draft, tree_id: int) -> tuple[int, ...]:
    """The things that it could be part of: first those that touch it, with trees before the rest."""
    found: list[int] = []
    for reach_m in (corrections.TOUCH_M, NEIGHBOUR_M):
        near = [k for k in corrections.touching(draft.first.cloud, draft.labels, tree_id, reach_m) if k in draft.things]
        found += sorted(near, key=lambda other: draft.stems[other].form != TREE)
    return tuple(dict.fromkeys(found))
